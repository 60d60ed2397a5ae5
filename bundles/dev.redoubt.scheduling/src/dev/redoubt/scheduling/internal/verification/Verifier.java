package dev.redoubt.scheduling.internal.verification;

import dev.redoubt.scheduling.Goal;
import dev.redoubt.scheduling.Outcome;
import dev.redoubt.scheduling.Schedule;
import dev.redoubt.scheduling.SchedulingProblem;
import java.util.ArrayList;
import java.util.List;

/** Runs all the checks on what a scheduler returned. */
public final class Verifier {
    /** By how much, relatively, two ways to the same figure may differ. */
    static final double TOLERANCE = 1e-10;

    private Verifier() {}

    /** What is wrong with the outcome's schedule, if it has one; empty if nothing is. */
    public static List<String> violations(SchedulingProblem problem, Goal goal, Outcome outcome) {
        return outcome instanceof Outcome.Scheduled whole
                ? violations(problem, goal, whole.schedule(), outcome instanceof Outcome.Met)
                : List.of();
    }

    private static List<String> violations(SchedulingProblem problem, Goal goal, Schedule schedule, boolean met) {
        List<String> violations = new ArrayList<>();
        Timetable timetable = new Timetable(problem, schedule.slots());
        new ResourceCheck(problem, goal, timetable, violations).run();
        if (violations.isEmpty()) {
            new DataCheck(problem, goal, timetable, violations).run();
        }
        if (violations.isEmpty()) {
            new FigureCheck(problem, timetable, violations).run(schedule, goal, met);
        }
        if (violations.isEmpty()) {
            new DemandCheck(problem, timetable, violations).run(schedule.blocks(), met);
        }
        if (violations.isEmpty()
                && met
                && goal.gsfr().isPresent()
                && goal.risks().isPresent()) {
            new RiskCheck(problem, schedule, timetable, goal.risks().get())
                    .run(goal.gsfr().getAsDouble(), violations);
        }
        return violations;
    }
}
