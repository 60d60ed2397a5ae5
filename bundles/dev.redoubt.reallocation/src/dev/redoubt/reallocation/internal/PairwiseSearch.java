package dev.redoubt.reallocation.internal;

import dev.redoubt.core.Progress;
import dev.redoubt.core.distribution.Distribution;
import dev.redoubt.reallocation.Cluster;
import dev.redoubt.reallocation.Coupling;
import dev.redoubt.reallocation.Plan;
import dev.redoubt.reallocation.RiskGroup;
import dev.redoubt.reallocation.Server;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Improves a matrix one pair of servers at a time, with ever smaller numbers of tasks. A trial is judged by its effect
 * on the whole cluster, with each finishing time reduced to three values of the right mean and variance. That is only a
 * guide: the caller must judge the result by a real method.
 */
public final class PairwiseSearch {
    /** The trials times their cost after which the search settles for what it has. */
    private static final long BUDGET = 12_000_000;

    private static final double[] WEIGHTS = {1.0 / 6, 2.0 / 3, 1.0 / 6};

    private final Cluster cluster;
    private final double instant;
    private final Progress progress;
    private final List<RiskGroup> events;
    private final List<double[]> hits;
    private final List<Moments> services;
    private final Moments perTask;
    private final long trialCost;

    /** By origin and then by the server that serves them. */
    private final int[][] tasks;

    private final Exposure[] exposures;
    private double loss;
    private long spent;

    private record Arrival(int tasks, double delay) {}

    private record Moments(double mean, double variance) {
        Moments plus(Moments term, int count) {
            return new Moments(mean + count * term.mean, variance + count * term.variance);
        }

        /** Of the greater of two normal values, with a logistic curve in place of the normal one. */
        Moments max(Moments other) {
            double spread = Math.sqrt(variance + other.variance);
            double lead = mean - other.mean;
            if (Math.abs(lead) >= 4 * spread) {
                return lead > 0 ? this : other;
            }
            double score = lead / spread;
            double first = 1 / (1 + StrictMath.exp(-score * (1.5976 + 0.070566 * score * score)));
            double density = spread * StrictMath.exp(-score * score / 2) / Math.sqrt(2 * Math.PI);
            double gain = lead * first + density;
            double square = (lead * lead + variance) * first + other.variance * (1 - first) + lead * density;
            return new Moments(other.mean + gain, Math.max(0, square - gain * gain));
        }
    }

    public PairwiseSearch(Cluster cluster, Plan start, Progress progress) {
        this.cluster = cluster;
        this.progress = progress;
        instant = start.instant();
        int size = cluster.size();
        events = cluster.events().stream()
                .filter(event -> event.probability() > 0)
                .toList();
        hits = events.stream()
                .map(event -> Coupling.CORRELATED.hits(event, size))
                .toList();
        services = cluster.servers().stream()
                .map(server -> moments(server.service()))
                .toList();
        perTask = moments(cluster.transfer().perTask());
        trialCost = size
                + events.stream()
                        .mapToLong(event -> 3L * event.members().size())
                        .sum();
        tasks = new int[size][size];
        List<Plan.Duty> duties = start.duties(cluster);
        IntStream.range(0, size).forEach(i -> tasks[i][i] = duties.get(i).kept());
        start.moves().forEach(move -> tasks[move.from()][move.to()] += move.tasks());
        exposures = new Exposure[size];
    }

    public Plan run() {
        Arrays.setAll(exposures, this::exposure);
        loss = loss();
        for (int step = Integer.highestOneBit(cluster.tasks()); step > 0; step /= 2) {
            for (int round = 0; round < 8; round++) {
                if (!sweep(step)) {
                    break;
                }
            }
        }
        List<Plan.Move> moves = new ArrayList<>();
        for (int from = 0; from < tasks.length; from++) {
            for (int to = 0; to < tasks.length; to++) {
                moves.add(new Plan.Move(from, to, from == to ? 0 : tasks[from][to]));
            }
        }
        return new Plan(instant, moves);
    }

    private boolean sweep(int step) {
        double before = loss;
        for (int origin = 0; origin < tasks.length; origin++) {
            for (int from = 0; from < tasks.length; from++) {
                // A much smaller batch has been tried as a whole at a larger step, and will be again at a smaller one.
                for (int to = 0; to < tasks.length && tasks[origin][from] > step / 2 && spent < BUDGET; to++) {
                    if (to != from) {
                        attempt(origin, from, to, Math.min(step, tasks[origin][from]));
                    }
                }
            }
        }
        return loss < before * (1 - 1e-4);
    }

    private void attempt(int origin, int from, int to, int count) {
        spent += trialCost;
        Exposure[] before = exposures.clone();
        tasks[origin][from] -= count;
        tasks[origin][to] += count;
        for (int server : new int[] {origin, from, to}) {
            exposures[server] = exposure(server);
        }
        double trial = loss();
        if (trial < loss * (1 - 1e-9)) {
            loss = trial;
        } else {
            tasks[origin][from] += count;
            tasks[origin][to] -= count;
            System.arraycopy(before, 0, exposures, 0, before.length);
        }
    }

    private Exposure exposure(int server) {
        List<Arrival> arrivals = new ArrayList<>();
        for (int origin = 0; origin < tasks.length; origin++) {
            int batch = tasks[origin][server];
            if (origin != server && batch > 0) {
                arrivals.add(new Arrival(batch, cluster.transfer().meanDelay(new Plan.Move(origin, server, batch))));
            }
        }
        arrivals.sort(Comparator.comparingDouble(Arrival::delay));
        Moments service = services.get(server);
        Moments finish = new Moments(0, 0).plus(service, tasks[server][server]);
        for (Arrival batch : arrivals) {
            double factor = perTask.mean() > 0 ? batch.delay() / perTask.mean() : 0;
            finish = finish.max(new Moments(instant + batch.delay(), factor * factor * perTask.variance()))
                    .plus(service, batch.tasks());
        }
        Server own = cluster.servers().get(server);
        double least = tasks[server][server] < own.tasks() ? instant : 0;
        double reach = Math.min(finish.mean(), Math.sqrt(3 * finish.variance()));
        double[] times = {finish.mean() - reach, finish.mean(), finish.mean() + reach};
        Arrays.setAll(times, k -> Math.max(least, times[k]));
        return new Exposure(times, WEIGHTS, own.lifetime());
    }

    private double loss() {
        Losses losses = new Losses(Arrays.asList(exposures), progress);
        double sum = 0;
        for (int e = 0; e < events.size(); e++) {
            sum += events.get(e).probability() * losses.given(events.get(e).time(), hits.get(e), Coupling.CORRELATED);
        }
        return sum;
    }

    private static Moments moments(Distribution time) {
        return new Moments(time.mean(), time.variance());
    }
}
