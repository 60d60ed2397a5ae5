/** Kinds of fault and schemes of redundancy, as every analysis understands them. */
@NullMarked
package dev.redoubt.core.tolerance;

import org.jspecify.annotations.NullMarked;
