package dev.redoubt.analysis.scheduling;

import dev.redoubt.analysis.spi.TableBuilder;
import dev.redoubt.core.result.Table;
import dev.redoubt.scheduling.Goal;
import dev.redoubt.scheduling.Outcome;
import dev.redoubt.scheduling.SchedulingProblem;
import java.util.stream.IntStream;

/** Says why an objective cannot be reached, and what would help. */
record Obstacles(SchedulingProblem problem, Goal goal, Display display) {
    String describe(Outcome.Blocked blocked) {
        SchedulingProblem.Task task = problem.tasks().get(blocked.task());
        long able = IntStream.range(0, problem.processors().size())
                .filter(task.wcet()::runsOn)
                .count();
        String remedy = able > goal.maxReplicas()
                ? "Allow more replicas than " + goal.maxReplicas()
                : able < problem.processors().size() ? "Let more processors run it" : "Add processors";
        return opening() + "task '" + task.name() + "' reaches " + display.rateText(blocked.bestRate())
                + " at best, with "
                + blocked.replicas() + (blocked.replicas() == 1 ? " replica. " : " replicas. ")
                + remedy + ", use more reliable hardware, or relax the objective.";
    }

    String describe(Outcome.Missed missed) {
        return opening() + "as pinned, task '"
                + problem.tasks().get(missed.culprit().task()).name() + "' reaches "
                + display.rateText(missed.culprit().gsfr()) + " and the whole schedule "
                + display.rateText(missed.schedule().gsfr()) + ".";
    }

    Table table(Outcome.Blocked blocked) {
        TableBuilder table = new TableBuilder("blocked", "The task in the way")
                .column("task", "Task")
                .column("bestRate", "Best rate", display.rate())
                .column("replicas", "Replicas");
        table.row(problem.tasks().get(blocked.task()).name(), blocked.bestRate(), blocked.replicas());
        return table.build();
    }

    private String opening() {
        return "The objective of " + display.rateText(goal.gsfr().orElseThrow()) + " cannot be reached: ";
    }
}
