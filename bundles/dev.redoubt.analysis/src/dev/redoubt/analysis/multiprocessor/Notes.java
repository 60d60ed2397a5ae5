package dev.redoubt.analysis.multiprocessor;

import dev.redoubt.core.estimation.Estimate;
import dev.redoubt.core.format.Numbers;
import dev.redoubt.core.units.Unit;
import dev.redoubt.multiprocessor.Doubt;
import dev.redoubt.multiprocessor.Estimates;
import dev.redoubt.multiprocessor.Horizon;
import dev.redoubt.multiprocessor.Method;
import dev.redoubt.multiprocessor.Multiprocessor;
import dev.redoubt.multiprocessor.Obstacle;
import dev.redoubt.multiprocessor.Simulator;
import dev.redoubt.multiprocessor.Study;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What the reader of a simulation's numbers must know, or why there are none. */
record Notes(Multiprocessor system, Study study, Display display) {
    private static final String RUNS_AHEAD =
            "Under a saturated load, the fastest processors start tasks faster than the "
                    + "others can end them, so the queue grows without bound. Give the tasks arrivals.";
    private static final String NO_JUMP =
            "No time is skipped where saturated processors differ in speed. Give the tasks arrivals to run faster.";

    String describe(Obstacle obstacle) {
        if (obstacle.kind() == Obstacle.Kind.OVERLOAD && isSaturatedUnevenly()) {
            return RUNS_AHEAD;
        }
        String when = display.timeText(obstacle.time());
        return switch (obstacle.kind()) {
            case OVERLOAD ->
                obstacle.time() == 0
                        ? "The system is overloaded: more work arrives than its processors can do, so it "
                                + "has no steady state."
                        : "The system is overloaded: after " + when + ", " + Numbers.count(Obstacle.QUEUE_LIMIT)
                                + " tasks were waiting. Lower the load, add processors, or end missions earlier.";
            case ENDLESS ->
                "A mission cannot end: after " + when + " it was in a state from which its ending can never come."
                        + " Give it a 'time', or add 'or exhausted' to its 'until'.";
            case TOO_LONG ->
                "One run had used half of the budget of "
                        + Numbers.count(study.effort().budget()) + " events after " + when + " and was not over. "
                        + remedy();
        };
    }

    List<String> about(Estimates found, List<SimulationMetric> metrics, List<SimulationMetric> targets) {
        List<String> notes = new ArrayList<>();
        Simulator simulator = new Simulator(system, study);
        boolean overstatesDelays = simulator.overstatesDelays();
        double wanted = study.effort().precision();
        for (SimulationMetric target : targets) {
            Estimate estimate = found.measures().get(Translation.measure(target));
            boolean widened = overstatesDelays
                    && (target == SimulationMetric.RESPONSE_TIME || target == SimulationMetric.MISS_RATIO);
            if (wanted > 0 && !widened && estimate != null && estimate.precision() > wanted) {
                notes.add(shortfall(found, target, estimate));
            }
        }
        long asked = study.effort().replications();
        if (wanted == 0 && found.observations() < asked) {
            notes.add("The run fell short of the " + Numbers.count(asked) + " missions asked for. Raise the 'budget'.");
        }
        List<String> absent = metrics.stream()
                .filter(metric -> !found.measures().containsKey(Translation.measure(metric)))
                .map(SimulationMetric::key)
                .toList();
        if (!absent.isEmpty()) {
            notes.add("Without a task that ended, there is no value for " + String.join(", ", absent) + ".");
        }
        if (overstatesDelays) {
            notes.add("Replicas of equal times fall back into step during the time that was skipped, so "
                    + "response times and late tasks are overstated, in a reward too. The intervals of "
                    + "responseTime and missRatio reach down to allow for it, whatever the precision; "
                    + "'method plain' narrows them.");
        }
        if (found.hasty()) {
            notes.add("The budget left too few pilot runs to find every way to fail, so the values may be far too low."
                    + " The upper bounds allow for that. Raise the 'budget'.");
        }
        found.doubts().forEach(doubt -> describe(doubt, metrics).ifPresent(notes::add));
        if (simulator.forgoesJump()) {
            notes.add(NO_JUMP);
        }
        if (found.overloaded() && isSaturatedUnevenly()) {
            notes.add(RUNS_AHEAD + " The tasks that were still in the queue are not counted, nor are their failures.");
        } else if (found.overloaded()) {
            notes.add(
                    "At times more work arrived than the processors in service could do. The queue then grows, and the"
                            + " response times and deadlines of the tasks that were still in it are not counted.");
        }
        notes.add("From " + Numbers.count(found.observations()) + " " + observations(found) + " and "
                + Numbers.count(found.events()) + " events.");
        return notes;
    }

    /** Empty if the doubt concerns nothing that is shown. */
    private Optional<String> describe(Doubt doubt, List<SimulationMetric> metrics) {
        List<String> keys = Stream.concat(
                        metrics.stream()
                                .filter(metric -> doubt.measures().contains(Translation.measure(metric)))
                                .map(SimulationMetric::key),
                        doubt.rewards().stream())
                .toList();
        String tasks = "Tasks of '" + doubt.task() + "' that take about " + display.timeText(doubt.length());
        String more = "Raise 'missions' or the 'budget'";
        String cause = switch (doubt.cause()) {
            case UNSEEN_TASKS -> tasks + " are too rare for this sample. " + more + ".";
            case UNSTRUCK_TASKS ->
                tasks + " can hold many of the failures, but too few faults met one. " + more
                        + ". 'method rare' seeks them out on processors of one speed, under a saturated load, one "
                        + "stream of arrivals or exponential gaps, unless very many other tasks run meanwhile.";
            case SKIPPED_DELAYS ->
                tasks + " hold up others, which the time that was skipped leaves out. Use 'method plain'.";
            case UNSEEN_GAPS ->
                "Gaps of about " + display.timeText(doubt.length()) + " between arrivals of '" + doubt.task()
                        + "' are too rare for this sample. " + more + ".";
            case UNSEEN_REPAIRS ->
                "Repairs that take about " + display.timeText(doubt.length()) + " are too rare for this sample. " + more
                        + ".";
            case UNSEEN_OVERRUNS ->
                "The watchdog can cut off a healthy replica of '" + doubt.task() + "', too seldom for this sample, "
                        + "and 'method rare' makes only faults likelier. " + more + ", or lengthen the 'watchdog'.";
            case UNSEEN_MISSES -> "Tasks could be late without any fault, too seldom for this sample. " + more + ".";
            case FEW_HITS -> "A few missions carry most of the weight. " + more + ".";
        };
        return keys.isEmpty()
                ? Optional.empty()
                : Optional.of("Intervals are widened for " + String.join(", ", keys) + ". " + cause);
    }

    private String shortfall(Estimates found, SimulationMetric target, Estimate estimate) {
        boolean counted = study.horizon() instanceof Horizon.Missions
                && found.observations() >= study.effort().replications();
        String reached = estimate.precision() < 1
                ? "is known to " + Unit.PERCENT.format(estimate.precision(), 2)
                : "has little more than an upper bound";
        boolean rare = study.method() != Method.RARE
                && study.horizon() instanceof Horizon.Missions missions
                && Double.isFinite(missions.time())
                && estimate.value() < 1e-3
                && target.dimension().isNone();
        return "The run fell short of the precision of "
                + Unit.PERCENT.format(study.effort().precision()) + ": "
                + target.key() + " " + reached + ". Raise " + (counted ? "'missions'" : "the 'budget'")
                + (rare ? ", or use 'method rare'." : ".");
    }

    private String observations(Estimates found) {
        if (found.batchLength().isPresent()) {
            return "batches of " + display.timeText(found.batchLength().getAsDouble());
        }
        return study.horizon() instanceof Horizon.Cycles ? "regenerative cycles" : "missions";
    }

    private boolean isSaturatedUnevenly() {
        return system.isSaturated() && !system.hasOneSpeed();
    }

    private String remedy() {
        String faster = study.method() == Method.PLAIN
                ? "'method jump' may help"
                : "no time can be skipped while a lasting fault is in service and is not outvoted, nor "
                        + "while processors with independent times are as few as the replicas, and little where "
                        + "long tasks need a long time to settle"
                        + (system.hasOneSpeed() ? "" : " or blame fades slowly");
        if (!(study.horizon() instanceof Horizon.Missions missions)) {
            return "The system may have no steady state, or need a larger 'budget' to show it.";
        }
        if (isSaturatedUnevenly()) {
            return "Raise the 'budget' or shorten the mission. " + NO_JUMP;
        }
        return (Double.isFinite(missions.time())
                        ? "Raise the 'budget' or shorten the mission; "
                        : "Perhaps a mission cannot end. Give it a 'time', or raise the 'budget'; ")
                + faster + ".";
    }
}
