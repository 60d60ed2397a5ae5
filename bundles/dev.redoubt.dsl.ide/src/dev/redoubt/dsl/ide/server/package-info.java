/** The editor services over the Language Server Protocol. */
@NullMarked
package dev.redoubt.dsl.ide.server;

import org.jspecify.annotations.NullMarked;
