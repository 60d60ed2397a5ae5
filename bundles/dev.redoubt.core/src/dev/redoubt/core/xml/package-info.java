/** Reads and writes XML safely. */
@NullMarked
package dev.redoubt.core.xml;

import org.jspecify.annotations.NullMarked;
