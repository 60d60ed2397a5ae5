/** From scheduling analyses to problems for the engine, and from its schedules to results. */
@NullMarked
package dev.redoubt.analysis.scheduling;

import org.jspecify.annotations.NullMarked;
