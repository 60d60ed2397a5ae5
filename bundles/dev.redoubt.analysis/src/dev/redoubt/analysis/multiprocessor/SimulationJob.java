package dev.redoubt.analysis.multiprocessor;

import dev.redoubt.analysis.spi.ExecutionSite;
import dev.redoubt.analysis.spi.Job;
import dev.redoubt.analysis.spi.OwnWork;
import dev.redoubt.analysis.spi.ResultBuilder;
import dev.redoubt.analysis.spi.TableBuilder;
import dev.redoubt.core.Progress;
import dev.redoubt.core.estimation.Estimate;
import dev.redoubt.core.result.Metric;
import dev.redoubt.core.result.Result;
import dev.redoubt.core.result.Table;
import dev.redoubt.core.units.Unit;
import dev.redoubt.multiprocessor.Estimates;
import dev.redoubt.multiprocessor.Event;
import dev.redoubt.multiprocessor.Multiprocessor;
import dev.redoubt.multiprocessor.Obstacle;
import dev.redoubt.multiprocessor.Simulator;
import dev.redoubt.multiprocessor.Study;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A {@code simulate} analysis. */
final class SimulationJob implements Job {
    private final String name;
    private final SimulationSetup setup;
    private final Multiprocessor system;
    private final Study study;
    private final Display display;
    private final long seed;
    private @Nullable Estimates estimates;
    private @Nullable Obstacle obstacle;

    SimulationJob(String name, SimulationSetup setup, boolean units, long seed) {
        this.name = name;
        this.setup = setup;
        this.seed = seed;
        system = Translation.system(setup);
        study = Translation.study(setup, system);
        display = new Display(units);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String kind() {
        return "simulate";
    }

    @Override
    public String method() {
        return study.method().name().toLowerCase(Locale.ROOT);
    }

    @Override
    public void run(ResultBuilder result, int threads, ExecutionSite site, Progress progress) {
        result.explain(Explanations.of(system, study));

        Optional<Estimates> outcome = estimates(threads, site, progress);
        if (outcome.isEmpty()) {
            result.fallShort(Result.Status.UNREACHABLE, notes().describe(Objects.requireNonNull(obstacle)));
            return;
        }
        Estimates found = outcome.get();
        metrics(found).forEach(result::metric);
        notes().about(found, setup.metrics(), setup.targets()).forEach(result::note);
        new SimulationOmissions(setup, result.metrics()).all().forEach(result::omit);
        OwnWork.everyTaskCounts(setup.work().system()).ifPresent(result::note);
        if (!found.firsts().isEmpty()) {
            result.table(firsts(found));
        }
        if (!result.isShown()) {
            return;
        }
        EstimateCharts.reliability(Map.of(name(), found), display).ifPresent(result::chart);
        EstimateCharts.outcomes(found).ifPresent(result::chart);
        new HistoryCharts(system, new Simulator(system, study).history(seed, progress), display)
                .all()
                .forEach(result::chart);
    }

    /** Simulates, the first time that it is called; empty if the study has no answer. */
    Optional<Estimates> estimates(int threads, ExecutionSite site, Progress progress) {
        if (estimates == null && obstacle == null) {
            try {
                estimates = new Simulator(system, study).run(seed, threads, site, progress);
            } catch (Obstacle met) {
                obstacle = met;
            }
        }
        return Optional.ofNullable(estimates);
    }

    List<Metric> metrics(Estimates found) {
        List<Metric> metrics = new ArrayList<>();
        for (SimulationMetric metric : setup.metrics()) {
            Estimate estimate = found.measures().get(Translation.measure(metric));
            if (estimate != null) {
                metrics.add(display.metric(metric, estimate));
            }
        }
        boolean steady = setup.steadyState().isPresent();
        found.rewards()
                .forEach((key, reward) -> metrics.add(reward.asMetric(
                        key,
                        (steady ? "Rate of reward " : "Reward ") + key,
                        steady ? display.rate(reward.value()) : Unit.NONE)));
        return metrics;
    }

    Display display() {
        return display;
    }

    private Notes notes() {
        return new Notes(system, study, display);
    }

    private Table firsts(Estimates found) {
        Unit time = display.time(found.firsts().get(0).time().value());
        TableBuilder table = new TableBuilder(
                        "firstEvents", "The first event of each kind, in the missions that had one")
                .column("event", "Event")
                .column("missions", "Missions")
                .column("time", "Mean time", time)
                .column("timeLow", "from", time)
                .column("timeHigh", "to", time)
                .column("correctTasks", "Correct tasks before")
                .column("correctTasksLow", "from")
                .column("correctTasksHigh", "to");
        for (Estimates.First first : found.firsts()) {
            table.row(
                    Stream.of(Event.values())
                            .filter(event -> first.event().holds(event.bit()))
                            .map(event -> event.name().toLowerCase(Locale.ROOT))
                            .collect(Collectors.joining(" or ")),
                    first.missions(),
                    first.time().value(),
                    first.time().low(),
                    first.time().high(),
                    first.correctTasks().value(),
                    first.correctTasks().low(),
                    first.correctTasks().high());
        }
        return Double.isFinite(setup.time()) ? table.build() : table.buildSummary();
    }
}
