/** From applications, platforms and systems to their instances, which know nothing of EMF. */
@NullMarked
package dev.redoubt.model.system;

import org.jspecify.annotations.NullMarked;
