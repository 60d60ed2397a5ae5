/** The Results view. Like the report, it names no particular analysis. */
@NullMarked
package dev.redoubt.ui.results;

import org.jspecify.annotations.NullMarked;
