package dev.redoubt.reallocation.internal;

import dev.redoubt.core.distribution.Distribution;
import dev.redoubt.core.estimation.Estimate;
import dev.redoubt.reallocation.Plan;
import dev.redoubt.reallocation.RiskGroup;
import dev.redoubt.reallocation.internal.Retirement.Range;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The mean share of the tasks that are lost under correlated failures, at one resolution. A mean adds up over tasks, so
 * it is enough to know, for each server, when a task picked at random from its own is done. The place of a batch that a
 * notice sends back depends on the other batches; it is bounded by the first place and the last.
 */
final class LostShare implements StepRefinement.Level {
    /** The batches that may be followed one by one, over all events. Each takes a few convolutions. */
    private static final int MOST_BATCHES = 10_000;

    private final ServerWorkload.Roster roster;
    private final LatticeCache grid;
    private final double instant;
    private final List<RiskGroup> events;
    private final Tally common = new Tally();
    private final Tally atBest = new Tally();
    private final Tally atWorst = new Tally();
    private final Map<Integer, List<Estimate>> values = new HashMap<>();
    private int waits;

    /** So many tasks, lost if the server's own lifetime is too short or else, if given, an event comes too early. */
    private record Term(double tasks, RequiredUptime need, Optional<Distribution> event) {
        double lost(int direction) {
            Exposure exposure = need.exposure(direction);
            return tasks * event.map(exposure::lossTo).orElseGet(exposure::ownLoss);
        }

        double stray(int terms) {
            return tasks * event.map(time -> need.stray(time, terms)).orElseGet(() -> need.stray(terms));
        }
    }

    /** A number of lost tasks. */
    private static final class Tally {
        final List<Term> terms = new ArrayList<>();
        double fixed;

        void toLifetime(double tasks, RequiredUptime need) {
            terms.add(new Term(tasks, need, Optional.empty()));
        }

        void toEvent(double tasks, RequiredUptime need, RiskGroup event) {
            if (tasks > 0) {
                terms.add(new Term(tasks, need, Optional.of(event.time())));
            }
        }
    }

    LostShare(ServerWorkload.Roster roster, LatticeCache grid) {
        this.roster = roster;
        this.grid = grid;
        instant = roster.plan().instant();
        events = roster.cluster().risks().stream()
                .filter(risk -> risk.probability() > 0)
                .toList();
        List<Integer> receivers = new ArrayList<>();
        for (int server = 0; server < roster.works().size(); server++) {
            addKept(server);
            if (!roster.works().get(server).batches().isEmpty()) {
                addReceived(server);
                receivers.add(server);
            }
        }
        roster.notice().ifPresent(notice -> {
            CrashTimeCells cells = new CrashTimeCells(notice, instant, grid.points(), receivers.size());
            receivers.forEach(receiver -> addWithheld(receiver, cells));
        });
    }

    static boolean isAffordable(ServerWorkload.Roster roster) {
        long batches = 0;
        for (int server = 0; server < roster.works().size() && roster.plan().instant() > 0; server++) {
            List<Plan.Move> inbound = roster.duties().get(server).inbound();
            long cases = roster.works().get(server).lifetime().isEmpty()
                    ? 0
                    : roster.cluster().risks().stream()
                            .filter(risk -> threatensSender(risk, inbound))
                            .count();
            batches += inbound.size() * (cases + (roster.notice().isPresent() ? 1 : 0))
                    + inbound.stream()
                            .filter(batch ->
                                    roster.works().get(batch.from()).lifetime().isPresent())
                            .count();
        }
        return batches <= MOST_BATCHES;
    }

    private static boolean threatensSender(RiskGroup event, List<Plan.Move> inbound) {
        return inbound.stream().anyMatch(batch -> event.hit(batch.from()) > 0);
    }

    private void addKept(int server) {
        ServerWorkload work = roster.works().get(server);
        if (work.kept() > 0) {
            RequiredUptime any = new RequiredUptime(grid.partialSum(work.service(), work.kept()), work.lifetime());
            common.toLifetime(work.kept(), any);
            events.forEach(event -> common.toEvent(work.kept() * event.probability() * event.hit(server), any, event));
        }
    }

    /** An event before the instant that spares the receiver is a case of its own, since it may crash the senders. */
    private void addReceived(int server) {
        List<Plan.Move> inbound = roster.duties().get(server).inbound();
        double otherwise = 1;
        for (RiskGroup event : events) {
            double chance =
                    event.probability() * (1 - event.hit(server)) * event.time().below(instant);
            if (chance > 0 && threatensSender(event, inbound)) {
                IntToDoubleFunction dead = sender -> dead(sender) + (1 - dead(sender)) * event.hit(sender);
                common.fixed += chance * absent(inbound, dead);
                if (roster.works().get(server).lifetime().isPresent()) {
                    received(server, dead).ifPresent(any -> common.toLifetime(chance * any.tasks(), any.need()));
                }
                otherwise -= chance;
            }
        }
        double rest = Math.max(0, otherwise);
        common.fixed += rest * absent(inbound, this::dead);
        received(server, this::dead).ifPresent(any -> {
            common.toLifetime(rest * any.tasks(), any.need());
            events.forEach(
                    event -> common.toEvent(any.tasks() * event.probability() * event.hit(server), any.need(), event));
        });
    }

    /** The probability that a sender's own lifetime ends before the instant. */
    private double dead(int sender) {
        return roster.works()
                .get(sender)
                .lifetime()
                .map(time -> time.below(instant * (1 - Exposure.TIE)))
                .orElse(0.0);
    }

    private static double absent(List<Plan.Move> inbound, IntToDoubleFunction dead) {
        return inbound.stream()
                .mapToDouble(batch -> batch.tasks() * dead.applyAsDouble(batch.from()))
                .sum();
    }

    /** The mean number of tasks that come, and when one of them is done; empty if none can. */
    private Optional<Term> received(int server, IntToDoubleFunction dead) {
        ServerWorkload work = roster.works().get(server);
        List<Plan.Move> inbound = roster.duties().get(server).inbound();
        BatchQueue backlog = new BatchQueue(grid, work);
        backlog.takeStints();
        IntStream.range(0, inbound.size())
                .forEach(k -> backlog.receive(
                        work.batches().get(k),
                        1 - dead.applyAsDouble(inbound.get(k).from())));
        List<Lattice.Part> parts = backlog.takeStints().stream()
                .map(stint ->
                        new Lattice.Part(stint.chance() * stint.tasks(), anyOf(stint.tasks(), stint.start(), work)))
                .toList();
        waits += parts.size();
        double tasks = parts.stream().mapToDouble(Lattice.Part::weight).sum();
        return tasks == 0
                ? Optional.empty()
                : Optional.of(
                        new Term(tasks, new RequiredUptime(grid.mixture(parts), work.lifetime()), Optional.empty()));
    }

    private Lattice anyOf(int tasks, Lattice start, ServerWorkload work) {
        return grid.plus(start, grid.partialSum(work.service(), tasks), tasks);
    }

    /** Takes back the tasks that were counted as lost with a receiver, but that its senders keep and serve. */
    private void addWithheld(int receiver, CrashTimeCells cells) {

        Retirement noticed = new Retirement(
                cells, Exposure.NONE, 1, roster.works().get(receiver).lifetime());
        if (noticed.own().high() == 0 && events.stream().allMatch(event -> event.hit(receiver) == 0)) {
            return;
        }
        for (Plan.Move batch : roster.duties().get(receiver).inbound()) {
            ServerWorkload work = roster.works().get(batch.from());
            int others = roster.cluster().servers().get(batch.from()).tasks() - work.kept() - batch.tasks();
            Lattice first = grid.sum(work.service(), work.kept()).max(Lattice.constant(instant));
            Lattice last = grid.extended(grid.course(work).need(), work, others).time();
            addWithheld(batch, noticed, anyOf(batch.tasks(), first, work), true);
            addWithheld(batch, noticed, anyOf(batch.tasks(), last, work), false);
            waits += 2;
        }
    }

    /** An event that hits the sender must come after the task is done, so then the receiver crashed on its own. */
    private void addWithheld(Plan.Move batch, Retirement noticed, Lattice done, boolean best) {
        Tally tally = best ? atBest : atWorst;
        RequiredUptime need =
                new RequiredUptime(done, roster.works().get(batch.from()).lifetime());
        double own = side(noticed.own(), best);
        double kept = own;
        for (RiskGroup event : events) {
            double hit = event.hit(batch.from());
            double withEvent = side(noticed.given(event.time(), event.hit(batch.to())), best);
            kept += event.probability() * (1 - hit) * (withEvent - own);
            tally.toEvent(batch.tasks() * event.probability() * hit * own, need, event);
        }
        tally.fixed -= batch.tasks() * kept;
        tally.toLifetime(batch.tasks() * kept, need);
    }

    private static double side(Range range, boolean high) {
        return high ? range.high() : range.low();
    }

    @Override
    public List<Estimate> values(int direction) {
        return values.computeIfAbsent(direction, unused -> {
            double unwarned = share(common, direction);
            double low = unwarned + share(atBest, direction);
            double high = unwarned + share(atWorst, direction);
            double rounding = atBest.terms.isEmpty() ? 0 : StepRefinement.ROUNDING * unwarned;
            return List.of(
                    new Estimate((low + high) / 2, Math.min(low, high) - rounding, Math.max(low, high) + rounding)
                            .within(0, 1));
        });
    }

    private double share(Tally tally, int direction) {
        double lost = tally.fixed;
        for (Term term : tally.terms) {
            grid.progress().checkCancelled();
            lost += term.lost(direction);
        }
        return lost / roster.cluster().tasks();
    }

    private List<Term> terms() {
        return Stream.of(common, atBest, atWorst)
                .flatMap(tally -> tally.terms.stream())
                .toList();
    }

    @Override
    public double[] stray() {
        int tasks = roster.cluster().tasks();
        return new double[] {
            terms().stream().mapToDouble(term -> term.stray(tasks)).sum() / tasks
        };
    }

    @Override
    public double step() {
        return terms().stream()
                .mapToDouble(term -> term.need().time().step())
                .max()
                .orElse(0);
    }

    @Override
    public int waits() {
        return waits;
    }
}
