/** The Structure view: read-only pictures of the edited model. */
@NullMarked
package dev.redoubt.ui.structure;

import org.jspecify.annotations.NullMarked;
