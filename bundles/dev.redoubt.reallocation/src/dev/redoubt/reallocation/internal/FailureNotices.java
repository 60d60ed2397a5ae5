package dev.redoubt.reallocation.internal;

import dev.redoubt.core.estimation.Estimate;
import dev.redoubt.reallocation.Plan;
import dev.redoubt.reallocation.internal.Retirement.Range;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/**
 * What failure notices save. A job survives the crash of a receiver only if that retires: it sends nothing, has served
 * its own tasks, and all its senders keep their batches. Given the set of those that retire, the servers are
 * independent again. The sets are summed from the likeliest on, and the probability of all that are left goes into the
 * interval.
 */
final class FailureNotices {

    private final ServerWorkload.Roster roster;
    private final LatticeCache grid;
    private final List<RequiredUptime> needs;
    private final int direction;
    private final Effort effort;
    private final CrashTimeCells cells;
    private final List<Receiver> receivers = new ArrayList<>();

    /**
     * When to stop summing.
     *
     * @param tolerance the probability of the sets that may be left, as a share of the loss
     */
    record Effort(double tolerance, int mostSets) {}

    /** One that can retire, with the probability that its own lifetime ends before the instant. */
    private record Receiver(int server, Retirement retirement, double dead) {}

    /**
     * A set of receivers by their rising positions in the list. It stands also for all sets that start with it.
     *
     * @param aliveEarly the probability that those it passes over are alive at the instant, after an event before it
     * @param aliveLate the same otherwise
     * @param bound on the probability that any of these sets retires
     */
    private record Retired(List<Integer> positions, double aliveEarly, double aliveLate, double bound) {}

    FailureNotices(
            ServerWorkload.Roster roster, LatticeCache grid, List<RequiredUptime> needs, int direction, Effort effort) {
        this.roster = roster;
        this.grid = grid;
        this.needs = needs;
        this.direction = direction;
        this.effort = effort;
        double instant = roster.plan().instant();
        List<Integer> pure = pureReceivers(roster);
        cells = new CrashTimeCells(roster.notice().orElseThrow(), instant, grid.points(), pure.size());
        for (int server : pure) {
            ServerWorkload work = roster.works().get(server);
            Exposure own =
                    new RequiredUptime(grid.sum(work.service(), work.kept()), Optional.empty()).exposure(direction);
            if (own.time(0) < instant) {
                receivers.add(new Receiver(
                        server,
                        new Retirement(cells, own, work.batches().size(), work.lifetime()),
                        work.lifetime().map(time -> time.below(instant)).orElse(0.0)));
            }
        }
    }

    /** The servers that receive and do not send. */
    static List<Integer> pureReceivers(ServerWorkload.Roster roster) {
        return IntStream.range(0, roster.works().size())
                .filter(i -> !roster.works().get(i).batches().isEmpty()
                        && roster.works().get(i).holdsUntil() == 0)
                .boxed()
                .toList();
    }

    /** Takes what notices save from the loss without them. */
    ConditionalLoss.Loss reduce(ConditionalLoss.Loss unwarned, RiskEvent threat) {
        return receivers.isEmpty() ? unwarned : new Sum(threat, unwarned).run();
    }

    /**
     * The sum for one event. An early event is one that comes before the instant, for all its members at once. Crashes
     * at times of their own need no such case: they count as part of each receiver's own chances.
     */
    private final class Sum {
        private final RiskEvent threat;
        private final double unwarned;
        private final double early;
        private final double[] eventBelow;
        private final CrashTimeCells.Bounds bystanders;
        private final PriorityQueue<Retired> open =
                new PriorityQueue<>(Comparator.comparingDouble(Retired::bound).reversed());
        private double left = 1;
        private double least;
        private double most;
        private long steps;

        Sum(RiskEvent threat, ConditionalLoss.Loss loss) {
            this.threat = threat;
            unwarned = loss.probability().value();
            steps = loss.steps();
            early = threat.isShared() && threat.members().findAny().isPresent()
                    ? threat.time().below(roster.plan().instant())
                    : 0;
            eventBelow = early > 0 ? cells.below(threat.time()) : new double[1];
            bystanders = new CrashTimeCells.Bounds(eventBelow.length - 1);
            Arrays.setAll(bystanders.low, c -> eventBelow[c + 1] - eventBelow[c]);
            Arrays.setAll(bystanders.high, c -> bystanders.low[c]);
            threat.members().filter(i -> early > 0 && isBystander(i)).forEach(this::addBystander);
        }

        ConditionalLoss.Loss run() {
            open.add(new Retired(List.of(), 1, 1, 1));
            for (int sets = 0; sets <= effort.mostSets() && !open.isEmpty(); sets++) {
                grid.progress().checkCancelled();
                visit(open.remove());
                if (left <= effort.tolerance() * (unwarned - most - left)) {
                    break;
                }
            }
            double rest = open.stream().mapToDouble(Retired::bound).sum();
            // The difference of two sums has their rounding errors, however small it is itself.
            double rounding = most > 0 ? StepRefinement.ROUNDING * unwarned : 0;
            Estimate loss = new Estimate(
                    unwarned - (least + most) / 2, unwarned - most - rest - rounding, unwarned - least + rounding);
            return new ConditionalLoss.Loss(loss.within(0, unwarned), steps);
        }

        private boolean isBystander(int server) {
            ServerWorkload work = roster.works().get(server);
            return work.batches().isEmpty() && work.holdsUntil() == 0;
        }

        /** Only a server that has no part in the reallocation can be done before an early event hits it. */
        private void addBystander(int server) {
            Exposure exposure = needs.get(server).exposure(direction);
            double[] beyond = cells.beyond(exposure);
            double hit = exposure.ownLoss() < 1 ? threat.hit(server) / (1 - exposure.ownLoss()) : 0;
            for (int c = 0; c < bystanders.low.length; c++) {
                bystanders.low[c] *= Math.max(0, 1 - hit * beyond[c]);
                bystanders.high[c] *= Math.max(0, 1 - hit * beyond[c + 1]);
            }
        }

        private void visit(Retired set) {
            double[] low = bystanders.low.clone();
            double[] high = bystanders.high.clone();
            Range late = new Range(1, 1);
            for (int position : set.positions()) {
                Receiver receiver = receivers.get(position);
                double hit = threat.hit(receiver.server());
                for (int c = 0; c < low.length; c++) {
                    low[c] *= receiver.retirement().low(c, hit);
                    high[c] *= receiver.retirement().high(c, hit);
                }
                late = late.times(lateRetirement(receiver));
            }
            Range earlier = new Range(sum(low), sum(high));
            steps += 4L * needs.size() + (1L + set.positions().size()) * low.length / 16;
            if (!set.positions().isEmpty()) {
                add(set, earlier, late);
            }
            left = set.positions().isEmpty() ? 0 : left - set.bound();
            double aliveEarly = set.aliveEarly();
            double aliveLate = set.aliveLate();
            int first = set.positions().isEmpty()
                    ? 0
                    : set.positions().get(set.positions().size() - 1) + 1;
            for (int position = first; position < receivers.size(); position++) {
                Receiver next = receivers.get(position);
                double hit = threat.hit(next.server());
                double withNext =
                        hit > 0 ? 0 : earlier.high() * next.retirement().own().high();
                for (int c = 0; c < high.length && hit > 0; c++) {
                    withNext += high[c] * next.retirement().high(c, hit);
                }
                double bound = aliveEarly * withNext
                        + aliveLate
                                * (1 - early)
                                * late.high()
                                * lateRetirement(next).high();
                if (bound > 0) {
                    List<Integer> larger = new ArrayList<>(set.positions());
                    larger.add(position);
                    open.add(new Retired(larger, aliveEarly, aliveLate, bound));
                    left += bound;
                }
                aliveEarly *= (1 - next.dead()) * (1 - hit);
                aliveLate *= (1 - next.dead()) * (1 - (threat.isShared() || hit == 0 ? 0 : hit * beforeInstant()));
            }
        }

        private double beforeInstant() {
            return cells.below(threat.time())[cells.size()];
        }

        private Range lateRetirement(Receiver receiver) {
            return receiver.retirement().given(threat.time(), threat.isShared() ? 0 : threat.hit(receiver.server()));
        }

        /** Adds the probability that just this set retires and that all other servers last. */
        private void add(Retired set, Range earlier, Range late) {
            int[] withheld = new int[needs.size()];
            Exposure[] exposures = new Exposure[needs.size()];
            double sparedEarly = 1;
            double calm = 1;
            for (int position : set.positions()) {
                int server = receivers.get(position).server();
                exposures[server] = Exposure.NONE;
                for (Plan.Move batch : roster.duties().get(server).inbound()) {
                    withheld[batch.from()] += batch.tasks();
                }
            }
            for (int i = 0; i < exposures.length; i++) {
                if (exposures[i] == null) {
                    RequiredUptime need = withheld[i] == 0
                            ? needs.get(i)
                            : grid.extended(needs.get(i), roster.works().get(i), withheld[i]);
                    exposures[i] = need.exposure(direction);
                    calm *= 1 - exposures[i].ownLoss();
                    sparedEarly *= isBystander(i) ? 1 : 1 - threat.hit(i);
                }
            }
            double sparedLate = late.high() > 0 ? Math.max(0, 1 - early - lateLoss(exposures)) : 0;
            least += calm * (sparedEarly * earlier.low() + sparedLate * late.low());
            most += calm * (sparedEarly * earlier.high() + sparedLate * late.high());
        }

        private double lateLoss(Exposure[] exposures) {
            if (!threat.isShared()) {
                return threat.loss(i -> exposures[i], grid.progress());
            }
            steps += threat.members().mapToLong(i -> 4L * exposures[i].size()).sum();
            return threat.lossFrom(roster.plan().instant(), i -> exposures[i], grid.progress());
        }
    }

    static double sum(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum;
    }
}
