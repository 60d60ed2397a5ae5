/** How text and numbers are shown, in whatever format. */
@NullMarked
package dev.redoubt.report.internal;

import org.jspecify.annotations.NullMarked;
