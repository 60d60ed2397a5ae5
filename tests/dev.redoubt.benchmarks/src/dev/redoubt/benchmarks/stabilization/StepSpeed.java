package dev.redoubt.benchmarks.stabilization;

import dev.redoubt.analysis.stabilization.WindowKind;
import dev.redoubt.benchmarks.Markdown;
import dev.redoubt.core.Progress;
import dev.redoubt.core.program.Program;
import dev.redoubt.core.program.Term;
import dev.redoubt.core.units.Quantity;
import dev.redoubt.dsl.ModelFile;
import dev.redoubt.model.elaboration.Elaboration;
import dev.redoubt.stabilization.Faults;
import dev.redoubt.stabilization.Scenario;
import dev.redoubt.stabilization.Scheduler;
import dev.redoubt.stabilization.Simulation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;

/** The simulator on one thread, by the number of processes. Compiling the program is part of each time. */
public final class StepSpeed {
    private static final int REPEATS = 3;
    private static final int EXPERIMENTS = 100;
    private static final int STEPS = 300_000;

    private StepSpeed() {}

    public static void run() {
        Markdown.table(
                "Simulation",
                List.of("Ring", "Million steps a second", "The same, always watched", "Default analysis, seconds"));
        for (int n : new int[] {10, 100, 1000}) {
            row("Dijkstra", n, program("token-ring", Map.of("n", Quantity.of(n), "k", Quantity.of(n + 1))));
        }
        for (int n : new int[] {10, 100, 1000}) {
            row("Distances", n, program("bfs-ring", Map.of("n", Quantity.of(n))));
        }
    }

    private static void row(String name, int n, Program program) {
        List<String> cells = new ArrayList<>(List.of(name + ", " + n));
        // Faults of one process keep the ring moving, and no step before them can be left out.
        Faults local = new Faults(0.01, Faults.Scope.PROCESS);
        List<Scenario.Start> anywhere = List.of(Scenario.Start.ANYWHERE);
        Simulation simulation = new Simulation(EXPERIMENTS, STEPS, 0, 1);
        double millions = EXPERIMENTS * (STEPS / 1e6);
        cells.add(Markdown.format(
                "%.0f",
                millions / seconds(simulation, program, new Scenario(local, anywhere, OptionalLong.empty(), 0))));
        // For the reliability, every state is checked until one is illegal. With this predicate none ever is.
        Program alwaysLegal = new Program(
                program.variables(),
                program.processes(),
                new Term.Apply(Term.Operator.AT_MOST, List.of(new Term.Constant(0), program.legal())));
        cells.add(Markdown.format(
                "%.0f",
                millions / seconds(simulation, alwaysLegal, new Scenario(local, anywhere, OptionalLong.of(STEPS), 0))));
        Scenario paper = new Scenario(new Faults(0.05, Faults.Scope.STATE), anywhere, OptionalLong.empty(), 30);
        cells.add(Markdown.format("%.2f", seconds(new Simulation(30_000, 1000, 1000, 1), program, paper)));
        Markdown.row(cells);
    }

    /** The median. */
    private static double seconds(Simulation simulation, Program program, Scenario scenario) {
        List<Double> times = new ArrayList<>();
        for (int i = 0; i < REPEATS; i++) {
            long start = System.nanoTime();
            simulation.run(program, Scheduler.CENTRAL, scenario, 1, Progress.NONE);
            times.add((System.nanoTime() - start) / 1e9);
        }
        return times.stream().sorted().toList().get(REPEATS / 2);
    }

    private static Program program(String example, Map<String, Quantity> settings) {
        Path file = Path.of(System.getProperty("redoubt.root"), "examples", example + ".rdt");
        Elaboration model = ModelFile.read(file).check(settings).elaboration().orElseThrow();
        return model.setup(new WindowKind(), model.analyses().get(0)).program().program();
    }
}
