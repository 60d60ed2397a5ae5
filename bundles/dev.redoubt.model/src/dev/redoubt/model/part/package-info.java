/** Versions, hardware and the schemes over them, put together as designs. */
@NullMarked
package dev.redoubt.model.part;

import org.jspecify.annotations.NullMarked;
