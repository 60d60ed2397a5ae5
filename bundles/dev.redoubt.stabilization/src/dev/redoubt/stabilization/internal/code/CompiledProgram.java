package dev.redoubt.stabilization.internal.code;

import dev.redoubt.core.Progress;
import dev.redoubt.core.program.Participant;
import dev.redoubt.core.program.Program;
import dev.redoubt.stabilization.Faults;
import dev.redoubt.stabilization.Scheduler;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A compiled program under its scheduler. */
public final class CompiledProgram {
    /** The most variables that a message lists. */
    static final int MOST_SHOWN = 64;

    private final Program program;
    private final Scheduler scheduler;
    private final CompiledProcess[] actors;
    private final double[] shares;
    private final int room;

    public CompiledProgram(Program program, Scheduler scheduler, Progress progress) {
        List<Participant> processes = program.processes();
        if (processes.isEmpty()) {
            throw new IllegalArgumentException("a program needs a process");
        }
        this.program = program;
        this.scheduler = scheduler;
        CompiledTerms[] routines = CompiledTerms.compile(
                processes.stream().map(CompiledProcess::terms).toList(), progress);
        actors = new CompiledProcess[routines.length];
        CompiledProcess.Tables tables = new CompiledProcess.Tables();
        Arrays.setAll(actors, i -> new CompiledProcess(program, processes.get(i), routines[i], tables));
        Arrays.setAll(actors, i -> new CompiledProcess(actors[i]));
        room = Arrays.stream(actors).mapToInt(CompiledProcess::room).max().orElseThrow();
        double[] weights = processes.stream().mapToDouble(Participant::weight).toArray();
        if (!Arrays.stream(weights).allMatch(weight -> weight > 0)) {
            throw new IllegalArgumentException("a fair scheduler needs positive weights");
        }
        double total = Arrays.stream(weights).sum();
        shares = Arrays.stream(weights).map(weight -> weight / total).toArray();
    }

    public Program program() {
        return program;
    }

    /** Whether some command makes a probabilistic choice. */
    public boolean isRandom() {
        return Arrays.stream(actors).anyMatch(actor -> actor.branches() > actor.commands());
    }

    public boolean synchronous() {
        return scheduler == Scheduler.SYNCHRONOUS;
    }

    public int processes() {
        return actors.length;
    }

    public CompiledProcess actor(int process) {
        return actors[process];
    }

    /** The probability that a central scheduler draws a process. */
    public double share(int process) {
        return shares[process];
    }

    /** An array into which any process can be evaluated. */
    public int[] newResults() {
        return new int[room];
    }

    /** The parts of the state that a fault can hit, each as those of its variables that have several values. */
    public static int[][] targets(Program program, Faults.Scope scope) {
        IntUnaryOperator part = switch (scope) {
            case STATE -> variable -> 0;
            case PROCESS -> variable -> program.variables().get(variable).owner();
            case VARIABLE -> variable -> variable;
        };
        return IntStream.range(0, program.variables().size())
                .filter(i -> program.variables().get(i).size() > 1)
                .boxed()
                .collect(Collectors.groupingBy(part::applyAsInt, TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(members -> members.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
    }

    /** A state, as a user would write it. */
    public String show(int[] values) {
        return show(program, values, IntStream.range(0, values.length));
    }

    static String show(Program program, int[] values, IntStream variables) {
        List<String> parts = variables
                .mapToObj(i -> program.variables().get(i).name() + " = "
                        + program.variables().get(i).show(values[i]))
                .toList();
        return parts.size() <= MOST_SHOWN
                ? String.join(", ", parts)
                : String.join(", ", parts.subList(0, MOST_SHOWN)) + ", ...";
    }
}
