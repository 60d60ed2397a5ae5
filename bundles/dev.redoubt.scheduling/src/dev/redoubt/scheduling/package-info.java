/** Scheduling. */
@NullMarked
package dev.redoubt.scheduling;

import org.jspecify.annotations.NullMarked;
