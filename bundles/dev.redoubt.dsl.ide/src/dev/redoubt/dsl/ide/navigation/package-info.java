/** Finding one's way: outline, folds, definitions, references and rename. */
@NullMarked
package dev.redoubt.dsl.ide.navigation;

import org.jspecify.annotations.NullMarked;
