package dev.redoubt.multiprocessor.internal.run;

import dev.redoubt.multiprocessor.Multiprocessor;
import dev.redoubt.multiprocessor.internal.machine.Machine;
import dev.redoubt.multiprocessor.internal.strata.Strata;

/**
 * Sorts the states of the machine into a few situations, in each of which importance sampling has its own fault rates.
 * They differ in how long they last and in how near they are to failure. Any sorting gives unbiased estimates; a good
 * one gives narrow intervals.
 */
public final class Situations {
    /**
     * Each kind of fault on ordinary processors, then on threatened ones, then the relapses, then those that hang, then
     * the faults again for a stay that is stretched, then the strata of outliers. A cell is a channel in a situation.
     */
    public static final int CHANNELS = 40;

    static final int STRETCHED = 18;
    static final int OUTLIER_CHANNELS = 16;

    static final int FAULT_CHANNELS = 6;

    static final int KINDS = 3;
    static final int PERMANENT = 0;
    static final int INTERMITTENT = 1;
    static final int TRANSIENT = 2;

    private static final int RELAPSE_CHANNELS = 4;
    private static final int DEPTHS = 8;
    private static final int LOSSES = 32;
    private static final int REMEMBERED = LOSSES;
    private static final int STRUCK = REMEMBERED + DEPTHS;
    /** At each depth: none, one, two, or more of the faults are intermittent. */
    private static final int MIXES = 4;

    private static final int DAMAGED = STRUCK + DEPTHS * MIXES;

    /** The situations in which faults keep their true rates, as more of them would add nothing, come after these. */
    public static final int COUNT = DAMAGED + DEPTHS * MIXES;

    /** Blame is remembered until this share of it is left. */
    private static final double FADED = 0.05;

    private final int deepest;
    private final double memory;
    private double rememberedUntil;
    private int remembered;

    Situations(Multiprocessor system, Strata strata) {
        deepest = Math.min(DEPTHS, system.scheme().mostReplicas());
        int processors = system.processors().size();
        double perResult =
                system.isSaturated() ? strata.flow().service() : system.meanService() / system.load(processors);
        // Where one blame removes a processor, or blame never fades, there is no time in which more of it is urgent.
        memory = system.diagnosis()
                .filter(diagnosis -> diagnosis.removal() >= 1 && diagnosis.decay() < 1)
                .map(diagnosis -> perResult * (1 + StrictMath.log(FADED) / StrictMath.log(diagnosis.decay())))
                .orElse(0.0);
    }

    /** Whether a situation has errors that the next fault could join in one vote. */
    public static boolean hasErrors(int situation) {
        return situation >= STRUCK;
    }

    /** Whether a situation has no errors but those of lasting faults, and at most so many of them. */
    public static boolean isDamagedAtMost(int situation, int faults) {
        return situation >= DAMAGED && situation < DAMAGED + faults * MIXES;
    }

    /** Whether a situation passes by itself, after a time that varies widely. */
    public static boolean isPassing(int situation) {
        return situation >= REMEMBERED;
    }

    /** Whether a channel adds an error to a task that has one or may get one, which is the likeliest to matter. */
    public static boolean isDirectHit(int channel) {
        return channel % STRETCHED == KINDS + TRANSIENT || (channel >= FAULT_CHANNELS && channel < STRETCHED);
    }

    /** Which of the channels of outliers a channel is; negative for any other. */
    public static int outlierPosition(int channel) {
        return channel - outlier(0);
    }

    static int outlier(int position) {
        return STRETCHED + FAULT_CHANNELS + position;
    }

    /** Whether a situation has no error, but blame that a further one would add to. */
    static boolean isRemembered(int situation) {
        return situation >= REMEMBERED && situation < STRUCK;
    }

    /**
     * The channel in which an intermittent fault spoils a replica of a task with so many other errors. Relapses that
     * the vote masks are common and those that decide it are rare, so one rate would not suit both. Nor would one suit
     * the hangs of a faint kind and of a frequent one.
     */
    static int relapse(int errors, boolean hang, boolean faint) {
        int group = hang ? (faint ? 2 : 1) : 0;
        return FAULT_CHANNELS + group * RELAPSE_CHANNELS + Math.min(errors, RELAPSE_CHANNELS - 1);
    }

    void reset() {
        remembered = 0;
        rememberedUntil = Double.POSITIVE_INFINITY;
    }

    /** When the situation will change by itself. */
    double expiry() {
        return rememberedUntil;
    }

    void skip(double time) {
        rememberedUntil -= time;
    }

    int of(Machine machine) {
        double blame = machine.blame().take();
        if (blame > 0 && memory > 0) {
            remembered = (int) Math.ceil(blame);
            rememberedUntil = machine.now() + memory;
        } else if (machine.now() >= rememberedUntil) {
            if (machine.blame().highestAlpha() > 2 * FADED * remembered) {
                // Blame fades with results and not with time, so it outlasts a long task or a pause.
                rememberedUntil = Math.max(machine.now() + memory / 2, machine.nextEvent());
            } else {
                reset();
            }
        }
        int depth = machine.struck() + machine.permanent() + machine.intermittent();
        if (depth > deepest) {
            return COUNT;
        }
        if (depth > 0) {
            int mix = Math.min(machine.intermittent(), MIXES - 1);
            return (machine.struck() > 0 ? STRUCK : DAMAGED) + (depth - 1) * MIXES + mix;
        }
        return remembered > 0 ? REMEMBERED + Math.min(remembered, DEPTHS) - 1 : Math.min(machine.removed(), LOSSES - 1);
    }
}
