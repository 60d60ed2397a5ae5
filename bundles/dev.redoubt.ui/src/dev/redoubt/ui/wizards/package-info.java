/** Ways to get a first model: the welcome page, new projects and files, the examples, and import. */
@NullMarked
package dev.redoubt.ui.wizards;

import org.jspecify.annotations.NullMarked;
