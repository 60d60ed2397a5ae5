/**
 * Fault-tolerant static scheduling: the shortest schedule found whose global system failure rate (GSFR) meets an
 * objective. Tasks, flows, processors and links are referred to by their positions in the {@link SchedulingProblem}.
 */
@NullMarked
package dev.redoubt.scheduling;

import org.jspecify.annotations.NullMarked;
