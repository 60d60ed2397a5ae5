/** Turning choices of processors into slots, times and failure rates. */
@NullMarked
package dev.redoubt.scheduling.internal.placement;

import org.jspecify.annotations.NullMarked;
