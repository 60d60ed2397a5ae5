/** One reader per format, and the builder of models. */
@NullMarked
package dev.redoubt.exchange.internal;

import org.jspecify.annotations.NullMarked;
