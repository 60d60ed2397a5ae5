/** From field data to a model's figures: lifetime distributions and shared risk groups. */
@NullMarked
package dev.redoubt.fitting;

import org.jspecify.annotations.NullMarked;
