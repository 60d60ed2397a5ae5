/** Rounds of replications, and where they are computed. */
@NullMarked
package dev.redoubt.core.replication;

import org.jspecify.annotations.NullMarked;
