package dev.redoubt.multiprocessor.internal.run;

import dev.redoubt.multiprocessor.Multiprocessor;
import dev.redoubt.multiprocessor.internal.machine.Machine;
import dev.redoubt.multiprocessor.internal.machine.Outliers;
import dev.redoubt.multiprocessor.internal.strata.Flow;
import dev.redoubt.multiprocessor.internal.strata.Strata;
import dev.redoubt.multiprocessor.internal.strata.Stratum;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Importance sampling of outliers: makes them likelier where a fault would meet them. Each stratum that matters has a
 * channel, whose factor the pilots fit like that of a fault.
 *
 * <p>Without an error pending, that is just before the next fault, whose time is known and can no longer change. With
 * a lasting fault in service or blame still fresh, it is at any time, as a long task then prolongs the danger.
 */
public final class OutlierBias implements Outliers.Draw {
    /** Where outliers are made likelier. */
    enum Aim {
        NOWHERE,
        BEFORE_FAULT,
        EVERYWHERE
    }

    /** A stratum with a smaller part of the risks and of the time has no channel. */
    private static final double NEGLIGIBLE = 1e-4;

    /** Nor has one during which more tasks than this would be simulated, or pile up. */
    private static final double MOST_TASKS = 30_000;

    /** Pilots try a stratum less often if it costs more tasks than this. */
    private static final double CHEAP_TASKS = 300;

    private final Machine machine;
    private final Faults faults;
    private final Likelihood likelihood;
    private final UniformRandomProvider random;
    /** By channel, the position of its stratum among the outliers. */
    private final int[] favoured;
    /** By outlier: its channel or -1, and how long before a fault it must start to meet it. */
    private final int[] channels;

    private final double[] leads;
    /** By outlier: how many times its lead is longer than {@link #near}, if its replicas differ in time; or else 1. */
    private final double[] stretches;
    /** The time after the start of a task in which its short replicas run. A jump ends before it. */
    private final double near;

    private final boolean independent;
    private final boolean lockstep;

    private final double[] shares;
    /** The shares that are left to draw from once the channels have been tried. */
    private final double[] rest;

    private final Outliers.Draw truth;
    private Aim aim = Aim.NOWHERE;

    OutlierBias(Multiprocessor system, Strata strata, Machine machine, Faults faults, UniformRandomProvider random) {
        this.machine = machine;
        this.faults = faults;
        this.random = random;
        likelihood = faults.likelihood();
        List<Stratum> outliers = strata.outliers();
        favoured = favoured(system, strata);
        channels = new int[outliers.size()];
        Arrays.fill(channels, -1);
        for (int channel = 0; channel < favoured.length; channel++) {
            channels[favoured[channel]] = channel;
        }
        // What a long task holds up is exposed for longer, and its own start can be held up.
        double wait = strata.holdsUpOthers() ? 4 * strata.flow().service() : 0;
        double aftermath = strata.holdsUpOthers() && system.diagnosis().isPresent() ? 3 : 1;
        leads = outliers.stream()
                .mapToDouble(stratum -> wait + aftermath * stratum.reach() / system.speed())
                .toArray();
        near = Flow.SETTLING / 2 * strata.flow().service();
        stretches = IntStream.range(0, leads.length)
                .mapToDouble(i -> outliers.get(i).draws() > 1 ? Math.max(1, leads[i] / near) : 1)
                .toArray();
        independent = outliers.stream().anyMatch(stratum -> stratum.draws() > 1);
        lockstep = strata.isLockstep();
        shares = outliers.stream().mapToDouble(Stratum::share).toArray();
        rest = new double[shares.length];
        truth = machine.outliers().drawBy(this);
    }

    /** By channel, how many of its outliers the pilots try in one visit. Together that is one at most. */
    public static double[] exploring(Multiprocessor system, Strata strata) {
        List<Stratum> chosen = Arrays.stream(favoured(system, strata))
                .mapToObj(strata.outliers()::get)
                .toList();
        double all = Math.max(1, Strata.sum(chosen, stratum -> Math.sqrt(importance(system, stratum))));
        return chosen.stream()
                .mapToDouble(stratum -> Math.sqrt(importance(system, stratum))
                        / all
                        * Math.min(1, Math.sqrt(CHEAP_TASKS / cost(system, strata, stratum))))
                .toArray();
    }

    private static int[] favoured(Multiprocessor system, Strata strata) {
        List<Stratum> outliers = strata.outliers();
        return IntStream.range(0, outliers.size())
                .filter(i -> importance(system, outliers.get(i)) > NEGLIGIBLE
                        && cost(system, strata, outliers.get(i)) < MOST_TASKS)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -importance(system, outliers.get(i))))
                .limit(Situations.OUTLIER_CHANNELS)
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private static double importance(Multiprocessor system, Stratum stratum) {
        double time = stratum.share() * stratum.length() / system.speed() / system.meanService();
        return Math.max(time, Math.max(stratum.risk(), stratum.deception()));
    }

    private static double cost(Multiprocessor system, Strata strata, Stratum stratum) {
        double gap =
                system.isSaturated() ? strata.flow().service() : strata.flow().gap();
        return strata.isLockstep() ? 1 : stratum.length() / system.speed() / gap;
    }

    void aim(Aim where) {
        aim = where;
    }

    /** How long before a fault an outlier is made likelier. */
    double lead(int outlier) {
        return leads[outlier];
    }

    /** The cell that raises an outlier's rate, with so much time left until the next fault; -1 if none does. */
    int cell(int outlier, double left) {
        boolean aimed = aim == Aim.EVERYWHERE || (aim == Aim.BEFORE_FAULT && left <= leads[outlier]);
        return aimed && channels[outlier] >= 0 ? faults.cell(Situations.outlier(channels[outlier])) : -1;
    }

    /**
     * What the factor of that cell is divided by. One long replica among short ones counts most if it starts so near to
     * the fault that its siblings can be struck too.
     */
    double stretch(int outlier, double left) {
        return aim == Aim.BEFORE_FAULT && left > near ? stretches[outlier] : 1;
    }

    /** Tries the channels in turn, each with its chance given that the earlier ones did not come up. */
    @Override
    public int next() {
        double left = faults.next() - machine.now();
        // One long task at a time is enough, but a long replica does not keep a fault from the siblings of the next.
        // In lockstep the next task is drawn as the last one ends.
        boolean further = aim == Aim.BEFORE_FAULT ? independent && left <= near : lockstep;
        if (aim == Aim.NOWHERE || (machine.outliers().longest() > 0 && !further)) {
            return truth.next();
        }
        double remaining = 1;
        double others = 0;
        for (int outlier = 0; outlier < shares.length; outlier++) {
            int cell = cell(outlier, left);
            if (cell >= 0 && likelihood.trial(cell, shares[outlier] / remaining, stretch(outlier, left))) {
                return outlier;
            }
            remaining -= cell >= 0 ? shares[outlier] : 0;
            rest[outlier] = cell >= 0 ? 0 : shares[outlier];
            others += rest[outlier];
        }
        return Outliers.pick(rest, others, random.nextDouble() * remaining);
    }
}
