package dev.redoubt.reallocation.internal;

import dev.redoubt.core.Progress;
import dev.redoubt.core.distribution.Distribution;
import dev.redoubt.reallocation.Cluster;
import dev.redoubt.reallocation.Coupling;
import dev.redoubt.reallocation.RiskGroup;
import dev.redoubt.reallocation.Server;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Judges with each finishing time reduced to three values of the right mean and variance, and without failure notices.
 * A trial costs only the servers that it changes and the events that threaten them.
 */
final class MomentSurrogate implements SurrogateObjective {
    /** The batches and members visited after which it is spent. */
    private static final long BUDGET = 6_000_000;

    private static final double[] WEIGHTS = {1.0 / 6, 2.0 / 3, 1.0 / 6};

    /** A certain loss counts as this, so that one server fewer that is sure to crash shows as progress. */
    private static final double ALMOST_SURE = 1 - 1e-12;

    private final Cluster cluster;
    private final Progress progress;
    private final List<RiskGroup> events;
    private final List<RiskEvent> threats;
    private final List<List<Integer>> eventsOf;
    private final List<Moments> services;
    private final Moments perTask;
    private final Exposure[] exposures;
    private final double[] hazards;
    private final double[] losses;
    private final Deque<Runnable> undoing = new ArrayDeque<>();
    private long spent;

    private record Arrival(int tasks, double delay) {}

    private record Moments(double mean, double variance) {
        static Moments of(Distribution time) {
            return new Moments(time.mean(), time.variance());
        }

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

    /** Its first trial must name every server as changed. */
    MomentSurrogate(Cluster cluster, Progress progress) {
        this.cluster = cluster;
        this.progress = progress;
        int size = cluster.size();
        events = cluster.risks().stream()
                .filter(event -> event.probability() > 0)
                .toList();
        threats = events.stream()
                .map(event -> RiskEvent.of(event, size, Coupling.CORRELATED))
                .toList();
        eventsOf = Stream.<List<Integer>>generate(ArrayList::new).limit(size).toList();
        IntStream.range(0, events.size())
                .forEach(e ->
                        threats.get(e).members().forEach(i -> eventsOf.get(i).add(e)));
        services = cluster.servers().stream()
                .map(server -> Moments.of(server.service()))
                .toList();
        perTask = Moments.of(cluster.transfer().perTask());
        exposures = new Exposure[size];
        hazards = new double[size];
        losses = new double[events.size()];
    }

    /** Minus the logarithm of the reliability, which still tells plans apart where the unreliability rounds to 1. */
    @Override
    public double judge(ReallocationMatrix matrix, int... changed) {
        progress.checkCancelled();
        undoing.clear();
        for (int server : changed) {
            Exposure exposure = exposures[server];
            double hazard = hazards[server];
            undoing.push(() -> {
                exposures[server] = exposure;
                hazards[server] = hazard;
            });
            exposures[server] = exposure(matrix, server);
            hazards[server] = hazard(exposures[server].ownLoss());
        }
        IntStream.of(changed)
                .flatMap(server -> eventsOf.get(server).stream().mapToInt(Integer::intValue))
                .distinct()
                .forEach(e -> {
                    double loss = losses[e];
                    undoing.push(() -> losses[e] = loss);
                    losses[e] = events.get(e).probability() * threats.get(e).loss(i -> exposures[i], progress);
                    spent += 2L * events.get(e).members().size();
                });
        spent += (hazards.length + losses.length) / 32;
        return FailureNotices.sum(hazards) + hazard(FailureNotices.sum(losses));
    }

    @Override
    public void undo() {
        undoing.forEach(Runnable::run);
    }

    @Override
    public boolean isSpent() {
        return spent >= BUDGET;
    }

    private static double hazard(double loss) {
        return -StrictMath.log1p(-Math.min(ALMOST_SURE, loss));
    }

    private Exposure exposure(ReallocationMatrix matrix, int server) {
        List<Arrival> arrivals = matrix.inbound(server).stream()
                .map(batch -> new Arrival(batch.tasks(), cluster.transfer().meanDelay(batch)))
                .sorted(Comparator.comparingDouble(Arrival::delay))
                .toList();
        spent += 3 + arrivals.size() / 3 + matrix.size() / 128;
        Moments service = services.get(server);
        Moments finish = new Moments(0, 0).plus(service, matrix.tasks(server, server));
        for (Arrival batch : arrivals) {
            double factor = perTask.mean() > 0 ? batch.delay() / perTask.mean() : 0;
            finish = finish.max(new Moments(matrix.instant() + batch.delay(), factor * factor * perTask.variance()))
                    .plus(service, batch.tasks());
        }
        Server own = cluster.servers().get(server);
        double least = matrix.tasks(server, server) < own.tasks() ? matrix.instant() : 0;
        double reach = Math.min(finish.mean(), Math.sqrt(3 * finish.variance()));
        double[] times = {finish.mean() - reach, finish.mean(), finish.mean() + reach};
        Arrays.setAll(times, k -> Math.max(least, times[k]));
        return new Exposure(times, WEIGHTS, own.lifetime());
    }
}
