/** Guarded commands, checked and written out for every process. */
@NullMarked
package dev.redoubt.model.program;

import org.jspecify.annotations.NullMarked;
