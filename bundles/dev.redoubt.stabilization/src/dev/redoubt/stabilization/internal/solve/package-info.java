/** Puts the questions about a program and its windows to the solvers of Markov chains. */
@NullMarked
package dev.redoubt.stabilization.internal.solve;

import org.jspecify.annotations.NullMarked;
