package dev.redoubt.analysis.scheduling;

import dev.redoubt.analysis.scheduling.SchedulingSetup.Objective;
import dev.redoubt.core.system.TaskDemands;
import dev.redoubt.core.system.TaskInstance;
import dev.redoubt.core.units.Dimension;
import dev.redoubt.core.units.Quantity;
import dev.redoubt.model.Expression;
import dev.redoubt.model.Link;
import dev.redoubt.model.ParetoAnalysis;
import dev.redoubt.model.Pin;
import dev.redoubt.model.ProcessorSelection;
import dev.redoubt.model.RedoubtPackage;
import dev.redoubt.model.RoutingPin;
import dev.redoubt.model.ScheduleAnalysis;
import dev.redoubt.model.SchedulingAnalysis;
import dev.redoubt.model.SchedulingMethod;
import dev.redoubt.model.Task;
import dev.redoubt.model.TaskPin;
import dev.redoubt.model.check.Code;
import dev.redoubt.model.check.Findings;
import dev.redoubt.model.check.Limits;
import dev.redoubt.model.elaboration.Declarations;
import dev.redoubt.model.system.ApplicationReader;
import dev.redoubt.model.system.PlatformReader;
import dev.redoubt.model.system.SystemReader;
import dev.redoubt.model.value.Amounts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/** Evaluates and checks one scheduling analysis, and what it needs of its application and platform. */
final class SchedulingReader {
    private static final int DEFAULT_POINTS = 10;
    /** Fewer replays give no interval that can be trusted. */
    private static final int LEAST_REPLAYS = 1000;

    private final SchedulingAnalysis analysis;
    private final ApplicationReader application;
    private final PlatformReader platform;
    private final Amounts amounts;
    private final Findings findings;
    private final SchedulingSetup setup;

    private SchedulingReader(SchedulingAnalysis analysis, SystemReader system, Declarations declared) {
        this.analysis = analysis;
        application = system.application().orElseThrow();
        platform = system.platform();
        amounts = declared.amounts();
        findings = declared.findings();
        OptionalDouble period = analysis instanceof ScheduleAnalysis schedule
                ? amounts.positiveValue(schedule.getPeriod(), Dimension.TIME, "the period")
                : OptionalDouble.empty();
        setup = new SchedulingSetup(
                system.instance(),
                analysis instanceof ScheduleAnalysis schedule ? objective(schedule) : range((ParetoAnalysis) analysis),
                amounts.whole(analysis.getMaxReplicas(), "the limit on replicas", 1, Integer.MAX_VALUE)
                        .orElse(Limits.PROCESSORS),
                period,
                new HashMap<>(system.instance().placement()),
                new HashMap<>(),
                options());
        platform.checkConnected();
        checkRunnable();
        for (Pin pin : analysis.getPins()) {
            if (pin instanceof TaskPin taskPin) {
                read(taskPin);
            } else {
                read((RoutingPin) pin);
            }
        }
        checkMethod();
        for (int task = 0; task < setup.application().tasks().size(); task++) {
            checkDemands(task);
        }
    }

    /** Empty if what the analysis is about is unknown or wrong, which has then been reported. */
    static Optional<SchedulingSetup> read(SchedulingAnalysis analysis, Declarations declared) {
        Optional<SystemReader> system =
                analysis.getApplication() != null && analysis.getPlatform() != null && analysis.getSystem() == null
                        ? declared.system(analysis.getApplication(), analysis.getPlatform())
                        : declared.system(analysis);
        if (system.isPresent() && system.get().application().isEmpty()) {
            declared.findings()
                    .add(
                            Code.EMPTY,
                            analysis,
                            RedoubtPackage.Literals.SYSTEM_ANALYSIS__SYSTEM,
                            "system '" + system.get().instance().name() + "' has no application to schedule");
            return Optional.empty();
        }
        return system.map(found -> {
            SchedulingReader reader = new SchedulingReader(analysis, found, declared);
            declared.onceUnitsAreKnown(reader::checkDefaults);
            return reader.setup;
        });
    }

    /** Warns of defaults that would flatter or distort the result. */
    private void checkDefaults(boolean units) {
        if (!(setup.objective() instanceof SchedulingSetup.NoObjective)
                || application.declaration().getTasks().stream().anyMatch(task -> task.getGsfr() != null)) {
            PlatformReader.checkFailureRates(platform.declaration().getProcessors(), findings);
            PlatformReader.checkFailureRates(platform.declaration().getLinks(), findings);
        }
        for (Link link : platform.declaration().getLinks()) {
            if (units
                    && link.getBandwidth() == null
                    && setup.application().flows().stream()
                            .anyMatch(flow -> flow.size() > 0 && !flow.listed().containsKey(link.getName()))) {
                findings.add(
                        Code.DEFAULT_BANDWIDTH, link, "'" + link.getName() + "' has no bandwidth, so it carries 1 B/s");
            }
        }
    }

    private Objective objective(ScheduleAnalysis schedule) {
        Optional<Quantity> gsfr = amounts.positive(schedule.getGsfr(), Dimension.RATE, "the GSFR");
        Optional<Quantity> reliability = amounts.positive(schedule.getReliability(), Dimension.NONE, "the reliability");
        Optional<Quantity> mission = amounts.positive(schedule.getMission(), Dimension.TIME, "the mission time");
        Optional<Quantity> length = amounts.positive(schedule.getMaxLength(), Dimension.TIME, "the length");
        if (schedule.getMaxLength() != null && (schedule.getGsfr() != null || schedule.getReliability() != null)) {
            findings.add(
                    Code.CONFLICTING_OPTIONS,
                    schedule.getMaxLength(),
                    "'lowest gsfr' stands instead of an objective; to limit the length under one, give a 'period'");
        } else if (length.isPresent()) {
            return new SchedulingSetup.LowestGsfr(length.get().value());
        } else if (schedule.getGsfr() != null && schedule.getReliability() != null) {
            findings.add(
                    Code.CONFLICTING_OPTIONS,
                    schedule.getReliability(),
                    "the objective is a gsfr or a reliability, not both");
        } else if ((schedule.getReliability() == null) != (schedule.getMission() == null)) {
            findings.add(Code.MISSING_VALUE, schedule, "a reliability and a mission time go together");
        } else if (reliability.isPresent() && reliability.get().value() >= 1) {
            findings.add(
                    Code.OUT_OF_RANGE, schedule.getReliability(), "the reliability must be below 1, within 16 digits");
        } else if (reliability.isPresent() && mission.isPresent()) {
            return new SchedulingSetup.Reliability(reliability.get().value(), mission.get());
        }
        return gsfr.<Objective>map(SchedulingSetup.Gsfr::new).orElseGet(SchedulingSetup.NoObjective::new);
    }

    private Objective range(ParetoAnalysis pareto) {
        if (pareto.getFirstGsfr() == null || pareto.getLastGsfr() == null) {
            findings.add(
                    Code.MISSING_VALUE, pareto, "a Pareto curve needs objectives, such as 'gsfr from 1e-7 to 1e-2'");
        }
        Optional<Quantity> first = amounts.positive(pareto.getFirstGsfr(), Dimension.RATE, "the GSFR");
        Optional<Quantity> last = amounts.positive(pareto.getLastGsfr(), Dimension.RATE, "the GSFR");
        int points = amounts.whole(pareto.getPoints(), "the number of points", 2, Limits.PARETO_POINTS)
                .orElse(DEFAULT_POINTS);
        return first.isPresent() && last.isPresent()
                ? new SchedulingSetup.GsfrRange(first.get(), last.get(), points)
                : new SchedulingSetup.NoObjective();
    }

    private SchedulingSetup.Options options() {
        boolean bsh = analysis.getMethod() == SchedulingMethod.BSH;
        if (bsh) {
            findings.forbid(analysis.getBudget(), "'method bsh' does not search, so it has no budget");
        }
        boolean risks = !platform.declaration().getRisks().isEmpty();
        Expression mission = analysis.getRiskMission();
        if (mission != null && !risks) {
            findings.add(
                    Code.CONFLICTING_OPTIONS,
                    mission,
                    "platform '" + platform.declaration().getName() + "' has no risks");
        } else if (mission != null && analysis instanceof ScheduleAnalysis schedule && schedule.getMission() != null) {
            findings.add(Code.CONFLICTING_OPTIONS, mission, "the risks already count over the reliability's mission");
        }
        return new SchedulingSetup.Options(
                analysis.getMethod(),
                amounts.work(analysis.getBudget(), "the budget", 1),
                risks && !bsh && !analysis.isRisksIgnored(),
                amounts.positiveValue(mission, Dimension.TIME, "the mission time"),
                amounts.work(
                        analysis instanceof ScheduleAnalysis schedule ? schedule.getReplays() : null,
                        "the number of replays",
                        LEAST_REPLAYS));
    }

    private void checkMethod() {
        application.declaration().getTasks().stream()
                .filter(task -> analysis.getMethod() == SchedulingMethod.BSH)
                .filter(task -> Stream.of(
                                task.getRelease(), task.getLeastReplicas(), task.getGsfr(), task.getRedundancy())
                        .anyMatch(Objects::nonNull))
                .findFirst()
                .ifPresent(task -> findings.add(
                        Code.CONFLICTING_OPTIONS,
                        analysis,
                        RedoubtPackage.Literals.SCHEDULING_ANALYSIS__METHOD,
                        "of a task's demands 'method bsh' only checks a deadline; task '" + task.getName()
                                + "' needs 'method best'"));
    }

    private void checkDemands(int position) {
        TaskInstance task = setup.application().tasks().get(position);
        Task declaration = application.declaration(position);
        TaskDemands demands = task.demands();
        String name = "task '" + declaration.getName() + "'";
        int needed = demands.leastReplicas();

        List<Integer> pinned = setup.pinnedTasks().get(position);
        String needs = name + " needs " + needed + (needed == 1 ? " replica" : " replicas") + ", but ";
        if (setup.system().placement().containsKey(position)) {
            int placed = setup.system().replicas(position);
            if (placed > setup.maxReplicas()) {
                findings.add(
                        Code.CONFLICTING_OPTIONS,
                        analysis.getMaxReplicas(),
                        name + " is placed on " + placed + " processors, but the limit is " + setup.maxReplicas());
            }
        } else if (pinned != null) {
            if (!pinned.isEmpty() && (demands.voter().isPresent() ? pinned.size() != needed : pinned.size() < needed)) {
                findings.add(Code.BAD_PIN, analysis, needs + "its pin gives it " + pinned.size());
            }
        } else if (needed > setup.maxReplicas()) {
            findings.add(
                    Code.CONFLICTING_OPTIONS, analysis.getMaxReplicas(), needs + "the limit is " + setup.maxReplicas());
        } else if (needed > 1 && platform.expansion().isComplete() && !application.hasFaultyTimes(declaration)) {
            long able = setup.platform().processors().stream()
                    .filter(processor -> task.timeOn(processor).isPresent())
                    .count();
            if (able > 0 && able < needed) {
                findings.add(
                        Code.TOO_FEW_PROCESSORS, analysis, needs + "only " + able + " of the processors can run it");
            }
        }
    }

    private void checkRunnable() {
        String board = setup.platform().name();
        if (application.declaration().getTasks().isEmpty()) {
            findings.add(
                    Code.EMPTY,
                    analysis,
                    RedoubtPackage.Literals.SCHEDULING_ANALYSIS__APPLICATION,
                    "application '" + setup.application().name() + "' has no tasks to schedule");
        }
        if (platform.declaration().getProcessors().isEmpty()) {
            findings.add(
                    Code.EMPTY,
                    analysis,
                    RedoubtPackage.Literals.SCHEDULING_ANALYSIS__PLATFORM,
                    "platform '" + board + "' has no processors");
            return;
        }
        for (int position = 0; position < setup.application().tasks().size(); position++) {
            TaskInstance task = setup.application().tasks().get(position);
            Task declaration = application.declaration(position);
            if (platform.expansion().isComplete()
                    && !application.hasFaultyTimes(declaration)
                    && setup.platform().processors().stream()
                            .allMatch(processor -> task.timeOn(processor).isEmpty())) {
                findings.add(
                        Code.NO_PROCESSOR,
                        declaration,
                        "no processor of '" + board + "' can run task '"
                                + declaration.getName() + "': "
                                + (task.times().listed().isEmpty() ? "it has no wcet" : "its wcet lists none of them"));
            }
        }
    }

    private void read(TaskPin pin) {
        List<Integer> processors = new ArrayList<>();
        List<Integer> tasks = application
                .expansion()
                .select(pin.getTasks().getTask(), pin.getTasks())
                .orElse(List.of());
        for (ProcessorSelection selection : pin.getProcessors()) {
            for (int position : select(selection)) {
                String name = platform.expansion().name(position);
                if (processors.contains(position)) {
                    findings.add(
                            Code.BAD_PIN,
                            selection,
                            "replicas need distinct processors, but '" + name + "' is named twice");
                } else if (!tasks.isEmpty()
                        && setup.application()
                                .tasks()
                                .get(tasks.get(0))
                                .timeOn(setup.platform().processors().get(position))
                                .isEmpty()) {
                    findings.add(
                            Code.BAD_PIN,
                            selection,
                            "'" + name + "' cannot run task '"
                                    + pin.getTasks().getTask().getName() + "'");
                }
                processors.add(position);
            }
        }
        if (processors.size() > setup.maxReplicas()) {
            findings.add(
                    Code.BAD_PIN,
                    pin,
                    "this makes " + processors.size() + " replicas, but the limit is " + setup.maxReplicas());
        }
        for (int task : tasks) {
            claim(
                    setup.pinnedTasks(),
                    task,
                    processors,
                    pin,
                    "task '" + application.expansion().name(task) + "'");
        }
    }

    private void read(RoutingPin pin) {
        List<Integer> processors = select(pin.getProcessor());
        if (processors.size() > 1) {
            findings.add(
                    Code.BAD_PIN, pin.getProcessor(), "a flow is routed through one processor, but this is an array");
        }
        for (ApplicationReader.Ends ends : application.pairs(pin.getSource(), pin.getTarget())) {
            Optional<Integer> flow = application.flowBetween(ends);
            if (flow.isEmpty()) {
                findings.add(Code.BAD_PIN, pin, "there is no flow " + application.describe(ends));
                return;
            }
            if (!processors.isEmpty()) {
                claim(setup.pinnedRoutings(), flow.get(), processors.get(0), pin, "flow " + application.describe(ends));
            }
        }
    }

    private <T> void claim(Map<Integer, T> pinned, int position, T place, Pin pin, String what) {
        if (pinned.putIfAbsent(position, place) != null) {
            findings.add(
                    Code.DUPLICATE_ENTRY,
                    pin,
                    what + " is already "
                            + (pin instanceof TaskPin
                                            && setup.system().placement().containsKey(position)
                                    ? "placed by its system"
                                    : "pinned"));
        }
    }

    private List<Integer> select(ProcessorSelection selection) {
        return platform.expansion().select(selection.getProcessor(), selection).orElse(List.of());
    }
}
