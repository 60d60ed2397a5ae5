package dev.redoubt.multiprocessor.internal.machine;

import dev.redoubt.multiprocessor.internal.strata.Strata;
import dev.redoubt.multiprocessor.internal.strata.Stratum;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Follows the {@linkplain Strata#outliers() outliers} in a machine. An <em>episode</em> lasts from the arrival of one
 * until it has ended and the tasks that it held up have too.
 */
public final class Outliers {
    /** In place of an outlier's stratum: an ordinary task. */
    public static final int ORDINARY = -1;

    /** Decides whether the next task is an outlier. */
    public interface Draw {
        /** The position of its stratum among the outliers, or {@link #ORDINARY}. */
        int next();
    }

    private final Machine machine;
    private Draw draw;
    private int forced;
    private int live;
    private boolean episode;
    private double longest;

    Outliers(Machine machine, Strata strata, UniformRandomProvider random) {
        this.machine = machine;
        List<Stratum> outliers = strata.outliers();
        double[] shares = outliers.stream().mapToDouble(Stratum::share).toArray();
        double all = Strata.sum(outliers, Stratum::share);
        draw = () -> pick(shares, all, random.nextDouble());
    }

    /** The position in which a number falls if the shares, which sum to {@code all}, are laid end to end from 0. */
    public static int pick(double[] shares, double all, double number) {
        double left = number;
        for (int i = shares.length - 1; i >= 0 && number < all; i--) {
            left -= shares[i];
            if (left < 0) {
                return i;
            }
        }
        return ORDINARY;
    }

    /** Hands the draw over to importance sampling, and returns the true one. */
    public Draw drawBy(Draw other) {
        Draw own = draw;
        draw = other;
        return own;
    }

    /** Makes the next task an outlier, which a jump has come upon. */
    public void force(int stratum) {
        forced = stratum;
        episode = true;
    }

    public boolean inEpisode() {
        return episode;
    }

    /** The longest replica of an outlier in this episode; 0 outside of one. */
    public double longest() {
        return longest;
    }

    void reset() {
        forced = ORDINARY;
        live = 0;
        episode = false;
        longest = 0;
    }

    /** The stratum of the task that is about to be admitted. */
    int next() {
        if (episode && live == 0 && forced == ORDINARY && machine.backlog.size() <= machine.servers.length) {
            reset();
            machine.disturb();
        }
        int stratum = forced == ORDINARY ? draw.next() : forced;
        forced = ORDINARY;
        return stratum;
    }

    /** Notes that a task is an outlier, with a replica of this time. */
    void enter(Task task, double time) {
        live += task.outlier ? 0 : 1;
        task.outlier = true;
        episode = true;
        longest = Math.max(longest, time);
        machine.disturb();
    }

    void leave() {
        live--;
        machine.disturb();
    }
}
