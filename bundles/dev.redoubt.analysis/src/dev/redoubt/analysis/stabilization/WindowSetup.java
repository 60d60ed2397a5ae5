package dev.redoubt.analysis.stabilization;

import dev.redoubt.core.program.Term;
import dev.redoubt.core.system.PlatformInstance;
import dev.redoubt.model.FaultScope;
import dev.redoubt.model.ProcessScheduler;
import dev.redoubt.model.WindowMethod;
import dev.redoubt.model.program.ProgramInstance;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * The inputs of a window analysis, evaluated.
 *
 * @param platform the one that the program runs on, if it names one
 * @param method empty if the choice is left to the run
 * @param faultsStated whether the model gives the fault probability, which is 0 by default
 * @param comparedFaults further fault probabilities, whose curves are drawn beside the analysis's own
 * @param retries the window that the metrics are for
 * @param step that of the request; empty for the long run
 * @param starts the initial distribution; never empty
 * @param costs present only together with a target
 */
public record WindowSetup(
        ProgramInstance program,
        Optional<PlatformInstance> platform,
        ProcessScheduler scheduler,
        FaultScope faultScope,
        Optional<WindowMethod> method,
        boolean faultsStated,
        double faultProbability,
        List<Double> comparedFaults,
        int retries,
        int maxWindow,
        OptionalInt step,
        List<Start> starts,
        OptionalDouble target,
        Optional<Costs> costs,
        int experiments,
        int swingIn,
        int offset) {
    /** The states in which a condition holds share a probability equally. */
    public record Start(Term condition, double probability) {}

    /** What redundancy in time and in space costs. */
    public record Costs(double retry, double replica, int maxReplicas) {}
}
