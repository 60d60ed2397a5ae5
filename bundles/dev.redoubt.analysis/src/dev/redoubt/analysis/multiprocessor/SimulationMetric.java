package dev.redoubt.analysis.multiprocessor;

import dev.redoubt.core.units.Dimension;
import dev.redoubt.model.MissionEvent;
import dev.redoubt.model.Simulation;
import dev.redoubt.model.system.Subjects;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The metrics that a simulation can have, besides its rewards, in the order in which they are shown. */
public enum SimulationMetric {
    FAILURE_PROBABILITY("Probability of mission failure"),
    RELIABILITY("Mission reliability"),
    MISSION_LENGTH("Mean mission length"),
    DETECTED_PROBABILITY("Probability of a detected failure"),
    UNDETECTED_PROBABILITY("Probability of an undetected failure"),
    EXHAUSTION_PROBABILITY("Probability of exhaustion"),
    THROUGHPUT("Throughput"),
    DETECTED_PER_TASK("Detected failures per task"),
    UNDETECTED_PER_TASK("Undetected failures per task"),
    RESPONSE_TIME("Mean response time"),
    MISS_RATIO("Share of deadlines missed"),
    UTILIZATION("Utilization"),
    UNAVAILABILITY("Share of time exhausted"),
    CORRECT_TASKS("Correct tasks per mission"),
    DETECTED_FAILURES("Detected failures per mission"),
    UNDETECTED_FAILURES("Undetected failures per mission"),
    REMOVED("Processors removed per mission"),
    REMOVED_FAULTY("Faulty processors removed"),
    REMOVED_HEALTHY("Healthy processors removed"),
    FAULTY_KEPT("Faulty processors not removed"),
    REMOVAL_RATE("Rate of removals"),
    HEALTHY_REMOVAL_RATE("Rate of removals of healthy processors");

    private static final Pattern NEXT_WORD = Pattern.compile("_(.)");

    private final String label;

    SimulationMetric(String label) {
        this.label = label;
    }

    /** Those that a simulation has. */
    public static List<SimulationMetric> of(Simulation simulation) {
        return Stream.of(values())
                .filter(metric -> metric.appliesTo(simulation))
                .toList();
    }

    /** Whether a simulation's missions have a time: its own, or else its system's. */
    static boolean isTimed(Simulation simulation) {
        return simulation.getTime() != null || (!simulation.isSetSteadyState() && Subjects.hasMission(simulation));
    }

    /** Its name in requirements, such as {@code detectedPerTask}. */
    public String key() {
        return NEXT_WORD
                .matcher(name().toLowerCase(Locale.ROOT))
                .replaceAll(match -> match.group(1).toUpperCase(Locale.ROOT));
    }

    public String label() {
        return label;
    }

    public Dimension dimension() {
        return switch (this) {
            case MISSION_LENGTH, RESPONSE_TIME -> Dimension.TIME;
            case THROUGHPUT, REMOVAL_RATE, HEALTHY_REMOVAL_RATE -> Dimension.RATE;
            default -> Dimension.NONE;
        };
    }

    /** Whether it counts faults or what they do, and not time or work. */
    boolean isOfFaults() {
        return switch (this) {
            case THROUGHPUT, RESPONSE_TIME, MISS_RATIO, UTILIZATION, CORRECT_TASKS -> false;
            default -> true;
        };
    }

    private boolean appliesTo(Simulation simulation) {
        boolean missions = !simulation.isSetSteadyState();
        boolean diagnosed = simulation.getDiagnosis() != null;
        return switch (this) {
            case THROUGHPUT, DETECTED_PER_TASK, UNDETECTED_PER_TASK, RESPONSE_TIME, UTILIZATION -> true;
            case FAILURE_PROBABILITY, RELIABILITY -> isTimed(simulation);
            case MISSION_LENGTH -> !simulation.getEndings().isEmpty();
            case DETECTED_PROBABILITY, UNDETECTED_PROBABILITY, CORRECT_TASKS, DETECTED_FAILURES, UNDETECTED_FAILURES ->
                missions;
            case EXHAUSTION_PROBABILITY, REMOVED, REMOVED_FAULTY, REMOVED_HEALTHY, FAULTY_KEPT -> missions && diagnosed;
            case REMOVAL_RATE, HEALTHY_REMOVAL_RATE -> !missions && diagnosed;
            case MISS_RATIO ->
                simulation.getWorkload() != null
                        ? simulation.getWorkload().getTasks().stream().anyMatch(task -> task.getDeadline() != null)
                        : simulation.getPeriod() != null
                                || Subjects.application(simulation)
                                        .map(work ->
                                                work.getTasks().stream().anyMatch(task -> task.getDeadline() != null))
                                        .orElse(true);
            case UNAVAILABILITY ->
                diagnosed
                        && simulation.getEndings().stream()
                                .noneMatch(ending -> ending.getEvents().equals(List.of(MissionEvent.EXHAUSTED)));
        };
    }
}
