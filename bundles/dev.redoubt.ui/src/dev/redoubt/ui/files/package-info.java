/** Between Eclipse's files, documents and markers, and the paths and offsets of the editor services. */
@NullMarked
package dev.redoubt.ui.files;

import org.jspecify.annotations.NullMarked;
