/** How numbers, names and users' text are written, the same in every locale. */
@NullMarked
package dev.redoubt.core.format;

import org.jspecify.annotations.NullMarked;
