package dev.redoubt.analysis.scheduling;

import dev.redoubt.analysis.spi.TableBuilder;
import dev.redoubt.core.result.Table;
import dev.redoubt.core.units.Unit;
import dev.redoubt.scheduling.Block;
import dev.redoubt.scheduling.Schedule;
import dev.redoubt.scheduling.SchedulingProblem;
import dev.redoubt.scheduling.Slot;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/** The tables of one schedule. */
record ScheduleTables(SchedulingProblem problem, Schedule schedule, Display display) {
    List<Table> all() {
        return List.of(processors(), replication(), slots());
    }

    private Table slots() {
        Unit time = display.time(schedule.length());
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
        for (Slot slot : schedule.slots().stream()
                .sorted(Comparator.comparingDouble(Slot::start))
                .toList()) {
            if (slot instanceof Slot.Replica r) {
                table.row(
                        "replica",
                        task(r.task()),
                        null,
                        null,
                        processor(r.processor()),
                        null,
                        null,
                        r.start(),
                        r.end(),
                        r.block(),
                        r.branch());
            } else if (slot instanceof Slot.Transfer t) {
                String link = problem.links().get(t.link()).name();
                table.row(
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
                        t.branch());
            } else if (slot instanceof Slot.Routing r) {
                table.row(
                        "routing",
                        null,
                        source(r.flow()),
                        target(r.flow()),
                        processor(r.processor()),
                        null,
                        null,
                        r.start(),
                        r.end(),
                        null,
                        null);
            }
        }
        return table.build();
    }

    private Table replication() {
        TableBuilder table = new TableBuilder("replication", "Replication by task")
                .column("task", "Task")
                .column("replicas", "Replicas")
                .column("processors", "Processors")
                .column("gsfr", "GSFR of its block", display.rate())
                .column("unreliability", "Unreliability of its block");
        for (Block block : schedule.blocks().stream()
                .sorted(Comparator.comparingInt(Block::task))
                .toList()) {
            String processors = block.processors().stream().map(this::processor).collect(Collectors.joining(", "));
            table.row(task(block.task()), block.processors().size(), processors, block.gsfr(), block.unreliability());
        }
        return table.build();
    }

    private Table processors() {
        int count = problem.processors().size();
        int[] replicas = new int[count];
        double[] busy = new double[count];
        for (Block block : schedule.blocks()) {
            for (int processor : block.processors()) {
                replicas[processor]++;
                busy[processor] += problem.tasks().get(block.task()).wcet().on(processor);
            }
        }
        TableBuilder table = new TableBuilder("processors", "Replication by processor")
                .column("processor", "Processor")
                .column("failureRate", "Failure rate", display.rate())
                .column("replicas", "Replicas held")
                .column("busy", "Busy", display.time(schedule.length()))
                .column("aorp", "Mean replicas of its tasks (AORP)");
        for (int processor = 0; processor < count; processor++) {
            Double aorp = replicas[processor] == 0 ? null : schedule.replicationOn(processor);
            table.row(
                    processor(processor),
                    problem.processors().get(processor).failureRate(),
                    replicas[processor],
                    busy[processor],
                    aorp);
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
