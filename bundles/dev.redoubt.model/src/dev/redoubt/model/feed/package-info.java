/** What a declaration rests on, and which analyses feed which. */
@NullMarked
package dev.redoubt.model.feed;

import org.jspecify.annotations.NullMarked;
