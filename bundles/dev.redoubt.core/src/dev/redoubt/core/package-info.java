/** What every engine shares: progress and cancellation, parallel work, random streams and the product's version. */
@NullMarked
package dev.redoubt.core;

import org.jspecify.annotations.NullMarked;
