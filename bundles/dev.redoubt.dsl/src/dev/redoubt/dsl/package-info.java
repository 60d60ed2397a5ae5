/** Language. */
@NullMarked
package dev.redoubt.dsl;

import org.jspecify.annotations.NullMarked;
