/**
 * A system with its arrays expanded and its values evaluated: what every engine's problem is made from. It is
 * immutable and knows nothing of EMF. Times are in seconds if the model has units, and elements refer to one another by
 * position.
 */
@NullMarked
package dev.redoubt.core.system;

import org.jspecify.annotations.NullMarked;
