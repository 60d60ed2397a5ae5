/** The inputs of sweeps, searches, and studies of sensitivity and uncertainty. */
@NullMarked
package dev.redoubt.model.study;

import org.jspecify.annotations.NullMarked;
