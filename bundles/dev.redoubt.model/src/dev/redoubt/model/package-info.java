/** Metamodel. */
@NullMarked
package dev.redoubt.model;

import org.jspecify.annotations.NullMarked;
