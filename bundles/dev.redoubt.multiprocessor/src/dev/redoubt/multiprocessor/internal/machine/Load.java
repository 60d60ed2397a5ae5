package dev.redoubt.multiprocessor.internal.machine;

import dev.redoubt.core.distribution.Times;
import dev.redoubt.multiprocessor.Multiprocessor;
import dev.redoubt.multiprocessor.TaskType;
import java.util.Arrays;
import java.util.function.DoubleSupplier;
import org.apache.commons.rng.UniformRandomProvider;

/** The task types, with the sources of their times. */
final class Load {
    private final TaskType[] types;
    private final double speed;
    private final UniformRandomProvider random;
    private final double[] cumulativeShares;
    private final DoubleSupplier[] services;
    private final DoubleSupplier[] gaps;
    private final boolean replayed;

    Load(Multiprocessor system, UniformRandomProvider random) {
        this.random = random;
        types = system.workload().toArray(TaskType[]::new);
        speed = system.speed();
        cumulativeShares =
                system.workload().stream().mapToDouble(TaskType::share).toArray();
        Arrays.parallelPrefix(cumulativeShares, Double::sum);
        services = new DoubleSupplier[types.length];
        gaps = new DoubleSupplier[types.length];
        replayed = system.times().anyMatch(Times.Replayed.class::isInstance);
        start();
    }

    /** Takes every trace back to its first entry. */
    void rewind() {
        if (replayed) {
            start();
        }
    }

    int types() {
        return types.length;
    }

    TaskType type(Task task) {
        return types[task.type];
    }

    /** The type of the next task of a saturated load. */
    int drawType() {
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

    double gap(int type) {
        return gaps[type].getAsDouble();
    }

    /** The time of a task's next replica. */
    double service(Task task, boolean first) {
        if (first || types[task.type].independent()) {
            task.service = services[task.type].getAsDouble() / speed;
        }
        return task.service;
    }

    private void start() {
        for (int i = 0; i < types.length; i++) {
            services[i] = types[i].service().start(random);
            gaps[i] = types[i].arrivals().map(times -> times.start(random)).orElse(() -> Double.POSITIVE_INFINITY);
        }
    }
}
