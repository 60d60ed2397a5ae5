package dev.redoubt.dsl.syntax;

import dev.redoubt.model.check.Code;

/** Something wrong with a stretch of a model's text. */
public record TextFault(Code code, String message, int offset, int length) {}
