/** What is wrong with an input, where, and what was probably meant. */
@NullMarked
package dev.redoubt.core.diagnostic;

import org.jspecify.annotations.NullMarked;
