/** Runs a valid model's analyses and judges its requirements. Each kind of analysis has a package below this one. */
@NullMarked
package dev.redoubt.analysis;

import org.jspecify.annotations.NullMarked;
