/** How data gets from one processor to another, and when links are free. */
@NullMarked
package dev.redoubt.scheduling.internal.network;

import org.jspecify.annotations.NullMarked;
