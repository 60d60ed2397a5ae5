package dev.redoubt.reallocation.internal;

import dev.redoubt.core.Parallel;
import dev.redoubt.core.Progress;
import dev.redoubt.reallocation.Cluster;
import dev.redoubt.reallocation.Plan;
import dev.redoubt.reallocation.Policy;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds candidates for the best plan. Moments guide a search from each start at the earliest instant. If notices can
 * make waiting pay, later instants are scanned. Lattices then guide a search from the best of each kind.
 *
 * <p>The problem is equations 4 to 7 of Pezoa and Hayat (2014), with a maximum where they print a minimum. The search
 * is local, and proves no optimum.
 */
public final class PlanSearch {
    /** For each use of lattices; it takes about a second. */
    private static final long BUDGET = 20_000_000;

    /** The instants to scan, as parts of the time that the job takes if nothing is moved; coarse ones first. */
    private static final double[] WAITS = DoubleStream.concat(
                    IntStream.of(2, 4, 6, 0, 3, 1, 5, 7, 8, 10).mapToDouble(k -> Math.scalb(1.0, -k)),
                    DoubleStream.of(3.0 / 8, 3.0 / 4, 3.0 / 16, 3.0 / 32))
            .toArray();

    private static final int POLISHED_WAITS = 2;

    private final Cluster cluster;
    private final double earliest;
    private final int threads;
    private final Progress progress;
    private final int longestQueue;

    private record Rated(Plan plan, double loss) {}

    public PlanSearch(Cluster cluster, double earliest, int threads, Progress progress) {
        this.cluster = cluster;
        this.earliest = earliest;
        this.threads = threads;
        this.progress = progress;
        longestQueue =
                cluster.servers().stream().mapToInt(each -> each.tasks()).max().orElseThrow();
    }

    /** The simpler plans come first. */
    public List<Plan> candidates() {
        List<Plan> starts = Stream.concat(
                        Stream.of(new Plan(earliest, List.of())),
                        Stream.of(Policy.values()).map(policy -> planned(policy, earliest)))
                .distinct()
                .toList();
        progress.report("searching for a plan", 0);
        List<Plan> found = Parallel.map(starts, threads, this::sketched);
        List<Plan> prompt =
                Stream.concat(starts.stream(), found.stream()).distinct().toList();
        progress.report("searching for a plan", 0.4);
        LatticeSurrogate guide = new LatticeSurrogate(cluster, BUDGET, progress);
        List<Plan> promising =
                new ArrayList<>(best(found.stream().distinct().map(plan -> new Rated(plan, guide.loss(plan))), 1));
        if (cluster.notice().isPresent()) {
            promising.addAll(waiting(prompt));
        }
        progress.report("searching for a plan", 0.7);
        return Stream.of(prompt, promising, Parallel.map(promising, threads, this::polished))
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    private Plan planned(Policy policy, double instant) {
        progress.checkCancelled();
        return policy.plan(cluster, instant);
    }

    private Plan sketched(Plan start) {
        PairwiseSearch search = new PairwiseSearch(cluster, start, new MomentSurrogate(cluster, progress));
        search.shiftTasks(cluster.tasks());
        return search.plan();
    }

    /** The best of the policies and of some matrices, each at its best later instant. */
    private List<Plan> waiting(List<Plan> matrices) {
        List<DoubleFunction<Plan>> families = new ArrayList<>();
        Stream.of(Policy.SPEED, Policy.AWARE).forEach(policy -> families.add(instant -> planned(policy, instant)));
        matrices.stream()
                .filter(plan -> !plan.moves().isEmpty())
                .forEach(plan -> families.add(instant -> new Plan(instant, plan.moves())));
        double horizon = cluster.servers().stream()
                .mapToDouble(server -> server.tasks() * server.service().mean())
                .max()
                .orElseThrow();
        double notice = cluster.notice().orElseThrow().mean();
        return best(
                Parallel.map(families, threads, family -> scan(family, Math.max(earliest, notice), horizon)).stream()
                        .flatMap(List::stream),
                POLISHED_WAITS);
    }

    /** The best plan of a family, or none if it never moves a task. */
    private List<Rated> scan(DoubleFunction<Plan> family, double start, double horizon) {
        LatticeSurrogate guide = new LatticeSurrogate(cluster, BUDGET / 2, progress);
        List<Rated> rated = new ArrayList<>();
        for (int k = 0; k < WAITS.length && !guide.isSpent(); k++) {
            Plan plan = family.apply(start + WAITS[k] * horizon);
            if (!plan.moves().isEmpty()) {
                rated.add(new Rated(plan, guide.loss(plan)));
            }
        }
        return rated.stream().min(Comparator.comparingDouble(Rated::loss)).stream()
                .toList();
    }

    private static List<Plan> best(Stream<Rated> plans, int count) {
        return plans.sorted(Comparator.comparingDouble(Rated::loss))
                .map(Rated::plan)
                .distinct()
                .limit(count)
                .toList();
    }

    /** A longer wait needs smaller batches, so each instant that is tried gets a matrix of its own. */
    private Plan polished(Plan start) {
        SurrogateObjective guide = new LatticeSurrogate(cluster, BUDGET, progress);
        PairwiseSearch best = new PairwiseSearch(cluster, start, guide);
        best.shiftInstant(earliest);
        best.shiftTasks(longestQueue);
        double reach = (best.plan().instant() - earliest) / 2;
        for (double step = reach; step > reach / 16 && !guide.isSpent(); ) {
            Plan plan = best.plan();
            PairwiseSearch sooner = fitted(new Plan(Math.max(earliest, plan.instant() - step), plan.moves()), guide);
            PairwiseSearch other = sooner.isBetterThan(best.loss())
                    ? sooner
                    : fitted(new Plan(plan.instant() + step, plan.moves()), guide);
            if (other.isBetterThan(best.loss())) {
                best = other;
            } else {
                step /= 2;
            }
        }
        best.shiftInstant(earliest);
        Plan plan = best.plan();
        return plan.moves().isEmpty() ? new Plan(earliest, List.of()) : plan;
    }

    private PairwiseSearch fitted(Plan start, SurrogateObjective guide) {
        PairwiseSearch search = new PairwiseSearch(cluster, start, guide);
        search.shiftTasks(longestQueue);
        return search;
    }
}
