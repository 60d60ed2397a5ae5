package dev.redoubt.reallocation.internal;

import dev.redoubt.core.Progress;
import dev.redoubt.core.distribution.Distribution;
import dev.redoubt.reallocation.Coupling;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/**
 * The probability that some task is lost, given an event. The exposures are independent, so once the time of the event
 * is fixed the sum over all failure patterns is a product over the servers. Only positive terms are added, which lets a
 * tiny probability keep its digits.
 */
public final class Losses {
    private final List<Exposure> exposures;
    private final Progress progress;
    private final double logCalm;

    Losses(List<Exposure> exposures, Progress progress) {
        this.exposures = exposures;
        this.progress = progress;
        logCalm = exposures.stream()
                .mapToDouble(each -> StrictMath.log1p(-each.ownLoss()))
                .sum();
    }

    /** The loss if an event with this time crashes each server with the given probability. */
    public double given(Distribution event, double[] hits, Coupling coupling) {
        progress.checkCancelled();
        return coupling == Coupling.CORRELATED ? together(event, hits) : apart(event, hits);
    }

    /** The values that {@link #given} visits for correlated crashes. */
    public long points(double[] hits) {
        return IntStream.range(0, hits.length)
                .filter(i -> hits[i] > 0)
                .mapToLong(i -> exposures.get(i).size())
                .sum();
    }

    private double apart(Distribution event, double[] hits) {
        double log = 0;
        for (int i = 0; i < hits.length; i++) {
            progress.checkCancelled();
            Exposure server = exposures.get(i);
            log += StrictMath.log1p(
                    -Math.min(1, server.ownLoss() + (hits[i] > 0 ? hits[i] * server.lossTo(event) : 0)));
        }
        return Math.abs(StrictMath.expm1(log));
    }

    /** Moves the time of the event from late to early. The product drops at each value of a member's exposure. */
    private double together(Distribution event, double[] hits) {
        PriorityQueue<Member> latest = new PriorityQueue<>((a, b) -> Double.compare(b.time(), a.time()));
        for (int i = 0; i < hits.length; i++) {
            if (hits[i] > 0) {
                latest.add(new Member(exposures.get(i), hits[i]));
            }
        }
        double product = StrictMath.exp(logCalm);
        double loss = Math.abs(StrictMath.expm1(logCalm));
        while (!latest.isEmpty() && product > 0) {
            Member member = latest.remove();
            double fall = member.hit * member.exposure.survived(member.point);
            double drop = fall >= member.factor ? product : product * fall / member.factor;
            loss += drop * member.exposure.before(event, member.point);
            product -= drop;
            member.factor -= fall;
            if (member.point > 0) {
                member.point--;
                latest.add(member);
            }
            if (member.point % 1024 == 1023) {
                progress.checkCancelled();
            }
        }
        return Math.min(1, loss);
    }

    private static final class Member {
        final Exposure exposure;
        final double hit;
        int point;
        double factor;

        Member(Exposure exposure, double hit) {
            this.exposure = exposure;
            this.hit = hit;
            point = exposure.size() - 1;
            factor = 1 - exposure.ownLoss();
        }

        double time() {
            return exposure.time(point);
        }
    }
}
