package dev.redoubt.model.program;

import dev.redoubt.core.program.Program;
import java.util.List;
import java.util.function.IntFunction;

/**
 * A program, written out for its topology.
 *
 * @param neighbours those of each process, by its position in the program
 */
public record ProgramInstance(String name, Program program, IntFunction<List<Integer>> neighbours) {}
