package dev.redoubt.analysis.scheduling;

import dev.redoubt.analysis.spi.TableBuilder;
import dev.redoubt.core.result.Table;
import dev.redoubt.scheduling.Block;
import dev.redoubt.scheduling.Demands;
import dev.redoubt.scheduling.Goal;
import dev.redoubt.scheduling.Outcome;
import dev.redoubt.scheduling.SchedulingProblem;
import java.util.stream.IntStream;

/** Says why a goal cannot be reached, and what would help. */
record Obstacles(SchedulingProblem problem, Goal goal, Display display) {
    String describe(Outcome.Blocked blocked) {
        return opening() + task(blocked.task()) + " reaches " + display.rateText(blocked.bestRate()) + " at best, with "
                + replicas(blocked.replicas()) + ". " + remedy(blocked.task());
    }

    String describe(Outcome.Missed missed) {
        int task = missed.task();
        Block block = missed.schedule().blockOf(task);
        Demands asked = problem.tasks().get(task).demands();
        String reached = task(task) + " reaches " + display.rateText(block.gsfr());
        String whole =
                " and the whole schedule " + display.rateText(missed.schedule().gsfr()) + ".";
        return switch (missed.shortfall()) {
            case OBJECTIVE ->
                goal.pins().tasks().containsKey(task)
                        ? opening() + "as pinned, " + reached + whole
                        : opening() + "in the closest schedule found, " + reached + " with "
                                + replicas(block.branches()) + "," + whole + " " + remedy(task);
            case RISKS ->
                opening()
                        + "under the shared risks, the closest schedule found misses it. See its single points"
                        + " of failure. Add processors that the risks spare, or "
                        + (Double.isFinite(goal.risks().orElseThrow().mission())
                                ? "relax the objective."
                                : "say with 'risks over' how long the mission is.");
            case TASK_RATE ->
                "A task's own rate of " + display.rateText(asked.gsfr()) + " cannot be reached: " + reached + " with "
                        + replicas(block.branches()) + ". " + remedy(task);
            case DEADLINE ->
                "No schedule was found that meets every deadline: " + task(task) + " ends at "
                        + display.timeText(ScheduleTables.ends(problem, missed.schedule())[task]) + ", but is due at "
                        + display.timeText(asked.deadline()) + ".";
        };
    }

    Table table(int task, double bestRate, int replicas) {
        TableBuilder table = new TableBuilder("blocked", "The task in the way")
                .column("task", "Task")
                .column("bestRate", "Best rate", display.rate())
                .column("replicas", "Replicas");
        table.row(problem.tasks().get(task).name(), bestRate, replicas);
        return table.build();
    }

    private String remedy(int position) {
        SchedulingProblem.Task task = problem.tasks().get(position);
        long able = IntStream.range(0, problem.processors().size())
                .filter(task.wcet()::runsOn)
                .count();
        String first;
        if (task.demands().isVoter()) {
            first = "Shorten the vote";
        } else if (task.demands().replication() instanceof Demands.Voted) {
            first = "Give it a stronger scheme";
        } else if (able > goal.maxReplicas()) {
            first = "Allow more replicas than " + goal.maxReplicas();
        } else {
            first = able < problem.processors().size() ? "Let more processors run it" : "Add processors";
        }
        return first + ", use more reliable hardware, or relax the objective.";
    }

    private String task(int task) {
        return "task '" + problem.tasks().get(task).name() + "'";
    }

    private static String replicas(int count) {
        return count + (count == 1 ? " replica" : " replicas");
    }

    private String opening() {
        return "The objective of " + display.rateText(goal.gsfr().orElseThrow()) + " cannot be reached: ";
    }
}
