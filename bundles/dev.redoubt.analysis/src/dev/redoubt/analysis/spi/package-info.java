/** What each kind of analysis provides to the runner. */
@NullMarked
package dev.redoubt.analysis.spi;

import org.jspecify.annotations.NullMarked;
