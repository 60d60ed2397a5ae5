/** Reading and writing text as people really save it, and pointing at places in it. */
@NullMarked
package dev.redoubt.core.text;

import org.jspecify.annotations.NullMarked;
