package dev.redoubt.reallocation.internal;

import dev.redoubt.core.distribution.Distribution;
import dev.redoubt.reallocation.Plan;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The times until which the servers are needed under one plan, on lattices, and what the lattices can hide. */
final class PlanExposures {
    private final ServerWorkload.Roster roster;
    private final LatticeCache grid;
    private final FailureNotices.Effort effort;
    private final List<LatticeCache.Course> courses;
    private final List<RequiredUptime> needs;
    private final Map<Integer, ConditionalLoss> losses = new HashMap<>();

    PlanExposures(ServerWorkload.Roster roster, LatticeCache grid, FailureNotices.Effort effort) {
        this.roster = roster;
        this.grid = grid;
        this.effort = effort;
        courses = roster.works().stream().map(grid::course).toList();
        needs = courses.stream().map(LatticeCache.Course::need).toList();
    }

    /** With every time moved as in {@link RequiredUptime#exposure}. */
    ConditionalLoss losses(int direction) {
        return losses.computeIfAbsent(direction, unused -> {
            List<Exposure> exposures = new ArrayList<>();
            for (RequiredUptime need : needs) {
                grid.progress().checkCancelled();
                exposures.add(need.exposure(direction));
            }
            Optional<FailureNotices> rescues =
                    roster.notice().map(notice -> new FailureNotices(roster, grid, needs, direction, effort));
            return new ConditionalLoss(exposures, rescues, grid.progress());
        });
    }

    /** The widest step of any time that enters the losses. */
    double step() {
        return variants().stream()
                .flatMap(List::stream)
                .mapToDouble(need -> need.time().step())
                .max()
                .orElse(0);
    }

    int waits() {
        return courses.stream().mapToInt(LatticeCache.Course::waits).sum();
    }

    /** Bounds on what the tails that were cut off can change in the loss from each event. */
    double[] stray(List<RiskEvent> threats) {
        int terms = roster.cluster().tasks();
        List<List<RequiredUptime>> variants = variants();
        double own = variants.stream()
                .flatMap(List::stream)
                .mapToDouble(need -> need.stray(terms))
                .sum();
        return threats.stream()
                .mapToDouble(threat -> own
                        + threat.members()
                                .mapToDouble(i -> threat.hit(i) * stray(variants.get(i), threat.time(), terms))
                                .sum())
                .toArray();
    }

    private static double stray(List<RequiredUptime> variants, Distribution crash, int terms) {
        return variants.stream().mapToDouble(need -> need.stray(crash, terms)).sum();
    }

    /** Each server's need and, with notices, its other extreme: all its batches taken back, or its own tasks alone. */
    private List<List<RequiredUptime>> variants() {
        List<List<RequiredUptime>> variants = needs.stream()
                .<List<RequiredUptime>>map(need -> new ArrayList<>(List.of(need)))
                .toList();
        if (roster.notice().isPresent()) {
            int[] withheld = new int[needs.size()];
            for (int receiver : FailureNotices.pureReceivers(roster)) {
                ServerWorkload work = roster.works().get(receiver);
                variants.get(receiver).add(new RequiredUptime(grid.sum(work.service(), work.kept()), work.lifetime()));
                for (Plan.Move batch : roster.duties().get(receiver).inbound()) {
                    withheld[batch.from()] += batch.tasks();
                }
            }
            IntStream.range(0, withheld.length)
                    .filter(i -> withheld[i] > 0)
                    .forEach(i -> variants.get(i)
                            .add(grid.extended(needs.get(i), roster.works().get(i), withheld[i])));
        }
        return variants;
    }

    /** The time of the last finish. */
    Lattice last() {
        return courses.stream().map(LatticeCache.Course::finish).reduce(Lattice.constant(0), Lattice::max);
    }
}
