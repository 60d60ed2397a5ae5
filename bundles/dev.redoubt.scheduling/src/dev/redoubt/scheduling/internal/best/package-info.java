/**
 * The method {@code best}. A {@code Plan} says in which order tasks are placed, and where; an {@code InsertionSchedule}
 * turns that into times, and its {@code FailureBudget} into a share of the hazard allowed. {@code MultiStart} builds
 * plans greedily, and {@code SimulatedAnnealing} improves them.
 */
@NullMarked
package dev.redoubt.scheduling.internal.best;

import org.jspecify.annotations.NullMarked;
