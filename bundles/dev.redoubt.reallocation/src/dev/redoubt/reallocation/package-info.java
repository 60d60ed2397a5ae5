/**
 * Service reliability under shared risks, and task reallocation that raises it, after Pezoa and Hayat, "Reliability of
 * Heterogeneous Distributed Computing Systems in the Presence of Correlated Failures".
 */
@NullMarked
package dev.redoubt.reallocation;

import org.jspecify.annotations.NullMarked;
