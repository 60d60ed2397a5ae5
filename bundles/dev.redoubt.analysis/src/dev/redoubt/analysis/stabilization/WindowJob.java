package dev.redoubt.analysis.stabilization;

import dev.redoubt.analysis.spi.ExecutionSite;
import dev.redoubt.analysis.spi.Job;
import dev.redoubt.analysis.spi.ResultBuilder;
import dev.redoubt.analysis.spi.Trend;
import dev.redoubt.core.Progress;
import dev.redoubt.core.program.Program;
import dev.redoubt.core.result.Omission;
import dev.redoubt.core.result.Result;
import dev.redoubt.model.ProcessScheduler;
import dev.redoubt.model.WindowMethod;
import dev.redoubt.stabilization.Curve;
import dev.redoubt.stabilization.Exact;
import dev.redoubt.stabilization.Faults;
import dev.redoubt.stabilization.Obstacle;
import dev.redoubt.stabilization.Scenario;
import dev.redoubt.stabilization.Scheduler;
import dev.redoubt.stabilization.Simulation;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;

/** A {@code window} analysis. */
final class WindowJob implements Job {
    private final String name;
    private final WindowSetup setup;
    private final Program program;
    private final Scheduler scheduler;
    private final long seed;
    /** The analysis's own fault probability, then those to compare it with. */
    private final List<Double> faults;

    private WindowMethod method;

    WindowJob(String name, WindowSetup setup, long seed) {
        this.name = name;
        this.setup = setup;
        this.seed = seed;
        program = setup.program().program();
        scheduler = setup.scheduler() == ProcessScheduler.SYNCHRONOUS ? Scheduler.SYNCHRONOUS : Scheduler.CENTRAL;
        faults = Stream.concat(Stream.of(setup.faultProbability()), setup.comparedFaults().stream())
                .distinct()
                .toList();
        method = setup.method().orElse(WindowMethod.EXACT);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String kind() {
        return "window";
    }

    /** If the choice was left open, the method that the run has chosen. */
    @Override
    public String method() {
        return method.getLiteral();
    }

    @Override
    public void run(ResultBuilder result, int threads, ExecutionSite site, Progress progress) {
        try {
            // A worker is asked only if the driver simulates, even if its own memory would hold the states.
            Optional<Exact> exact = method == WindowMethod.EXACT && !site.isWorker()
                    ? solve(result, threads, progress)
                    : Optional.empty();
            method = exact.isPresent() ? WindowMethod.EXACT : WindowMethod.SIMULATION;
            List<Curve> curves = exact.map(Exact::curves).orElseGet(() -> simulate(result, threads, site, progress));
            if (result.isShown()) {
                result.explain(Explanations.of(setup, method));
            }
            new CurveSection(setup, faults, curves, exact.isEmpty()).addTo(result);
            setup.target()
                    .ifPresent(target -> new TargetSection(curves.get(0), target, exact.isEmpty(), progress)
                            .addTo(result, setup.costs()));
            exact.ifPresent(found -> new RecoverySection(found).addTo(result));
            if (WindowKind.lacksFaults(setup)) {
                result.omit(new Omission(
                        Omission.DEFAULT,
                        "all faults, since none are stated",
                        "Write a 'fault probability', which may be 0.",
                        false,
                        Trend.ranges(result.metrics(), WindowKind::underFaults)));
            }
        } catch (Obstacle obstacle) {
            Result.Status status = switch (obstacle.kind()) {
                case OUT_OF_RANGE, NO_START -> Result.Status.INVALID;
                case RARE_START, TOO_LARGE, NO_BOUND -> Result.Status.FAILED;
            };
            boolean tooLarge = obstacle.kind() == Obstacle.Kind.TOO_LARGE;
            result.fallShort(
                    status,
                    obstacle.getMessage()
                            + (tooLarge ? " Simulation has no such limit: write 'method simulation'." : ""));
        }
    }

    /** Empty if the choice is open and the states do not fit. */
    private Optional<Exact> solve(ResultBuilder result, int threads, Progress progress) {
        try {
            Exact exact = Exact.of(
                    program, scheduler, faults.stream().map(this::scenario).toList(), threads, progress);
            if (setup.method().isEmpty()) {
                result.note("The states fit in memory, so the analysis is exact.");
            }
            return Optional.of(exact);
        } catch (Obstacle obstacle) {
            if (setup.method().isPresent() || obstacle.kind() != Obstacle.Kind.TOO_LARGE) {
                throw obstacle;
            }
            method = WindowMethod.SIMULATION;
            result.note(obstacle.getMessage() + " So it was simulated, and closure and convergence were not checked.");
            return Optional.empty();
        }
    }

    private List<Curve> simulate(ResultBuilder result, int threads, ExecutionSite site, Progress progress) {
        Simulation simulation = new Simulation(setup.experiments(), setup.swingIn(), setup.offset(), seed);
        Faults rarest = scenario(Collections.min(faults)).faults();
        if (setup.step().isEmpty() && simulation.mayKeepStart(program, rarest)) {
            result.note("Faults do not always reach every part of the initial state before the request, so the figures "
                    + "may not be those of the long run. A longer 'swing in' shows whether they are.");
        }
        return faults.stream()
                .map(fault -> simulation.run(program, scheduler, scenario(fault), threads, site, progress))
                .toList();
    }

    private Scenario scenario(double fault) {
        Faults.Scope scope = switch (setup.faultScope()) {
            case STATE -> Faults.Scope.STATE;
            case PROCESS -> Faults.Scope.PROCESS;
            case VARIABLE -> Faults.Scope.VARIABLE;
        };
        return new Scenario(
                new Faults(fault, scope),
                setup.starts().stream()
                        .map(start -> new Scenario.Start(start.probability(), start.condition()))
                        .toList(),
                setup.step().isPresent() ? OptionalLong.of(setup.step().getAsInt()) : OptionalLong.empty(),
                setup.maxWindow());
    }
}
