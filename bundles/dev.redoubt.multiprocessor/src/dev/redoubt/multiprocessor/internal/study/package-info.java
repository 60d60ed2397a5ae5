/** Turns runs into estimates: missions, batches and cycles, the pilot runs before them, and the recorded mission. */
@NullMarked
package dev.redoubt.multiprocessor.internal.study;

import org.jspecify.annotations.NullMarked;
