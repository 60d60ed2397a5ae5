/** How the rounds of a sampled analysis reach other machines. */
@NullMarked
package dev.redoubt.core.relay;

import org.jspecify.annotations.NullMarked;
