package dev.redoubt.model.program;

import dev.redoubt.model.ProcessType;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/** A program's processes by their numbers, from 0. They are known even if its statements have errors. */
public record ProcessNetwork(
        int size,
        IntFunction<String> name,
        IntFunction<Optional<ProcessType>> type,
        IntFunction<List<Integer>> neighbours) {}
