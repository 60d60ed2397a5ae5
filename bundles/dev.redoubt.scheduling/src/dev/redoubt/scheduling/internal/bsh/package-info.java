/** The bicriteria scheduling heuristic. */
@NullMarked
package dev.redoubt.scheduling.internal.bsh;

import org.jspecify.annotations.NullMarked;
