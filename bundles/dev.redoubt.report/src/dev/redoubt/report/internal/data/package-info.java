/** Files for other programs to read. */
@NullMarked
package dev.redoubt.report.internal.data;

import org.jspecify.annotations.NullMarked;
