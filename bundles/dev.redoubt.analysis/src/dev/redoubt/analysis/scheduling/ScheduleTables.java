package dev.redoubt.analysis.scheduling;

import dev.redoubt.analysis.spi.TableBuilder;
import dev.redoubt.core.result.Table;
import dev.redoubt.core.units.Unit;
import dev.redoubt.scheduling.Block;
import dev.redoubt.scheduling.Schedule;
import dev.redoubt.scheduling.SchedulingProblem;
import dev.redoubt.scheduling.Slot;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The tables of one schedule, with the units in which to show its rates and times. */
record ScheduleTables(SchedulingProblem problem, Schedule schedule, Unit rate, Unit time) {
    List<Table> all() {
        List<Table> tables = new ArrayList<>(List.of(weakestTask(), processors(), replication()));
        if (withDeadlines().findAny().isPresent()) {
            tables.add(deadlines());
        }
        tables.add(slots());
        return tables;
    }

    /** By task, when its last replica ends. */
    static double[] ends(SchedulingProblem problem, Schedule schedule) {
        double[] ends = new double[problem.tasks().size()];
        for (Slot slot : schedule.slots()) {
            if (slot instanceof Slot.Replica replica) {
                ends[replica.task()] = Math.max(ends[replica.task()], replica.end());
            }
        }
        return ends;
    }

    /** The block with the highest rate. */
    Block weakest() {
        return Collections.max(schedule.blocks(), Comparator.comparingDouble(Block::gsfr));
    }

    /** The least time by which a task beats its deadline; empty if none has one. */
    OptionalDouble slack() {
        double[] ends = ends(problem, schedule);
        return withDeadlines().mapToDouble(task -> slack(task, ends[task])).min();
    }

    /** A difference in the last digits is rounding, as it is for the scheduler. */
    private double slack(int task, double end) {
        double deadline = problem.tasks().get(task).demands().deadline();
        return Math.abs(deadline - end) <= 1e-12 * deadline ? 0 : deadline - end;
    }

    private IntStream withDeadlines() {
        return IntStream.range(0, problem.tasks().size())
                .filter(task ->
                        Double.isFinite(problem.tasks().get(task).demands().deadline()));
    }

    private Table deadlines() {
        TableBuilder table = new TableBuilder("deadlines", "Deadlines")
                .column("task", "Task")
                .column("end", "End", time)
                .column("deadline", "Deadline", time)
                .column("slack", "Slack", time);
        double[] ends = ends(problem, schedule);
        withDeadlines()
                .forEach(task -> table.row(
                        task(task),
                        ends[task],
                        problem.tasks().get(task).demands().deadline(),
                        slack(task, ends[task])));
        return table.build();
    }

    /** The tasks of one block share its figures. The last of them is named, since lanes fail more towards their end. */
    private Table weakestTask() {
        Block block = weakest();
        TableBuilder table = new TableBuilder("weakest", "The least reliable task")
                .column("task", "Task")
                .column("replicas", "Replicas")
                .column("gsfr", "GSFR of its block", rate)
                .column("blockTasks", "Tasks in its block");
        int count = block.members().size();
        table.row(task(block.members().get(count - 1).task()), block.branches(), block.gsfr(), count);
        return table.buildSummary();
    }

    private Table slots() {
        TableBuilder table = new TableBuilder("slots", "Slots")
                .column("kind", "Kind")
                .column("task", "Task")
                .column("source", "Source")
                .column("target", "Target")
                .column("resource", "Resource")
                .column("from", "From")
                .column("to", "To")
                .column("start", "Start", time)
                .column("end", "End", time)
                .column("block", "Block")
                .column("branch", "Branch");
        boolean votes = schedule.blocks().stream().anyMatch(block -> block.quorum() > 1);
        if (votes) {
            table.column("quorum", "Branches needed");
        }
        schedule.slots().stream()
                .sorted(Comparator.comparingDouble(Slot::start))
                .map(this::cells)
                .forEach(cells -> table.row(votes ? cells : Arrays.copyOf(cells, cells.length - 1)));
        return table.build();
    }

    private @Nullable Object[] cells(Slot slot) {
        if (slot instanceof Slot.Replica r) {
            String on = processor(r.processor());
            int quorum = schedule.blocks().get(r.block()).quorum();
            return new @Nullable Object[] {
                "replica", task(r.task()), null, null, on, null, null, r.start(), r.end(), r.block(), r.branch(), quorum
            };
        }
        if (slot instanceof Slot.Transfer t) {
            String link = problem.links().get(t.link()).name();
            int quorum = schedule.blocks().get(t.block()).quorum();
            return new @Nullable Object[] {
                "transfer",
                null,
                source(t.flow()),
                target(t.flow()),
                link,
                processor(t.from()),
                processor(t.to()),
                t.start(),
                t.end(),
                t.block(),
                t.branch(),
                quorum
            };
        }
        Slot.Routing r = (Slot.Routing) slot;
        String on = processor(r.processor());
        return new @Nullable Object[] {
            "routing", null, source(r.flow()), target(r.flow()), on, null, null, r.start(), r.end(), null, null, null
        };
    }

    private Table replication() {
        TableBuilder table = new TableBuilder("replication", "Replication by task")
                .column("task", "Task")
                .column("replicas", "Replicas")
                .column("processors", "Processors")
                .column("block", "Block")
                .column("gsfr", "GSFR of its block", rate)
                .column("unreliability", "Unreliability of its block");
        Object[][] rows = new Object[problem.tasks().size()][];
        for (int index = 0; index < schedule.blocks().size(); index++) {
            Block block = schedule.blocks().get(index);
            for (Block.Member member : block.members()) {
                String processors =
                        member.processors().stream().map(this::processor).collect(Collectors.joining(", "));
                rows[member.task()] = new Object[] {
                    task(member.task()), block.branches(), processors, index, block.gsfr(), block.unreliability()
                };
            }
        }
        Arrays.stream(rows).forEach(table::row);
        return table.build();
    }

    private Table processors() {
        int count = problem.processors().size();
        int[] replicas = new int[count];
        double[] busy = new double[count];
        for (Slot slot : schedule.slots()) {
            if (slot instanceof Slot.Replica r) {
                replicas[r.processor()]++;
                busy[r.processor()] += problem.tasks().get(r.task()).wcet().on(r.processor());
            }
        }
        TableBuilder table = new TableBuilder("processors", "Replication by processor")
                .column("processor", "Processor")
                .column("failureRate", "Failure rate", rate)
                .column("replicas", "Replicas held")
                .column("busy", "Busy", time)
                .column("aorp", "Mean replicas of its tasks (AORP)");
        for (int processor = 0; processor < count; processor++) {
            double aorp = schedule.replicationOn(processor);
            table.row(
                    processor(processor),
                    problem.processors().get(processor).failureRate(),
                    replicas[processor],
                    busy[processor],
                    Double.isNaN(aorp) ? null : aorp);
        }
        return table.build();
    }

    private String task(int task) {
        return problem.tasks().get(task).name();
    }

    private String source(int flow) {
        return task(problem.flows().get(flow).source());
    }

    private String target(int flow) {
        return task(problem.flows().get(flow).target());
    }

    private String processor(int processor) {
        return problem.processors().get(processor).name();
    }
}
