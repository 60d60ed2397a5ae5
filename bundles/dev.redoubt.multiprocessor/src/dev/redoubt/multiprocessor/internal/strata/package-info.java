/** Sorts tasks and repairs by type and length, so that those that are rare but matter can be treated on their own. */
@NullMarked
package dev.redoubt.multiprocessor.internal.strata;

import org.jspecify.annotations.NullMarked;
