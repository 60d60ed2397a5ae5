/** The workbench: a thin shell over the editor services, the runner and the reports. */
@NullMarked
package dev.redoubt.ui;

import org.jspecify.annotations.NullMarked;
