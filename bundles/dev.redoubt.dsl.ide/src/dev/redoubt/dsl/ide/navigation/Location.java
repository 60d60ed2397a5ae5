package dev.redoubt.dsl.ide.navigation;

import dev.redoubt.dsl.ide.Span;
import java.nio.file.Path;

/** A stretch of a file. */
public record Location(Path file, Span span) {}
