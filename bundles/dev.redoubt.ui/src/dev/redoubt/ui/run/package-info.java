/** Running models from menus, and remembering the runs. */
@NullMarked
package dev.redoubt.ui.run;

import org.jspecify.annotations.NullMarked;
