/** Quantities, dimensions and units. Values are held in seconds and bytes, and converted only for people. */
@NullMarked
package dev.redoubt.core.units;

import org.jspecify.annotations.NullMarked;
