/** The simulated system: processors, queues, votes and fault treatment. It knows nothing of statistics. */
@NullMarked
package dev.redoubt.multiprocessor.internal.machine;

import org.jspecify.annotations.NullMarked;
