/** What the command line and the workbench both do with a model: set its parameters, run it, export and import it. */
@NullMarked
package dev.redoubt.driver;

import org.jspecify.annotations.NullMarked;
