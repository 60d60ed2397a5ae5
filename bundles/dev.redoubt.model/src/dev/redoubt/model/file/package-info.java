/** The files that a model rests on: those that it imports, and its data. */
@NullMarked
package dev.redoubt.model.file;

import org.jspecify.annotations.NullMarked;
