package dev.redoubt.analysis.software;

import dev.redoubt.analysis.growth.FailureRate;
import dev.redoubt.analysis.growth.GrowthJob;
import dev.redoubt.analysis.spi.ExecutionSite;
import dev.redoubt.analysis.spi.Job;
import dev.redoubt.analysis.spi.ResultBuilder;
import dev.redoubt.analysis.spi.Trend;
import dev.redoubt.core.Parallel;
import dev.redoubt.core.Progress;
import dev.redoubt.core.result.Metric;
import dev.redoubt.core.result.Omission;
import dev.redoubt.core.result.Readings;
import dev.redoubt.core.result.Result;
import dev.redoubt.core.system.ComponentInstance;
import dev.redoubt.core.system.Feature;
import dev.redoubt.core.tolerance.Design;
import dev.redoubt.core.units.Dimension;
import dev.redoubt.core.units.Units;
import dev.redoubt.model.part.DesignInstance;
import dev.redoubt.model.part.DesignInstance.Fitted;
import dev.redoubt.software.NoAnswerException;
import dev.redoubt.software.Outcomes;
import dev.redoubt.software.Simulation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/** An {@code evaluate} analysis. */
final class EvaluationJob implements Job {
    private final String name;
    private final EvaluationSetup setup;
    private final Function<String, GrowthJob> fits;
    private final Dimension time;
    private final long seed;

    EvaluationJob(String name, EvaluationSetup setup, Function<String, GrowthJob> fits, boolean units, long seed) {
        this.name = name;
        this.setup = setup;
        this.fits = fits;
        this.seed = seed;
        time = units ? Dimension.TIME : Dimension.NONE;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String kind() {
        return "evaluate";
    }

    @Override
    public String method() {
        return setup.method().getLiteral();
    }

    @Override
    public void run(ResultBuilder result, int threads, ExecutionSite site, Progress progress) {
        SchemeSolver solver = switch (setup.method()) {
            case EXACT -> new SchemeSolver.Enumeration();
            case SIMULATION ->
                new SchemeSolver.MonteCarlo(new Simulation(setup.precision(), setup.budget(), seed, threads), site);
        };
        result.explain(Explanations.ofEvaluation(!solver.isExact()));
        Set<String> notes = new LinkedHashSet<>();
        List<Evaluated> all = new ArrayList<>();
        for (DesignInstance instance : setup.designs()) {
            Map<String, Metric> rates = new HashMap<>();
            Optional<String> unfitted = fit(instance, rates, notes, progress);
            Optional<String> obstacle = unfitted;
            try {
                if (unfitted.isEmpty()) {
                    all.add(evaluate(instance, new FittedRates(instance, rates), solver, notes, threads, progress));
                }
            } catch (NoAnswerException e) {
                obstacle = Optional.of(e.getMessage());
            }
            if (obstacle.isPresent() && all.isEmpty()) {
                result.fallShort(
                        unfitted.isPresent() ? Result.Status.UNREACHABLE : Result.Status.FAILED, obstacle.get());
                return;
            }
            obstacle.ifPresent(reason -> notes.add("'" + instance.name() + "' is left out. " + reason));
        }
        addMetrics(result, all.get(0).outcomes());
        if (!setup.ofFunctions()) {
            new SideBySide(all, time).addTo(result);
        }
        new Computations(all, time).addTo(result, solver, progress);
        new PartsSection(all.get(0), time).addTo(result, solver.isExact(), threads, progress);
        UnstatedCoverage unstated = new UnstatedCoverage(setup, all.get(0).design());
        if (!unstated.isHarmless()) {
            result.omit(unstated.omission(result.metrics(), design -> solver.outcomes(design, progress)));
        }
        omitIntermittence(result);
        if (!all.get(0)
                .instance()
                .runAsParts()
                .containsAll(all.get(0).instance().components())) {
            notes.add("A component that is no hardware part is taken to be fail-silent: it works, or gives nothing.");
        }
        notes.addAll(Assumptions.of(all, setup.hasMission()));
        notes.forEach(result::note);
    }

    /** Over a mission such a fault is sure to strike a function, but it may well spare one demand of a part. */
    private void omitIntermittence(ResultBuilder result) {
        List<String> prone = setup.system().stream()
                .filter(system -> !setup.ofFunctions())
                .flatMap(system ->
                        setup.designs().get(0).components().stream().sorted().map(system.platform()::component))
                .filter(each -> each.failures().rate() > 0
                        && each.failures()
                                .faults()
                                .filter(mix -> mix.intermittentShare() > 0)
                                .isPresent())
                .map(ComponentInstance::group)
                .distinct()
                .toList();
        if (!prone.isEmpty()) {
            result.omit(new Omission(
                    Feature.INTERMITTENT_FAULTS.words(),
                    "the runs that survive " + Feature.INTERMITTENT_FAULTS.of(prone),
                    "They count as permanent; 'ignore intermittent faults' accepts that.",
                    false,
                    Trend.ranges(result.metrics(), key -> Trend.EITHER)));
        }
    }

    private void addMetrics(ResultBuilder result, Outcomes outcomes) {
        Set<String> promised = setup.metrics();
        for (Measure measure : Measure.values()) {
            if (promised.contains(measure.key())) {
                result.metric(measure.metric(outcomes));
            }
        }
        outcomes.time()
                .filter(unused -> promised.contains("meanTime"))
                .ifPresent(mean -> result.metric(
                        mean.asMetric("meanTime", "Mean time until an answer", Units.natural(time, mean.value()))));
    }

    /** Collects the rates that a design needs, or says why one is missing. */
    private Optional<String> fit(
            DesignInstance instance, Map<String, Metric> rates, Set<String> notes, Progress progress) {
        for (Fitted fitted : instance.fitted()) {
            String part = "'" + instance.design().block(fitted.position()).name() + "'";
            String fit = "'" + fitted.growth() + "'";
            FailureRate found = fits.apply(fitted.growth()).failureRate(progress.silent());
            if (found instanceof FailureRate.Unknown unknown) {
                return Optional.of(
                        part + " takes its failure rate from " + fit + ", which has none. " + unknown.reason());
            }
            FailureRate.Known known = (FailureRate.Known) found;
            rates.put(fitted.growth(), known.rate());
            notes.add(part + " fails at the rate " + Readings.value(known.rate()) + ", from " + fit + " ("
                    + known.model() + ")."
                    + Readings.interval(known.rate())
                            .map(range -> " The intervals here span its 95% interval, " + range + ".")
                            .orElse(""));
        }
        return Optional.empty();
    }

    private static Evaluated evaluate(
            DesignInstance instance,
            FittedRates rates,
            SchemeSolver solver,
            Set<String> notes,
            int threads,
            Progress progress) {
        Function<Design, Outcomes> method = design -> solver.outcomes(design, progress);
        Design design = rates.estimated();
        Outcomes outcomes = method.apply(design);
        solver.caveat(instance.name(), design, outcomes).ifPresent(notes::add);
        boolean exact = solver.isExact();
        for (Outcomes other : Parallel.map(rates.withinIntervals(exact), exact ? threads : 1, method)) {
            outcomes = outcomes.widenedTo(other);
        }
        return new Evaluated(instance, design, outcomes);
    }
}
