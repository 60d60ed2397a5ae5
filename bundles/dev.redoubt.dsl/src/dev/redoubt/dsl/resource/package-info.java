/** A {@code .rdt} file as an EMF resource. */
@NullMarked
package dev.redoubt.dsl.resource;

import org.jspecify.annotations.NullMarked;
