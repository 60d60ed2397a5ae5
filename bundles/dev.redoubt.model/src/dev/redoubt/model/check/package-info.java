/** What a violated constraint is, how it is collected, and the limits and checks that all notions share. */
@NullMarked
package dev.redoubt.model.check;

import org.jspecify.annotations.NullMarked;
