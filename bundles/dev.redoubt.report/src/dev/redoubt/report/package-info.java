/** Reports. */
@NullMarked
package dev.redoubt.report;

import org.jspecify.annotations.NullMarked;
