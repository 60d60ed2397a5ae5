/** The {@code assess} analysis: service reliability under shared risks. */
@NullMarked
package dev.redoubt.analysis.reallocation;

import org.jspecify.annotations.NullMarked;
