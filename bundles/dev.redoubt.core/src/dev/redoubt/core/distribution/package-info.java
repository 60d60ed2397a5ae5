/** Random times: their distributions, and the ways in which a model may state them. */
@NullMarked
package dev.redoubt.core.distribution;

import org.jspecify.annotations.NullMarked;
