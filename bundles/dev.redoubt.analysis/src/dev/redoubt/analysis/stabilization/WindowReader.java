package dev.redoubt.analysis.stabilization;

import dev.redoubt.analysis.stabilization.WindowSetup.Costs;
import dev.redoubt.analysis.stabilization.WindowSetup.Start;
import dev.redoubt.core.program.Term;
import dev.redoubt.core.system.PlatformInstance;
import dev.redoubt.core.units.Dimension;
import dev.redoubt.model.InitialStates;
import dev.redoubt.model.WindowAnalysis;
import dev.redoubt.model.WindowMethod;
import dev.redoubt.model.check.Code;
import dev.redoubt.model.check.Findings;
import dev.redoubt.model.check.Limits;
import dev.redoubt.model.program.ProgramReader;
import dev.redoubt.model.program.Terms;
import dev.redoubt.model.value.Amounts;
import dev.redoubt.model.value.Shares;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** Evaluates and checks the options of one window analysis. The defaults are those of Müllner, Dhama and Theel. */
final class WindowReader {
    private static final int DEFAULT_WINDOW = 30;
    private static final int DEFAULT_EXPERIMENTS = 30_000;
    private static final int DEFAULT_STEPS = 1000;
    private static final int DEFAULT_REPLICAS = 16;
    private static final int MOST_STEPS = 1_000_000_000;

    private final WindowAnalysis analysis;
    private final ProgramReader program;
    private final Amounts amounts;
    private final Findings findings;

    WindowReader(WindowAnalysis analysis, ProgramReader program, Amounts amounts, Findings findings) {
        this.analysis = analysis;
        this.program = program;
        this.amounts = amounts;
        this.findings = findings;
    }

    /** The keys of the metrics. Those of exact analysis are among them unless simulation is asked for. */
    static List<String> metrics(WindowAnalysis analysis) {
        List<String> keys = new ArrayList<>(List.of("availability", "unavailability", "gain", "calls", "delay"));
        if (analysis.getStep() != null) {
            keys.addAll(List.of("reliability", "unreliability"));
        }
        if (analysis.getTarget() != null) {
            keys.add("smallestWindow");
        }
        if (analysis.getReplicaCost() != null) {
            keys.addAll(List.of("cheapestCost", "cheapestWindow", "cheapestReplicas"));
        }
        if (analysis.getMethod() != WindowMethod.SIMULATION) {
            keys.addAll(List.of(
                    "meanStepsToLegal", "worstStepsToLegal", "states", "closure", "convergence", "fairConvergence"));
        }
        return keys;
    }

    /** Empty if the program has an error. */
    Optional<WindowSetup> setup(Optional<PlatformInstance> platform) {
        checkUnused();
        double fault = amounts.fraction(analysis.getFaultProbability(), "the fault probability")
                .orElse(0.0);
        List<Double> compared = analysis.getComparedFaults().stream()
                .flatMap(each -> amounts.fraction(each, "a fault probability").stream())
                .toList();
        int retries = amounts.whole(analysis.getRetries(), "the number of retries", 0, Limits.WINDOW)
                .orElse(0);
        int maxWindow = amounts.whole(analysis.getMaxWindow(), "the largest window", retries, Limits.WINDOW)
                .orElse(Math.max(retries, DEFAULT_WINDOW));
        OptionalInt step = amounts.whole(analysis.getStep(), "the step", 0, MOST_STEPS);
        OptionalDouble target = amounts.fraction(analysis.getTarget(), "the target")
                .map(OptionalDouble::of)
                .orElse(OptionalDouble.empty());
        Optional<Costs> costs = costs();
        int experiments = amounts.whole(analysis.getExperiments(), "the number of experiments", 1, MOST_STEPS)
                .orElse(DEFAULT_EXPERIMENTS);
        int swingIn = amounts.whole(analysis.getSwingIn(), "the swing-in", 0, MOST_STEPS)
                .orElse(DEFAULT_STEPS);
        int offset =
                amounts.whole(analysis.getOffset(), "the offset", 1, MOST_STEPS).orElse(DEFAULT_STEPS);
        return program.instance()
                .map(instance -> new WindowSetup(
                        instance,
                        platform,
                        analysis.getScheduler(),
                        analysis.getFaultScope(),
                        Optional.of(analysis.getMethod()).filter(unused -> analysis.isSetMethod()),
                        analysis.getFaultProbability() != null,
                        fault,
                        compared,
                        retries,
                        maxWindow,
                        step,
                        starts(),
                        target,
                        costs,
                        experiments,
                        swingIn,
                        offset));
    }

    private List<Start> starts() {
        List<InitialStates> given = analysis.getStarts();
        if (given.isEmpty()) {
            return List.of(new Start(Terms.TRUE, 1));
        }
        List<Optional<Double>> shares = new ArrayList<>();
        for (InitialStates states : given) {
            if (states.getShare() == null && given.size() > 1) {
                findings.add(
                        Code.MISSING_VALUE, states, "there are several sets of initial states; give each a 'share'");
            }
            shares.add(
                    states.getShare() == null && given.size() == 1
                            ? Optional.of(1.0)
                            : amounts.fraction(states.getShare(), "a share"));
        }
        Optional<List<Double>> probabilities = Shares.of(shares, analysis, "the initial states", findings);
        List<Start> starts = new ArrayList<>();
        for (int i = 0; i < given.size(); i++) {
            Term condition = program.condition(given.get(i).getCondition()).orElse(Terms.TRUE);
            if (Terms.FALSE.equals(condition)) {
                findings.add(Code.EMPTY, given.get(i).getCondition(), "this holds in no state");
            }
            if (probabilities.isPresent() && probabilities.get().get(i) > 0) {
                starts.add(new Start(condition, probabilities.get().get(i)));
            }
        }
        return starts;
    }

    private Optional<Costs> costs() {
        if (analysis.getRetryCost() == null && analysis.getReplicaCost() == null && analysis.getMaxReplicas() == null) {
            return Optional.empty();
        }
        if (analysis.getRetryCost() == null || analysis.getReplicaCost() == null || analysis.getTarget() == null) {
            findings.add(
                    Code.MISSING_VALUE,
                    analysis,
                    "the cheapest mix needs a 'target', a 'retry cost' and a 'replica cost'");
        }
        return Optional.of(new Costs(
                amounts.nonNegative(analysis.getRetryCost(), Dimension.NONE, "the cost of a retry", 0),
                amounts.nonNegative(analysis.getReplicaCost(), Dimension.NONE, "the cost of a replica", 0),
                amounts.whole(analysis.getMaxReplicas(), "the most replicas", 1, Limits.PROCESSORS)
                        .orElse(DEFAULT_REPLICAS)));
    }

    private void checkUnused() {
        boolean exact = analysis.isSetMethod() && analysis.getMethod() == WindowMethod.EXACT;
        if (exact) {
            findings.forbid(analysis.getExperiments(), "exact analysis makes no experiments");
        }
        if (exact || analysis.getStep() != null) {
            String reason = exact ? "exact analysis needs no " : "the request comes at a given step, so there is no ";
            findings.forbid(analysis.getSwingIn(), reason + "swing-in");
            findings.forbid(analysis.getOffset(), reason + "offset");
        }
    }
}
