package dev.redoubt.multiprocessor.internal.strata;

import dev.redoubt.core.tolerance.Scheme;
import dev.redoubt.core.tolerance.Vote;
import java.util.List;

/**
 * The ways in which a long replica takes part in a failure, where each replica has a time of its own.
 *
 * <p>A fault in such a replica fails nothing by itself: another must strike one of its siblings, which are short. So
 * that faults have met the long ones says little, and failures are counted by the <em>role</em> that it had in them: as
 * the longest of the wrong replicas, the second longest and so on, or as a replica of a later phase.
 */
public final class Meetings {
    private final int errors;
    /** By stratum and role: its part of the chance that transient faults coincide. 0 for the shortest of each type. */
    private final double[][] shares;

    Meetings(Scheme scheme, List<Stratum> strata) {
        int most = scheme.mostReplicas();
        errors = scheme.vote() instanceof Vote.Acceptance ? most : (most + 1) / 2;
        shares = new double[strata.size()][errors + 1];
        for (int i = 1; i < strata.size(); i++) {
            Stratum stratum = strata.get(i);
            if (stratum.draws() == 1 || strata.get(i - 1).type() != stratum.type()) {
                continue;
            }
            List<Stratum> own = strata.stream()
                    .filter(other -> other.type() == stratum.type())
                    .toList();
            double all = Strata.sum(own, Meetings::time);
            double above = Strata.sum(own.subList(own.indexOf(stratum) + 1, own.size()), Meetings::time) / all;
            double ofType = Math.max(Strata.sum(own, Stratum::risk), Strata.sum(own, Stratum::deception));
            for (int rank = 0; rank < errors; rank++) {
                shares[i][rank] = ofType * (moreThan(rank, above + time(stratum) / all) - moreThan(rank, above));
            }
            shares[i][errors] = shares[i][0] * (most - scheme.firstPhase()) / most;
        }
    }

    /** The number of roles. The last is that of a later phase, and the others are ranks from the longest on. */
    public int roles() {
        return errors + 1;
    }

    /** The share of the failures in which a stratum, given by its position, has a role. */
    public double share(int stratum, int role) {
        return shares[stratum][role];
    }

    private static double time(Stratum stratum) {
        return stratum.band().probability() * stratum.length();
    }

    /** The chance that more than so many of the faults fall into a share of the time. */
    private double moreThan(int count, double share) {
        double chance = 0;
        double ways = 1;
        for (int hits = 1; hits <= errors; hits++) {
            ways *= (errors - hits + 1.0) / hits;
            chance += hits > count ? ways * StrictMath.pow(share, hits) * StrictMath.pow(1 - share, errors - hits) : 0;
        }
        return chance;
    }
}
