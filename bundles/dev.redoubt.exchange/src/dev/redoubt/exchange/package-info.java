/** Task graphs from other tools' files, or made at random, and the complete models that run them. */
@NullMarked
package dev.redoubt.exchange;

import org.jspecify.annotations.NullMarked;
