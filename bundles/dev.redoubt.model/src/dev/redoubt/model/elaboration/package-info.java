/**
 * What a model means, and the constraints that it must satisfy. One pass does both: it evaluates expressions and
 * expands arrays and topologies, and reports whatever prevents that. Text, diagrams and XMI therefore get the same
 * diagnostics, and an analysis reads exactly the values that were checked.
 */
@NullMarked
package dev.redoubt.model.elaboration;

import org.jspecify.annotations.NullMarked;
