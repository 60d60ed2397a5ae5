/** Telling joint failures from coincidences. */
@NullMarked
package dev.redoubt.fitting.risk;

import org.jspecify.annotations.NullMarked;
