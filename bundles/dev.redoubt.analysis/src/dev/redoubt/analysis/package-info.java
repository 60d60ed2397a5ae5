/** Analyses. */
@NullMarked
package dev.redoubt.analysis;

import org.jspecify.annotations.NullMarked;
