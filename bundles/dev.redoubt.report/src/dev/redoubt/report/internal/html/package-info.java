/** The parts of the HTML report, with its style sheets and scripts. */
@NullMarked
package dev.redoubt.report.internal.html;

import org.jspecify.annotations.NullMarked;
