/** A system as an analysis of its own: what it consists of, and what it costs. */
@NullMarked
package dev.redoubt.analysis.system;

import org.jspecify.annotations.NullMarked;
