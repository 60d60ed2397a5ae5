package dev.redoubt.multiprocessor.internal.machine;

import dev.redoubt.core.distribution.Exponential;
import dev.redoubt.core.distribution.Times;
import dev.redoubt.multiprocessor.Multiprocessor;
import dev.redoubt.multiprocessor.TaskType;
import dev.redoubt.multiprocessor.internal.strata.Strata;
import dev.redoubt.multiprocessor.internal.strata.Stratum;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * The task types, with the sources of their times. Where there are outliers, a task's stratum is drawn first and its
 * times within it, and all types arrive in one stream.
 */
final class Load {
    private final TaskType[] types;
    private final UniformRandomProvider random;
    private final Outliers outliers;
    private final List<Stratum> strata;
    private final boolean stratified;
    private final int replicas;
    private final double speed;
    private final double meanGap;
    /** Of the ordinary tasks, by type. */
    private final double[] cumulativeShares;
    /** The longest time of an ordinary task, by type. */
    private final double[] ceilings;

    private final DoubleSupplier[] services;
    private final DoubleSupplier[] gaps;
    private final boolean replayed;

    Load(Multiprocessor system, Strata sorted, Outliers outliers, UniformRandomProvider random) {
        this.random = random;
        this.outliers = outliers;
        types = system.workload().toArray(TaskType[]::new);
        strata = sorted.outliers();
        stratified = !strata.isEmpty();
        replicas = system.scheme().firstPhase();
        speed = system.speed();
        meanGap = sorted.flow().gap();
        cumulativeShares = new double[types.length];
        ceilings = new double[types.length];
        for (Stratum stratum : sorted.all()) {
            if (stratified && !strata.contains(stratum)) {
                cumulativeShares[stratum.type()] += stratum.share();
                ceilings[stratum.type()] = stratum.band().most();
            }
        }
        if (!stratified) {
            Arrays.setAll(cumulativeShares, type -> types[type].share());
        }
        Arrays.parallelPrefix(cumulativeShares, Double::sum);
        services = new DoubleSupplier[types.length];
        gaps = new DoubleSupplier[system.isSaturated() ? 0 : stratified ? 1 : types.length];
        replayed = system.times().anyMatch(Times.Replayed.class::isInstance);
        start();
    }

    /** Takes every trace back to its first entry. */
    void rewind() {
        if (replayed) {
            start();
        }
    }

    /** The streams of arrivals. */
    int streams() {
        return gaps.length;
    }

    TaskType type(Task task) {
        return types[task.type];
    }

    double gap(int stream) {
        return gaps[stream].getAsDouble();
    }

    /** Puts the next task of a stream, or of a saturated load, into the backlog. */
    Task admit(int stream, Backlog backlog, double now) {
        int outlier = stratified ? outliers.next() : Outliers.ORDINARY;
        if (outlier == Outliers.ORDINARY) {
            return backlog.admit(gaps.length > 1 ? stream : drawType(), now, replicas);
        }
        Stratum stratum = strata.get(outlier);
        Task task = backlog.admit(stratum.type(), now, replicas);
        task.times = stratum.draw(random);
        outliers.enter(task, Arrays.stream(task.times).max().orElseThrow() / speed);
        return task;
    }

    /** The time, at the speed 1, of a task's replica at a position; a diagnostic one comes after all others. */
    double service(Task task, int position) {
        if (position == 0 || types[task.type].independent()) {
            task.service = stratified ? withinStratum(task, position) : services[task.type].getAsDouble();
        }
        return task.service;
    }

    private double withinStratum(Task task, int position) {
        if (position < task.times.length) {
            return task.times[position];
        }
        double time = services[task.type].getAsDouble();
        while (position < replicas && task.times.length == 0 && time > ceilings[task.type]) {
            time = services[task.type].getAsDouble();
        }
        if (time > ceilings[task.type]) {
            outliers.enter(task, time / speed);
        }
        return time;
    }

    private int drawType() {
        int last = types.length - 1;
        if (last == 0) {
            return 0;
        }
        double draw = random.nextDouble() * cumulativeShares[last];
        int type = 0;
        while (type < last && draw >= cumulativeShares[type]) {
            type++;
        }
        return type;
    }

    private void start() {
        for (int i = 0; i < types.length; i++) {
            services[i] = types[i].service().start(random);
            if (i < gaps.length) {
                gaps[i] = gaps.length < types.length
                        ? new Exponential(meanGap).sampler(random)
                        : types[i].arrivals().orElseThrow().start(random);
            }
        }
    }
}
