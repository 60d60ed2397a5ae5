/** Renders any {@code Run}: as a summary for terminals, as JSON, as an HTML page, or as a folder of all formats. */
@NullMarked
package dev.redoubt.report;

import org.jspecify.annotations.NullMarked;
