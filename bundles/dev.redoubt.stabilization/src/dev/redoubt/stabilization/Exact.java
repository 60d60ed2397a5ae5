package dev.redoubt.stabilization;

import dev.redoubt.core.Progress;
import dev.redoubt.core.program.Program;
import dev.redoubt.markov.numeric.ParallelLoops;
import dev.redoubt.stabilization.internal.chain.HeapQuota;
import dev.redoubt.stabilization.internal.chain.ProgramChain;
import dev.redoubt.stabilization.internal.code.CompiledProgram;
import dev.redoubt.stabilization.internal.solve.WindowSolver;
import java.util.ArrayList;
import java.util.List;

/**
 * The Markov analysis of section 3.2 of Müllner, Dhama and Theel, "Deriving a Good Trade-off Between System
 * Availability and Time Redundancy". Unlike theirs it stores no transitions, and takes the limit for the long run
 * instead of step 100. Every interval is a bound on the error of truncation and rounding; probabilities below 1e-280
 * may count as zero.
 *
 * @param curves one for each scenario
 */
public record Exact(int states, int legalStates, Recovery recovery, List<Curve> curves) {
    public Exact {
        curves = List.copyOf(curves);
    }

    /**
     * Solves a program. It waits while other calls in this process hold the memory that it may need.
     *
     * @throws Obstacle at once if the states do not fit in memory, and later for what else has no answer
     */
    public static Exact of(
            Program program, Scheduler scheduler, List<Scenario> scenarios, int threads, Progress progress) {
        boolean synchronous = scheduler == Scheduler.SYNCHRONOUS;
        WindowSolver.reserve(program, synchronous, Faults.NONE);
        scenarios.stream()
                .filter(scenario -> scenario.step().isEmpty())
                .forEach(scenario -> WindowSolver.reserve(program, synchronous, scenario.faults()));
        return HeapQuota.OF_THIS_PROCESS.using(
                WindowSolver.mostBytes(program, synchronous),
                progress,
                () -> solve(program, scheduler, scenarios, threads, progress));
    }

    private static Exact solve(
            Program program, Scheduler scheduler, List<Scenario> scenarios, int threads, Progress progress) {
        try (ParallelLoops loops = new ParallelLoops(threads, progress)) {
            ProgramChain chain = new ProgramChain(new CompiledProgram(program, scheduler, progress), loops);
            WindowSolver solver = new WindowSolver(chain);
            Recovery recovery = solver.recovery();
            List<Curve> curves = new ArrayList<>();
            scenarios.forEach(scenario -> curves.add(solver.curve(scenario)));
            return new Exact(chain.states(), chain.legal().cardinality(), recovery, curves);
        }
    }
}
