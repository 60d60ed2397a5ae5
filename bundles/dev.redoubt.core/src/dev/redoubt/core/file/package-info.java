/** Reads text files as people save them, and writes files that a crash cannot leave half done. */
@NullMarked
package dev.redoubt.core.file;

import org.jspecify.annotations.NullMarked;
