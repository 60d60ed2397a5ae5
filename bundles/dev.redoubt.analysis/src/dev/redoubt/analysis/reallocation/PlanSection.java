package dev.redoubt.analysis.reallocation;

import dev.redoubt.analysis.spi.ResultBuilder;
import dev.redoubt.analysis.spi.TableBuilder;
import dev.redoubt.core.result.Table;
import dev.redoubt.core.units.Unit;
import dev.redoubt.reallocation.Cluster;
import dev.redoubt.reallocation.Plan;
import dev.redoubt.reallocation.Server;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Who holds how many tasks, and the matrix of batches. */
record PlanSection(Cluster cluster, Plan plan, Unit time) {
    /** More receivers than this do not fit side by side. */
    private static final int MOST_COLUMNS = 24;

    void addTo(ResultBuilder result) {
        TableBuilder servers = new TableBuilder("servers", "Tasks of each processor")
                .column("processor", "Processor")
                .column("initial", "At first")
                .column("sent", "Sent")
                .column("received", "Received")
                .column("tasks", "To serve")
                .column("work", "Mean work", time);
        List<Plan.Duty> duties = plan.duties(cluster);
        for (int i = 0; i < duties.size(); i++) {
            Server server = cluster.servers().get(i);
            Plan.Duty duty = duties.get(i);
            servers.row(
                    server.name(),
                    server.tasks(),
                    server.tasks() - duty.kept(),
                    duty.tasks() - duty.kept(),
                    duty.tasks(),
                    duty.tasks() * server.service().mean());
        }
        result.table(servers.build());
        if (plan.moves().isEmpty()) {
            return;
        }
        List<Integer> receivers =
                plan.moves().stream().map(Plan.Move::to).distinct().sorted().toList();
        Map<Integer, Map<Integer, Integer>> rows = new TreeMap<>();
        plan.moves()
                .forEach(move -> rows.computeIfAbsent(move.from(), unused -> new TreeMap<>())
                        .put(move.to(), move.tasks()));
        if (receivers.size() <= MOST_COLUMNS) {
            result.table(matrix(rows, receivers));
        }
        TableBuilder moves = new TableBuilder("moves", "Batches")
                .column("from", "From")
                .column("to", "To")
                .column("tasks", "Tasks");
        rows.forEach((from, row) -> row.forEach((to, tasks) -> moves.row(name(from), name(to), tasks)));
        result.table(moves.build());
    }

    private Table matrix(Map<Integer, Map<Integer, Integer>> rows, List<Integer> receivers) {
        TableBuilder matrix = new TableBuilder("matrix", "Reallocation matrix").column("from", "From");
        receivers.forEach(to -> matrix.column("to " + name(to), "to " + name(to)));
        rows.forEach((from, row) -> matrix.row(Stream.concat(
                        Stream.of(name(from)), receivers.stream().map(to -> row.getOrDefault(to, 0)))
                .toArray()));
        return matrix.build();
    }

    private String name(int server) {
        return cluster.servers().get(server).name();
    }
}
