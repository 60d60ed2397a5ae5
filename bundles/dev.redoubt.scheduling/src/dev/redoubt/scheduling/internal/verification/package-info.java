/**
 * Checks a finished schedule against its problem. It shares no code with the schedulers: it reads the fields of the
 * problem and of the slots, and works everything else out in its own way. A test enforces this.
 */
@NullMarked
package dev.redoubt.scheduling.internal.verification;

import org.jspecify.annotations.NullMarked;
