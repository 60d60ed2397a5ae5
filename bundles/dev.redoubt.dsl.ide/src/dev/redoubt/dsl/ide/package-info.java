/**
 * What editors ask about a model, in terms of files and offsets. The workbench and the language server are thin shells
 * over this, so both give the same answers.
 */
@NullMarked
package dev.redoubt.dsl.ide;

import org.jspecify.annotations.NullMarked;
