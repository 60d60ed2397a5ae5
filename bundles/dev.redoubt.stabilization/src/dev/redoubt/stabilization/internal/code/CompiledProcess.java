package dev.redoubt.stabilization.internal.code;

import dev.redoubt.core.program.Command;
import dev.redoubt.core.program.Participant;
import dev.redoubt.core.program.Program;
import dev.redoubt.core.program.Term;
import dev.redoubt.core.program.Variable;
import dev.redoubt.stabilization.Obstacle;
import java.nio.DoubleBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A compiled process. Its commands, their branches and their assignments are numbered through, and one call computes
 * every guard and every new value.
 */
public final class CompiledProcess {
    private final Program program;
    private final Participant process;
    private final CompiledTerms routine;
    private final int[] firstBranch;
    private final double[] probability;
    private final int[] firstAssignment;
    private final int[] variable;
    private final int[] least;
    private final int[] greatest;

    /** Lets processes share equal tables, so that those of a large ring stay in the cache. */
    static final class Tables {
        private final Map<IntBuffer, int[]> numbers = new HashMap<>();
        private final Map<DoubleBuffer, double[]> chances = new HashMap<>();

        int[] share(int[] table) {
            return numbers.computeIfAbsent(IntBuffer.wrap(table), absent -> table);
        }

        double[] share(double[] table) {
            return chances.computeIfAbsent(DoubleBuffer.wrap(table), absent -> table);
        }
    }

    CompiledProcess(Program program, Participant process, CompiledTerms routine, Tables tables) {
        this.program = program;
        this.process = process;
        this.routine = routine;
        List<Command.Branch> branches = process.commands().stream()
                .flatMap(command -> command.branches().stream())
                .toList();
        firstBranch = tables.share(offsets(
                process.commands().stream().mapToInt(each -> each.branches().size())));
        probability = tables.share(
                branches.stream().mapToDouble(Command.Branch::probability).toArray());
        firstAssignment = tables.share(
                offsets(branches.stream().mapToInt(each -> each.assignments().size())));
        variable = branches.stream()
                .flatMap(branch -> branch.assignments().stream())
                .mapToInt(Command.Assignment::variable)
                .toArray();
        least = tables.share(Arrays.stream(variable)
                .map(each -> program.variables().get(each).least())
                .toArray());
        greatest = tables.share(Arrays.stream(variable)
                .map(each -> program.variables().get(each).greatest())
                .toArray());
    }

    /** A copy. Those made one after the other lie side by side in memory, without the garbage of making the tables. */
    CompiledProcess(CompiledProcess other) {
        program = other.program;
        process = other.process;
        routine = other.routine;
        firstBranch = other.firstBranch;
        probability = other.probability;
        firstAssignment = other.firstAssignment;
        variable = other.variable.clone();
        least = other.least;
        greatest = other.greatest;
    }

    /** The guards, then the new values. */
    static List<Term> terms(Participant process) {
        List<Term> terms = new ArrayList<>();
        process.commands().forEach(command -> terms.add(command.guard()));
        process.commands().stream()
                .flatMap(command -> command.branches().stream())
                .flatMap(branch -> branch.assignments().stream())
                .forEach(assignment -> terms.add(assignment.value()));
        return terms;
    }

    private static int[] offsets(IntStream sizes) {
        int[] offsets = IntStream.concat(IntStream.of(0), sizes).toArray();
        for (int i = 1; i < offsets.length; i++) {
            offsets[i] += offsets[i - 1];
        }
        return offsets;
    }

    /** Evaluates the process in a state, and counts its enabled commands. Place c of the results is 1 if c is one. */
    public int evaluate(int[] values, int[] results) {
        routine.run(values, results);
        int enabled = 0;
        for (int command = 0; command < commands(); command++) {
            enabled += results[command];
        }
        return enabled;
    }

    public int commands() {
        return firstBranch.length - 1;
    }

    public int branches() {
        return probability.length;
    }

    /** The branches of a command end where those of the next begin. */
    public int firstBranch(int command) {
        return firstBranch[command];
    }

    public double probability(int branch) {
        return probability[branch];
    }

    /** The assignments of a branch end where those of the next begin. */
    public int firstAssignment(int branch) {
        return firstAssignment[branch];
    }

    public int variable(int assignment) {
        return variable[assignment];
    }

    /**
     * The value that an assignment of an enabled command gives, after {@link #evaluate}.
     *
     * @throws Obstacle if the variable cannot hold it
     */
    public int value(int command, int assignment, int[] values, int[] results) {
        int value = results[commands() + assignment];
        if (value < least[assignment] || value > greatest[assignment]) {
            throw outOfRange(command, program.variables().get(variable[assignment]), value, values);
        }
        return value;
    }

    /** The variables that the process reads or writes, in order. */
    public int[] footprint() {
        return IntStream.concat(Arrays.stream(routine.reads()), Arrays.stream(variable))
                .distinct()
                .sorted()
                .toArray();
    }

    public String name(int command) {
        return process.commands().get(command).name() + " at " + process.name();
    }

    int room() {
        return routine.room();
    }

    private Obstacle outOfRange(int command, Variable target, int value, int[] values) {
        String state = values.length <= CompiledProgram.MOST_SHOWN
                ? "the state " + CompiledProgram.show(program, values, IntStream.range(0, values.length))
                : "a state with " + CompiledProgram.show(program, values, Arrays.stream(footprint()));
        String wrong = target.labels().isEmpty()
                ? "the value " + value + ", which is not from " + target.least() + " to " + target.greatest()
                : "a value that is none of " + String.join(", ", target.labels());
        return new Obstacle(
                Obstacle.Kind.OUT_OF_RANGE,
                "A value is out of range: " + name(command) + " gives " + target.name() + " " + wrong + ", in " + state
                        + ".");
    }
}
