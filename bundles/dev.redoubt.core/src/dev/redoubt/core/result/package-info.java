/**
 * What analyses produce: metrics, tables, charts and notes. Every number is in seconds and bytes; the {@code Unit}
 * beside it gives its dimension and says how to show it to people.
 */
@NullMarked
package dev.redoubt.core.result;

import org.jspecify.annotations.NullMarked;
