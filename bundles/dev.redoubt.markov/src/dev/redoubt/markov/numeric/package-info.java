/** Vectors over states: parallel loops, sums and error bounds. */
@NullMarked
package dev.redoubt.markov.numeric;

import org.jspecify.annotations.NullMarked;
