/** The layout of model text. */
@NullMarked
package dev.redoubt.dsl.formatting;

import org.jspecify.annotations.NullMarked;
