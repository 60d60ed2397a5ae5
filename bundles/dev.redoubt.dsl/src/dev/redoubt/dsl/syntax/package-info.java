/** Tokens and their values, and syntax errors that people can act on. */
@NullMarked
package dev.redoubt.dsl.syntax;

import org.jspecify.annotations.NullMarked;
