/** The model's constraints, and the few that only text has, with their places in the text. */
@NullMarked
package dev.redoubt.dsl.validation;

import org.jspecify.annotations.NullMarked;
