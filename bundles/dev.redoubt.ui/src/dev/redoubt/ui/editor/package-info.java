/** What the generic editor needs to edit models. */
@NullMarked
package dev.redoubt.ui.editor;

import org.jspecify.annotations.NullMarked;
