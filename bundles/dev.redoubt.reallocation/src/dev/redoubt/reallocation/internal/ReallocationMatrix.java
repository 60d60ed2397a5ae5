package dev.redoubt.reallocation.internal;

import dev.redoubt.reallocation.Cluster;
import dev.redoubt.reallocation.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The matrix L and the instant of equation 4 of Pezoa and Hayat (2014), in a form that a search can change: how many
 * tasks of each origin each server serves. Shifts keep each origin's total, which is their constraint 5. Callers keep
 * the entries from falling below 0.
 */
final class ReallocationMatrix {
    private final int[][] tasks;
    private double instant;

    ReallocationMatrix(Cluster cluster, Plan plan) {
        tasks = new int[cluster.size()][cluster.size()];
        instant = plan.instant();
        IntStream.range(0, size())
                .forEach(i -> tasks[i][i] = cluster.servers().get(i).tasks());
        plan.moves().forEach(move -> shift(move.from(), move.from(), move.to(), move.tasks()));
    }

    int size() {
        return tasks.length;
    }

    double instant() {
        return instant;
    }

    void setInstant(double instant) {
        this.instant = instant;
    }

    int tasks(int origin, int server) {
        return tasks[server][origin];
    }

    void add(int origin, int server, int count) {
        tasks[server][origin] += count;
    }

    void shift(int origin, int from, int to, int count) {
        add(origin, from, -count);
        add(origin, to, count);
    }

    /** The batches that a server receives. */
    List<Plan.Move> inbound(int server) {
        List<Plan.Move> moves = new ArrayList<>();
        for (int origin = 0; origin < tasks.length; origin++) {
            if (origin != server && tasks[server][origin] > 0) {
                moves.add(new Plan.Move(origin, server, tasks[server][origin]));
            }
        }
        return moves;
    }

    Plan plan() {
        return new Plan(
                instant,
                IntStream.range(0, size())
                        .boxed()
                        .flatMap(server -> inbound(server).stream())
                        .toList());
    }
}
