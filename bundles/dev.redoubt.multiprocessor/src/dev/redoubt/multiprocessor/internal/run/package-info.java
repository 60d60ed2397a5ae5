/** One run through time: the faults that strike the machine, the jumps between them, and the weight of it all. */
@NullMarked
package dev.redoubt.multiprocessor.internal.run;

import org.jspecify.annotations.NullMarked;
