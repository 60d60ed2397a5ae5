/** Simulations of a multiprocessor, and comparisons of them. */
@NullMarked
package dev.redoubt.analysis.multiprocessor;

import org.jspecify.annotations.NullMarked;
