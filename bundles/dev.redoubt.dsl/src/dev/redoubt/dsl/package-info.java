/** The text of models: loading, checking, formatting and writing {@code .rdt} files. */
@NullMarked
package dev.redoubt.dsl;

import org.jspecify.annotations.NullMarked;
