/** What the columns of a data file mean. */
@NullMarked
package dev.redoubt.fitting.table;

import org.jspecify.annotations.NullMarked;
