/** Exchange. */
@NullMarked
package dev.redoubt.exchange;

import org.jspecify.annotations.NullMarked;
