/** What each name in a model can refer to. */
@NullMarked
package dev.redoubt.dsl.scoping;

import org.jspecify.annotations.NullMarked;
