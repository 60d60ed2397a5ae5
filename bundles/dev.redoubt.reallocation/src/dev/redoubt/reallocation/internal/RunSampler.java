package dev.redoubt.reallocation.internal;

import dev.redoubt.core.Progress;
import dev.redoubt.core.distribution.Distribution;
import dev.redoubt.reallocation.Cluster;
import dev.redoubt.reallocation.Coupling;
import dev.redoubt.reallocation.Plan;
import dev.redoubt.reallocation.RiskGroup;
import dev.redoubt.reallocation.Transfer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Simulates runs of a plan, task by task, as a check on the lattices that shares none of their approximations. Servers
 * meet only through batches, so each is followed on its own clock.
 */
public final class RunSampler {
    private final Cluster cluster;
    private final Plan plan;
    private final Coupling coupling;
    private final UniformRandomProvider random;
    private final Progress progress;
    private final List<RiskGroup> events;
    private final List<double[]> hits;
    private final List<Plan.Duty> duties;
    private final List<DoubleSupplier> eventTimes;
    private final List<DoubleSupplier> services;
    private final List<DoubleSupplier> lifetimes;
    private final Map<Plan.Move, DoubleSupplier> delays = new HashMap<>();
    private final DoubleSupplier notices;
    private final double[] crashes;
    private final double[] lives;
    private final double[] clocks;
    private int served;

    /**
     * One run.
     *
     * @param event its position in {@link Cluster#events}
     * @param completion when the last task would have been served if nothing had failed
     * @param lostAnyway whether a task would have been lost without the event, all other times being the same
     */
    public record Run(int event, int served, double completion, boolean lostAnyway) {}

    /** A batch that stays at its sender, and whether it would have without the event. */
    private record Withheld(Plan.Move batch, boolean anyway) {}

    public RunSampler(Cluster cluster, Plan plan, Coupling coupling, UniformRandomProvider random, Progress progress) {
        this.cluster = cluster;
        this.plan = plan;
        this.coupling = coupling;
        this.random = random;
        this.progress = progress;
        events = cluster.events();
        hits = events.stream()
                .map(event -> coupling.hits(event, cluster.size()))
                .toList();
        duties = plan.duties(cluster);
        eventTimes = events.stream().map(event -> event.time().sampler(random)).toList();
        services = cluster.servers().stream()
                .map(server -> server.service().sampler(random))
                .toList();
        lifetimes = cluster.servers().stream()
                .map(server -> orNever(server.lifetime(), random))
                .toList();
        notices = orNever(cluster.notice(), random);
        crashes = new double[cluster.size()];
        lives = new double[cluster.size()];
        clocks = new double[cluster.size()];
    }

    public Run play() {
        int event = drawCrashes();
        served = 0;
        double completion = 0;
        List<Withheld> withheld = new ArrayList<>();
        // Until when each server would be needed without the event.
        double[] needed = new double[crashes.length];
        for (int i = 0; i < crashes.length; i++) {
            clocks[i] = 0;
            double own = serve(i, duties.get(i).kept(), 0, true);
            double unharmed = own;
            boolean spared = true;
            for (Plan.Move batch : duties.get(i).inbound()) {
                boolean senderAlive = isAlive(batch.from(), plan.instant());
                double notice = notices.getAsDouble();
                boolean warned = crashes[i] + notice < plan.instant();
                boolean warnedAnyway = lives[i] + notice < plan.instant();
                spared &= warnedAnyway;
                if (warned) {
                    withheld.add(new Withheld(batch, warnedAnyway));
                }
                double arrival = plan.instant() + delay(batch);
                unharmed = Math.max(unharmed, arrival) + serve(i, batch.tasks(), arrival, senderAlive && !warned);
            }
            completion = Math.max(completion, unharmed);
            needed[i] = Math.max(spared ? own : unharmed, duties.get(i).holdsUntil());
        }
        for (Withheld each : withheld) {
            double work = serve(each.batch().from(), each.batch().tasks(), plan.instant(), true);
            needed[each.batch().from()] += each.anyway() ? work : 0;
        }
        boolean lostAnyway = IntStream.range(0, lives.length).anyMatch(i -> lives[i] < needed[i] * (1 - Exposure.TIE));
        return new Run(event, served, completion, lostAnyway);
    }

    private int drawCrashes() {
        int event = 0;
        double rest = random.nextDouble() - events.get(0).probability();
        while (rest >= 0 && event + 1 < events.size()) {
            event++;
            rest -= events.get(event).probability();
        }
        DoubleSupplier times = eventTimes.get(event);
        double shared = times.getAsDouble();
        double[] chances = hits.get(event);
        for (int i = 0; i < crashes.length; i++) {
            lives[i] = lifetimes.get(i).getAsDouble();
            crashes[i] = lives[i];
            if (random.nextDouble() < chances[i]) {
                crashes[i] = Math.min(crashes[i], coupling == Coupling.CORRELATED ? shared : times.getAsDouble());
            }
        }
        return event;
    }

    /** Draws the times of some tasks and returns their sum. Only if they arrive does the server work on them. */
    private double serve(int server, int tasks, double arrival, boolean arrives) {
        DoubleSupplier service = services.get(server);
        double start = Math.max(clocks[server], arrival);
        double work = 0;
        for (int task = 0; task < tasks; task++) {
            if (task % 65_536 == 0) {
                progress.checkCancelled();
            }
            work += service.getAsDouble();
            served += arrives && isAlive(server, start + work) ? 1 : 0;
        }
        if (arrives) {
            clocks[server] = start + work;
        }
        return work;
    }

    private boolean isAlive(int server, double time) {
        return crashes[server] >= time * (1 - Exposure.TIE);
    }

    private double delay(Plan.Move batch) {
        Transfer transfer = cluster.transfer();
        return delays.computeIfAbsent(
                        batch, each -> transfer.delay(transfer.meanDelay(each)).sampler(random))
                .getAsDouble();
    }

    private static DoubleSupplier orNever(Optional<Distribution> time, UniformRandomProvider random) {
        return time.map(each -> each.sampler(random)).orElse(() -> Double.POSITIVE_INFINITY);
    }
}
