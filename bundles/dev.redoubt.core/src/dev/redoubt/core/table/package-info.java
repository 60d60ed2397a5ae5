/** Data files: their cells, however they were saved, and what their columns are for. */
@NullMarked
package dev.redoubt.core.table;

import org.jspecify.annotations.NullMarked;
