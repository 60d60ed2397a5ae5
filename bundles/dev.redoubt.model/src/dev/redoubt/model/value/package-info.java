/** Expressions, quantities, random times and arrays, evaluated and checked. */
@NullMarked
package dev.redoubt.model.value;

import org.jspecify.annotations.NullMarked;
