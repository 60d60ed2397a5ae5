/** Maximum likelihood for right-censored lifetimes. */
@NullMarked
package dev.redoubt.fitting.lifetime;

import org.jspecify.annotations.NullMarked;
