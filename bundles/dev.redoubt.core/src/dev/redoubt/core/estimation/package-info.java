/** Estimates with 95% intervals, and replications that go on until an estimate is precise enough. */
@NullMarked
package dev.redoubt.core.estimation;

import org.jspecify.annotations.NullMarked;
