/** Kinds of fault, redundancy schemes and diagnosis, evaluated and checked. */
@NullMarked
package dev.redoubt.model.tolerance;

import org.jspecify.annotations.NullMarked;
