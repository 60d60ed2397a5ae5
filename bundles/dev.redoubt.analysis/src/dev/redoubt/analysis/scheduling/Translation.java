package dev.redoubt.analysis.scheduling;

import dev.redoubt.core.system.FlowInstance;
import dev.redoubt.core.system.PlatformInstance;
import dev.redoubt.core.system.TaskDemands;
import dev.redoubt.core.system.TaskInstance;
import dev.redoubt.model.SchedulingMethod;
import dev.redoubt.scheduling.Demands;
import dev.redoubt.scheduling.Effort;
import dev.redoubt.scheduling.ExecutionTimes;
import dev.redoubt.scheduling.Goal;
import dev.redoubt.scheduling.Horizon;
import dev.redoubt.scheduling.Pins;
import dev.redoubt.scheduling.Schedule;
import dev.redoubt.scheduling.Scheduler;
import dev.redoubt.scheduling.SchedulingProblem;
import dev.redoubt.scheduling.Voting;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;

/**
 * Turns an evaluated scheduling analysis into the engine's terms. Positions are the same on both sides; voters and
 * their flows come after the rest.
 */
final class Translation {
    private static final double NONE = Double.POSITIVE_INFINITY;

    private Translation() {}

    static SchedulingProblem problem(SchedulingSetup setup) {
        List<TaskInstance> tasks = setup.application().tasks();
        Map<Integer, Voting> votings = new HashMap<>();
        for (int task = 0; task < tasks.size(); task++) {
            TaskDemands demands = tasks.get(task).demands();
            if (demands.voter().isPresent()) {
                TaskDemands.Voter voter = demands.voter().get();
                double[] times = setup.platform().processors().stream()
                        .mapToDouble(processor -> voter.wcet() / processor.speed())
                        .toArray();
                votings.put(task, new Voting(demands.leastReplicas(), voter.quorum(), ExecutionTimes.of(times)));
            }
        }
        SchedulingProblem problem = problem(
                setup,
                asked -> new Demands(
                        asked.release(),
                        asked.deadline().orElse(NONE),
                        asked.gsfr().orElse(NONE),
                        new Demands.AtLeast(asked.leastReplicas())));
        return votings.isEmpty() ? problem : Voting.apply(problem, votings);
    }

    /** The baseline for the cost of replication: the tasks keep only their release times. */
    static SchedulingProblem undemanding(SchedulingSetup setup) {
        return problem(setup, asked -> new Demands(asked.release(), NONE, NONE, Demands.NONE.replication()));
    }

    static boolean votes(SchedulingSetup setup) {
        return setup.application().tasks().stream()
                .anyMatch(task -> task.demands().voter().isPresent());
    }

    static Scheduler scheduler(SchedulingSetup setup, SchedulingProblem problem, Effort effort) {
        return setup.options().method() == SchedulingMethod.BSH
                ? Scheduler.bsh(problem)
                : Scheduler.best(problem, effort);
    }

    /** The limit on replicas, the pins and the risks to plan for, without an objective. */
    static Goal limits(SchedulingSetup setup) {
        Goal goal = new Goal(
                OptionalDouble.empty(), setup.maxReplicas(), new Pins(setup.pinnedTasks(), setup.pinnedRoutings()));
        return setup.options().plansForRisks() ? goal.underRisks(horizon(setup)) : goal;
    }

    static Horizon horizon(SchedulingSetup setup) {
        double mission = setup.options().riskMission().orElse(setup.mission().orElse(NONE));
        return new Horizon(mission, setup.period().orElse(0));
    }

    /** The probability that some iteration of the mission fails, given the hazard of one. */
    static double overMission(SchedulingSetup setup, Schedule schedule, double hazard) {
        Horizon mission =
                new Horizon(setup.mission().orElseThrow(), setup.period().orElse(0));
        return hazard == 0 ? 0 : -Math.expm1(-hazard * mission.iterations(schedule.length()));
    }

    private static SchedulingProblem problem(SchedulingSetup setup, Function<TaskDemands, Demands> demands) {
        PlatformInstance platform = setup.platform();
        return new SchedulingProblem(
                setup.application().tasks().stream()
                        .map(task -> new SchedulingProblem.Task(
                                task.name(), times(task, platform), demands.apply(task.demands())))
                        .toList(),
                setup.application().flows().stream()
                        .map(flow -> flow(flow, platform))
                        .toList(),
                platform.processors().stream()
                        .map(processor -> new SchedulingProblem.Processor(
                                processor.name(), processor.failures().rate()))
                        .toList(),
                platform.links().stream()
                        .map(link -> new SchedulingProblem.Link(
                                link.name(),
                                link.ends(),
                                link.latency(),
                                link.bandwidth(),
                                link.failures().rate(),
                                link.contentionFree()))
                        .toList(),
                platform.risks().stream()
                        .map(risk -> new SchedulingProblem.Risk(
                                risk.name(), risk.probability(), risk.time(), risk.members()))
                        .toList());
    }

    private static ExecutionTimes times(TaskInstance task, PlatformInstance platform) {
        return ExecutionTimes.of(platform.processors().stream()
                .mapToDouble(processor -> task.timeOn(processor).orElse(ExecutionTimes.NEVER))
                .toArray());
    }

    private static SchedulingProblem.Flow flow(FlowInstance flow, PlatformInstance platform) {
        Map<Integer, Double> wcct = new HashMap<>();
        for (int link = 0; link < platform.links().size() && !flow.listed().isEmpty(); link++) {
            int position = link;
            flow.listedTimeOn(platform.links().get(link)).ifPresent(time -> wcct.put(position, time));
        }
        return new SchedulingProblem.Flow(flow.source(), flow.target(), flow.size(), wcct);
    }
}
