/** What dialogs and wizards are made of. */
@NullMarked
package dev.redoubt.ui.forms;

import org.jspecify.annotations.NullMarked;
