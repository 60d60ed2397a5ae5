/** Where the parts of a chart go, whatever draws them. */
@NullMarked
package dev.redoubt.report.internal.layout;

import org.jspecify.annotations.NullMarked;
