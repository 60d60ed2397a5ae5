package dev.redoubt.reallocation.internal;

import dev.redoubt.core.Progress;
import dev.redoubt.core.distribution.Distribution;
import dev.redoubt.reallocation.Coupling;
import dev.redoubt.reallocation.RiskGroup;
import java.util.PriorityQueue;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The event of one probabilistic shared risk group (section 3 of Pezoa and Hayat (2014)), and the probability that it
 * crashes each server.
 *
 * <p>Their equation 1 samples the failure patterns. But the exposures are independent, so once the time of the event is
 * fixed the sum over all patterns is a product over the servers. Only positive terms are added, which lets a tiny
 * probability keep its digits.
 */
public final class RiskEvent {
    private final Distribution time;
    private final double[] hits;
    private final int[] members;
    private final Coupling coupling;

    public RiskEvent(Distribution time, double[] hits, Coupling coupling) {
        this.time = time;
        this.hits = hits;
        this.coupling = coupling;
        members = IntStream.range(0, hits.length).filter(i -> hits[i] > 0).toArray();
    }

    public static RiskEvent of(RiskGroup event, int servers, Coupling coupling) {
        return new RiskEvent(event.time(), coupling.hits(event, servers), coupling);
    }

    public Distribution time() {
        return time;
    }

    public double hit(int server) {
        return hits[server];
    }

    /** The servers that it can crash. */
    public IntStream members() {
        return IntStream.of(members);
    }

    boolean isShared() {
        return coupling == Coupling.CORRELATED;
    }

    /** The probability that it loses a task, given that every server's own lifetime is long enough. */
    double loss(IntFunction<Exposure> exposures, Progress progress) {
        if (isShared()) {
            return lossFrom(0, exposures, progress);
        }
        double log = 0;
        for (int i : members) {
            progress.checkCancelled();
            Exposure server = exposures.apply(i);
            double lasts = 1 - server.ownLoss();
            double lost = hits[i] * server.lossTo(time);
            log += StrictMath.log1p(lost >= lasts ? -1 : -lost / lasts);
        }
        return Math.abs(StrictMath.expm1(log));
    }

    /**
     * The same for crashes at one time, counting only an event that is not before an instant. It moves the event from
     * late to early; the product drops at each value of a member's exposure.
     */
    double lossFrom(double instant, IntFunction<Exposure> exposures, Progress progress) {
        PriorityQueue<Member> latest = new PriorityQueue<>((a, b) -> Double.compare(b.time(), a.time()));
        for (int i : members) {
            latest.add(new Member(exposures.apply(i), hits[i]));
        }
        double earlier = time.below(instant);
        double product = 1;
        double loss = 0;
        while (!latest.isEmpty() && product > 0 && latest.element().time() > instant) {
            Member member = latest.remove();
            double fall = member.hit * member.exposure.survived(member.point);
            double drop = fall >= member.factor ? product : product * fall / member.factor;
            loss += drop * Math.max(0, member.exposure.before(time, member.point) - earlier);
            product -= drop;
            member.factor -= fall;
            if (member.point % 1024 == 0) {
                progress.checkCancelled();
            }
            if (member.point > 0) {
                member.point--;
                latest.add(member);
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
