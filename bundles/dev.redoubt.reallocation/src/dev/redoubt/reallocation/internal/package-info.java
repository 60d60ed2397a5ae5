/** Finishing times on lattices, the losses that follow from them, and single simulated runs. */
@NullMarked
package dev.redoubt.reallocation.internal;

import org.jspecify.annotations.NullMarked;
