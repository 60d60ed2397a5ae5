/** The task graph, indexed for schedulers. */
@NullMarked
package dev.redoubt.scheduling.internal.graph;

import org.jspecify.annotations.NullMarked;
