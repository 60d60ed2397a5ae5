/** Find References in the Search view. */
@NullMarked
package dev.redoubt.ui.search;

import org.jspecify.annotations.NullMarked;
