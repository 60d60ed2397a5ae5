package dev.redoubt.analysis.reallocation;

import dev.redoubt.analysis.spi.ExecutionSite;
import dev.redoubt.analysis.spi.Job;
import dev.redoubt.analysis.spi.OwnWork;
import dev.redoubt.analysis.spi.ResultBuilder;
import dev.redoubt.analysis.spi.SystemCharts;
import dev.redoubt.core.Progress;
import dev.redoubt.core.units.Dimension;
import dev.redoubt.core.units.Unit;
import dev.redoubt.core.units.Units;
import dev.redoubt.model.ReallocationPolicy;
import dev.redoubt.reallocation.Cluster;
import dev.redoubt.reallocation.Coupling;
import dev.redoubt.reallocation.EventSimulation;
import dev.redoubt.reallocation.Hybrid;
import dev.redoubt.reallocation.Integral;
import dev.redoubt.reallocation.Optimizer;
import dev.redoubt.reallocation.Outcome;
import dev.redoubt.reallocation.Plan;
import dev.redoubt.reallocation.Policy;
import dev.redoubt.reallocation.Sampling;
import java.util.Optional;
import java.util.function.Function;

/** An {@code assess} analysis. */
final class AssessmentJob implements Job {
    private final String name;
    private final AssessmentSetup setup;
    private final Cluster cluster;
    private final Dimension time;
    private final long seed;

    AssessmentJob(String name, AssessmentSetup setup, boolean units, long seed) {
        this.name = name;
        this.setup = setup;
        this.seed = seed;
        cluster = Translation.cluster(setup);
        time = units ? Dimension.TIME : Dimension.NONE;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String kind() {
        return "assess";
    }

    @Override
    public String method() {
        return setup.method().getLiteral();
    }

    @Override
    public void run(ResultBuilder result, int threads, ExecutionSite site, Progress progress) {
        result.explain(Explanations.of(setup.method()));
        Plan proposed = setup.policy() == ReallocationPolicy.OPTIMIZED
                ? Optimizer.best(cluster, setup.instant(), threads, progress)
                : policy().map(policy -> policy.plan(cluster, setup.instant()))
                        .orElseGet(() -> Translation.listed(setup));
        Plan plan = proposed.scaled(setup.fraction());
        Integral integral = Integral.of(cluster, setup.precision(), progress);
        Function<Coupling, Outcome> method = solver(integral, plan, threads, site, progress);
        Outcome outcome = method.apply(Coupling.CORRELATED);
        Unit duration = Units.natural(time, outcome.completionTime().value());
        result.metric(outcome.unreliability().complement().asMetric("reliability", "Service reliability", Unit.NONE));
        result.metric(outcome.unreliability().asMetric("unreliability", "Probability of losing a task", Unit.NONE));
        Optional<Outcome> independent = setup.system().platform().risks().isEmpty()
                ? Optional.empty()
                : Optional.of(method.apply(Coupling.INDEPENDENT));
        independent.ifPresent(each -> result.metric(each.unreliability()
                .complement()
                .asMetric("independentReliability", "Reliability if failures were independent", Unit.NONE)));
        if (!setup.isOfPlacedTasks()) {
            outcome.servedShare()
                    .or(() -> integral.servedShare(plan))
                    .ifPresentOrElse(
                            share -> result.metric(share.asMetric("servedShare", "Share of tasks served", Unit.NONE)),
                            () -> result.note(Explanations.NO_SHARE));
        } else {
            result.note("The figures are for one run of the system's tasks. 'evaluate' counts a whole mission.");
        }
        result.metric(
                outcome.completionTime().asMetric("completionTime", "Completion time if nothing fails", duration));
        result.metric("movedTasks", "Tasks reallocated", plan.moved(), Unit.NONE);
        result.metric("instant", "Instant of reallocation", plan.instant(), Units.natural(time, plan.instant()));
        independent.ifPresent(each -> new RiskSection(cluster, outcome, each).addTo(result));
        setup.displaced()
                .flatMap(system -> OwnWork.exclusion(system, result.metrics()))
                .ifPresent(result::omit);
        OwnWork.everyTaskCounts(setup.system()).ifPresent(result::note);
        if (!outcome.precise()) {
            boolean warned = cluster.notice().isPresent()
                    && plan.instant() > 0
                    && !plan.moves().isEmpty();
            result.note(Explanations.imprecise(setup.method(), warned));
        }
        new PlanSection(cluster, plan, duration).addTo(result);
        if (!proposed.moves().isEmpty() && result.isShown()) {
            PolicyCharts charts = new PolicyCharts(cluster, progress);
            Function<Double, Plan> later = instant -> policy().map(policy -> policy.plan(cluster, instant))
                    .orElseGet(() -> new Plan(instant, proposed.moves()))
                    .scaled(setup.fraction());
            charts.addTo(result, proposed, later, duration);
        }
        result.chart(SystemCharts.usual(!time.isNone()).platform(setup.system().platform()));
    }

    /** The rule that makes the plan, if a rule does. */
    private Optional<Policy> policy() {
        return switch (setup.policy()) {
            case SPEED -> Optional.of(Policy.SPEED);
            case RELIABILITY -> Optional.of(Policy.RELIABILITY);
            case AWARE -> Optional.of(Policy.AWARE);
            case NONE, OPTIMIZED -> Optional.empty();
        };
    }

    private Function<Coupling, Outcome> solver(
            Integral integral, Plan plan, int threads, ExecutionSite site, Progress progress) {
        Sampling sampling = new Sampling(setup.precision(), setup.budget(), seed, threads);
        return switch (setup.method()) {
            case INTEGRAL -> coupling -> integral.assess(plan, coupling);
            case HYBRID -> coupling -> Hybrid.assess(cluster, plan, coupling, sampling, site, progress);
            case SIMULATION -> coupling -> EventSimulation.assess(cluster, plan, coupling, sampling, site, progress);
        };
    }
}
