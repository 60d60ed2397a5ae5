/** The command line: a thin shell over the language, the runner and the reports. */
@NullMarked
package dev.redoubt.cli;

import org.jspecify.annotations.NullMarked;
