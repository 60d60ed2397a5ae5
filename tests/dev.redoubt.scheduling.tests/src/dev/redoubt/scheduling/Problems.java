package dev.redoubt.scheduling;

import dev.redoubt.core.Progress;
import dev.redoubt.core.distribution.Exponential;
import dev.redoubt.scheduling.SchedulingProblem.Flow;
import dev.redoubt.scheduling.SchedulingProblem.Link;
import dev.redoubt.scheduling.SchedulingProblem.Processor;
import dev.redoubt.scheduling.SchedulingProblem.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Builds small problems by hand. */
final class Problems {
    private final List<Task> tasks = new ArrayList<>();
    private final List<Flow> flows = new ArrayList<>();
    private final List<Processor> processors = new ArrayList<>();
    private final List<Link> links = new ArrayList<>();
    private final List<SchedulingProblem.Risk> risks = new ArrayList<>();

    static Problems on(int count, double failureRate) {
        double[] rates = new double[count];
        Arrays.fill(rates, failureRate);
        return withRates(rates);
    }

    static Problems withRates(double... failureRates) {
        Problems problems = new Problems();
        for (double rate : failureRates) {
            problems.processors.add(new Processor("P" + problems.processors.size(), rate));
        }
        return problems;
    }

    /** X and Y of time 5 and a transfer of 3, on the paper's five processors. */
    static SchedulingProblem figure3() {
        return on(5, 1e-5).mesh(1e-4).task(5).task(5).flow(0, 1, 3).build();
    }

    static Goal pinned(Map<Integer, List<Integer>> tasks, Map<Integer, Integer> routings) {
        return new Goal(OptionalDouble.empty(), 1, new Pins(tasks, routings));
    }

    static Schedule schedule(SchedulingProblem problem, Goal goal) {
        return ((Outcome.Met) Scheduler.bsh(problem).schedule(goal, Progress.NONE)).schedule();
    }

    /** The method {@code best} with a budget that suits small problems. */
    static Scheduler best(SchedulingProblem problem) {
        return Scheduler.best(problem, new Effort(OptionalLong.of(100_000), 1));
    }

    static Schedule best(SchedulingProblem problem, Goal goal) {
        return ((Outcome.Met) best(problem).schedule(goal, Progress.NONE)).schedule();
    }

    static Schedule scheduleOf(Outcome outcome) {
        return ((Outcome.Scheduled) outcome).schedule();
    }

    /** One medium for all processors, without contention. */
    Problems ideal(double failureRate) {
        return link(
                new Link("net", IntStream.range(0, processors.size()).boxed().toList(), 0, 1, failureRate, true));
    }

    /** A risk whose event comes after an exponential time of mean 1000. */
    Problems risk(double probability, double crash, Integer... members) {
        risks.add(new SchedulingProblem.Risk(
                "R" + risks.size(),
                probability,
                new Exponential(1000),
                Arrays.stream(members).collect(Collectors.toMap(p -> p, p -> crash))));
        return this;
    }

    /** Sets the demands of the task that was added last. */
    Problems demanding(double release, double deadline, double gsfr, int leastReplicas) {
        Task task = tasks.remove(tasks.size() - 1);
        tasks.add(new Task(
                task.name(), task.wcet(), new Demands(release, deadline, gsfr, new Demands.AtLeast(leastReplicas))));
        return this;
    }

    Problems mesh(double failureRate) {
        for (int a = 0; a < processors.size(); a++) {
            for (int b = a + 1; b < processors.size(); b++) {
                link(failureRate, a, b);
            }
        }
        return this;
    }

    Problems link(double failureRate, Integer... ends) {
        return link(new Link("L" + links.size(), List.of(ends), 0, 1, failureRate, false));
    }

    Problems link(Link link) {
        links.add(link);
        return this;
    }

    /** A task with one time for all processors, or one for each. */
    Problems task(double... times) {
        double[] each = new double[processors.size()];
        Arrays.setAll(each, p -> times[times.length == 1 ? 0 : p]);
        tasks.add(new Task("T" + tasks.size(), ExecutionTimes.of(each)));
        return this;
    }

    Problems flow(int source, int target, double size) {
        return flow(new Flow(source, target, size));
    }

    Problems flow(Flow flow) {
        flows.add(flow);
        return this;
    }

    SchedulingProblem build() {
        return new SchedulingProblem(tasks, flows, processors, links, risks);
    }
}
