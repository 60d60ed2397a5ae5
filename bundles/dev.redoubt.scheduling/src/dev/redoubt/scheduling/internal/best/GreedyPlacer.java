package dev.redoubt.scheduling.internal.best;

import dev.redoubt.scheduling.internal.risk.RiskGroup;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * One step of list scheduling: places a ready task where it costs least. The cost is its end, as in HEFT, plus its busy
 * time and its charge on the failure budget at the prices of the {@link GreedyParameters}. Estimates pick a few
 * placements, which are then tried in the partial schedule and taken back.
 */
final class GreedyPlacer {
    /** So many single processors, groups and predecessors' blocks are tried. */
    private static final int SHORTLIST = 3;
    /** Missing a task's own rate by a factor of e costs as much as this many times the necessary work of all tasks. */
    private static final double DEMAND_PRICE = 1e3;

    private final SearchProblem instance;
    private final InsertionSchedule partial;
    private final FailureBudget failureBudget;
    private final StepBudget steps;
    private final FinishTimeEstimates estimates;
    private final double demandPrice;
    private final double[] scores;
    private final List<Placement> tried = new ArrayList<>();
    private double[] costs = new double[16];
    private final List<Placement> lanes = new ArrayList<>();

    private GreedyParameters parameters = GreedyParameters.PLAIN;
    private int[][] groups = {};
    /** Time for each unit of hazard. */
    private double price;

    private int task;
    private int position;
    private int best;

    GreedyPlacer(SearchProblem instance, RouteCache network, InsertionSchedule partial, StepBudget steps) {
        this.instance = instance;
        this.partial = partial;
        this.steps = steps;
        failureBudget = partial.failureBudget();
        estimates = new FinishTimeEstimates(instance, network, partial, steps);
        demandPrice = DEMAND_PRICE
                * Math.max(Double.MIN_NORMAL, Arrays.stream(instance.necessary).sum());
        scores = new double[instance.processors];
    }

    void adopt(GreedyParameters other) {
        parameters = other;
        price = Math.min(other.price() / failureBudget.budget(), Math.sqrt(Double.MAX_VALUE));
        groups = other.shape().groups() == 0
                ? new int[0][]
                : ReplicaGroups.form(
                        instance, other.shape().replicas(), other.shape().groups());
    }

    /** Places a task whose predecessors are placed. */
    void place(int ready) {
        task = ready;
        position = partial.size();
        tried.clear();
        best = -1;
        int least = Math.min(
                instance.mostReplicas[task],
                Math.max(instance.leastReplicas[task], parameters.shape().replicas()));
        findLanes(least);
        estimates.routed(task);
        if (!tryGroups()) {
            if (least == 1) {
                trySingles();
            }
            if (instance.mostReplicas[task] > 1 && (least > 1 || price > 0 || instance.demands[task].hasRate())) {
                tryGrowing(least, false);
                if (price > 0 || instance.demands[task].hasRate()) {
                    tryGrowing(least, true);
                }
            }
            lanes.forEach(this::tryLanes);
        }
        if (best != tried.size() - 1 || partial.size() == position) {
            partial.takeBackTo(position);
            partial.place(task, tried.get(best));
        }
    }

    /** The distinct placements of the predecessors that end last, among those whose blocks the task could join. */
    private void findLanes(int least) {
        lanes.clear();
        while (instance.mayJoinLanes[task] && instance.mostReplicas[task] > 1 && lanes.size() < SHORTLIST) {
            int latest = -1;
            for (int flow : instance.precedence.incoming(task)) {
                int source = instance.sources[flow];
                Placement placed = partial.placement(source);
                if (placed.replicas() >= Math.max(2, least)
                        && placed.replicas() <= instance.mostReplicas[task]
                        && instance.mayJoinLanes[source]
                        && (latest < 0 || partial.end(source) > partial.end(latest))
                        && indexOf(lanes, placed) < 0) {
                    latest = source;
                }
            }
            if (latest < 0) {
                return;
            }
            lanes.add(partial.placement(latest));
        }
    }

    private boolean tryGroups() {
        if (groups.length == 0 || instance.demands[task].hasRate()) {
            return false;
        }
        for (int group = 0; group < groups.length; group++) {
            scores[group] = instance.allows(task, groups[group]) ? 0 : Double.POSITIVE_INFINITY;
            for (int p : groups[group]) {
                scores[group] = Math.max(scores[group], estimates.ends[p] + parameters.thrift() * estimates.works[p]);
            }
        }
        for (int round = 0; round < SHORTLIST; round++) {
            int group = 0;
            for (int other = 1; other < groups.length; other++) {
                group = scores[other] < scores[group] ? other : group;
            }
            if (scores[group] == Double.POSITIVE_INFINITY) {
                break;
            }
            scores[group] = Double.POSITIVE_INFINITY;
            tryColours(groups[group]);
        }
        if (!tried.isEmpty()) {
            lanes.forEach(placed -> tryColours(placed.processors));
        }
        return !tried.isEmpty();
    }

    private void trySingles() {
        double limit = instance.goal.limit();
        for (int p : instance.hosts[task]) {
            double excess = price > 0 ? Math.max(0, estimates.hazards[p] - limit * estimates.works[p]) : 0;
            double own = price > 0 ? Math.min(estimates.hazards[p], limit * instance.necessary[task]) : 0;
            scores[p] = estimates.ends[p] + parameters.thrift() * estimates.works[p] + price * (excess + own);
            if (price > 0 && failureBudget.addedRisk(p) > 0) {
                scores[p] += price * failureBudget.addedRisk(p) / failureBudget.iterations(partial.reach());
            }
        }
        int rounds = instance.demands[task].hasRate() ? instance.hosts[task].length : SHORTLIST;
        for (int round = 0; round < rounds; round++) {
            int p = cheapest();
            if (p < 0 || (best >= 0 && scores[p] >= costs[best])) {
                return;
            }
            scores[p] = Double.POSITIVE_INFINITY;
            attempt(new Placement(new int[] {p}, 0));
        }
    }

    /** Adds one processor after another to a set, for as long as that lowers its cost. */
    private void tryGrowing(int least, boolean safestFirst) {
        int[] chosen = {};
        double end = 0;
        double allFail = 1;
        double[] allFailUnder = new double[instance.risks.size()];
        Arrays.setAll(allFailUnder, r -> instance.risks.get(r).chance());
        double previous = Double.POSITIVE_INFINITY;
        double free = price > 0
                ? parameters.bias().floor()
                        * instance.goal.limit()
                        * instance.necessary[task]
                        * instance.neededReplicas[task]
                : 0;
        while (chosen.length < instance.mostReplicas[task]) {
            boolean mayBeLast = chosen.length + 1 >= Math.max(2, least);
            for (int p : instance.hosts[task]) {
                double hazard = Math.min(1, estimates.hazards[p]);
                double failure = allFail * hazard;
                for (int r = 0; r < allFailUnder.length; r++) {
                    failure += allFailUnder[r] * instance.risks.get(r).crash(p);
                }
                double time = Math.max(end, estimates.ends[p]) + parameters.thrift() * estimates.works[p];
                scores[p] = safestFirst ? failure : time + (mayBeLast ? price * Math.max(0, failure - free) : 0);
            }
            for (int p : chosen) {
                scores[p] = Double.POSITIVE_INFINITY;
            }
            steps.take(1 + instance.hosts[task].length / 8);
            int next = cheapest();
            double hazard = Math.min(1, estimates.hazards[next]);
            end = Math.max(end, estimates.ends[next]);
            allFail *= hazard;
            Arrays.setAll(
                    allFailUnder,
                    r -> allFailUnder[r]
                            * RiskGroup.either(instance.risks.get(r).crash(next), hazard));
            chosen = Arrays.copyOf(chosen, chosen.length + 1);
            chosen[chosen.length - 1] = next;
            Arrays.sort(chosen);
            if (mayBeLast) {
                double cost = tryColours(chosen);
                if (cost >= previous
                        || parameters.shape().oneBlock()
                        || (price == 0 && !instance.demands[task].hasRate())) {
                    return;
                }
                previous = cost;
            }
        }
    }

    /** A predecessor's own processors, and the best processor for each of its lanes. */
    private void tryLanes(Placement placed) {
        if (instance.allows(task, placed.processors)) {
            tryColours(placed.processors);
        }
        partial.takeBackTo(position);
        int[] chosen = new int[placed.replicas()];
        for (int branch = 0; branch < chosen.length; branch++) {
            estimates.inLane(task, placed, branch);
            for (int p : instance.hosts[task]) {
                scores[p] =
                        estimates.ends[p] + parameters.thrift() * estimates.works[p] + price * clash(placed, branch, p);
            }
            for (int earlier = 0; earlier < branch; earlier++) {
                scores[chosen[earlier]] = Double.POSITIVE_INFINITY;
            }
            chosen[branch] = cheapest();
        }
        attempt(new Placement(chosen, placed.colour));
    }

    /** Roughly the probability that one risk crashes a processor together with that of another branch. */
    private double clash(Placement placed, int branch, int processor) {
        double sum = 0;
        for (RiskGroup risk : instance.risks) {
            for (int other = 0; other < placed.replicas() && risk.crash(processor) > 0; other++) {
                sum += other == branch
                        ? 0
                        : risk.chance() * risk.crash(processor) * risk.crash(placed.processors[other]);
            }
        }
        return sum;
    }

    /**
     * Tries some processors in the block of each predecessor with as many, and as a new block. Returns the least cost.
     */
    private double tryColours(int[] processors) {
        if (parameters.shape().oneBlock() || !instance.mayJoinLanes[task]) {
            return attempt(new Placement(processors, 0));
        }
        double least = Double.POSITIVE_INFINITY;
        for (Placement placed : lanes) {
            if (placed.replicas() == processors.length) {
                least = Math.min(least, attempt(new Placement(processors, placed.colour)));
            }
        }
        long taken = 0;
        for (int flow : instance.precedence.incoming(task)) {
            Placement source = partial.placement(instance.sources[flow]);
            taken |= source.replicas() == processors.length ? 1L << source.colour : 0;
        }
        return Math.min(least, attempt(new Placement(processors, Long.numberOfTrailingZeros(~taken))));
    }

    /** The cost of a placement, which stays in the partial schedule until the next is tried. */
    private double attempt(Placement placement) {
        int earlier = indexOf(tried, placement);
        if (earlier >= 0) {
            return costs[earlier];
        }
        partial.takeBackTo(position);
        double reach = partial.reach();
        double work = partial.work();
        double charge = failureBudget.charge(reach);
        double violation = failureBudget.taskViolation();
        partial.place(task, placement);
        double cost = partial.end(task)
                + parameters.thrift() * (partial.work() - work)
                + price * (failureBudget.charge(reach) - charge)
                + demandPrice * (failureBudget.taskViolation() - violation);
        if (best < 0 || cost < costs[best]) {
            best = tried.size();
        }
        if (tried.size() == costs.length) {
            costs = Arrays.copyOf(costs, 2 * costs.length);
        }
        costs[tried.size()] = cost;
        tried.add(placement);
        return cost;
    }

    /**
     * The host of the task with the least finite score; of equal ones the one that ends first, then has least to do.
     */
    private int cheapest() {
        int found = -1;
        for (int p : instance.hosts[task]) {
            if (scores[p] < Double.POSITIVE_INFINITY && (found < 0 || isCheaper(p, found))) {
                found = p;
            }
        }
        return found;
    }

    private boolean isCheaper(int p, int other) {
        if (scores[p] != scores[other]) {
            return scores[p] < scores[other];
        }
        return estimates.ends[p] != estimates.ends[other]
                ? estimates.ends[p] < estimates.ends[other]
                : estimates.works[p] < estimates.works[other];
    }

    private static int indexOf(List<Placement> placements, Placement placement) {
        for (int i = 0; i < placements.size(); i++) {
            if (placements.get(i).isLike(placement)) {
                return i;
            }
        }
        return -1;
    }
}
