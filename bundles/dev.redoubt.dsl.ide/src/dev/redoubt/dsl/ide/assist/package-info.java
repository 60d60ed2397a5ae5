/** Help with writing: completion, templates, hovers and quick fixes. */
@NullMarked
package dev.redoubt.dsl.ide.assist;

import org.jspecify.annotations.NullMarked;
