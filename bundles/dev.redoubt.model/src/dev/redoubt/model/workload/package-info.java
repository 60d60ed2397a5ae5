/** Work that is no task graph, workloads and jobs, and the rewards that it earns. */
@NullMarked
package dev.redoubt.model.workload;

import org.jspecify.annotations.NullMarked;
