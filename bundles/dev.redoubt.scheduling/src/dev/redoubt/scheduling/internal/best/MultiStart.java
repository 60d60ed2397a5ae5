package dev.redoubt.scheduling.internal.best;

import dev.redoubt.scheduling.internal.best.GreedyParameters.Shape;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Builds many plans greedily, since no one set of parameters suits every problem, and keeps the most promising of each
 * shape. It first tries a list of shapes, and then varies the parameters that did best.
 */
final class MultiStart {
    private static final double[] THRIFTS = {0, 0.03, 0.1, 0.3, 1};
    /** The first price, in mean times of a task for one task's share of the budget. */
    private static final double FIRST_PRICE = 3;

    private static final ChargeBias FIRST_BIAS = new ChargeBias(0.8, 0.5);
    private static final double FIRST_THRIFT = 0.1;
    /** Prices stay within this factor of the first. */
    private static final double PRICE_RANGE = 1e6;
    /** A small budget may cost length, but should not cost the objective. So many steps are spent on that anyway. */
    private static final long RESCUE_STEPS = 20_000_000;
    /** Variations start from one of so many best shapes. */
    private static final int PARENTS = 4;

    private final SearchState search;
    private final SearchProblem instance;
    private final InsertionSchedule partial;
    private final UniformRandomProvider random;
    private final UpwardRanks ranks;
    private final Map<Shape, Entry> byShape = new LinkedHashMap<>();
    private final Plan plain;
    private final double firstPrice;

    /** A plan and the parameters that it came from. */
    record Entry(GreedyParameters parameters, Plan plan) {
        static final Comparator<Entry> MOST_PROMISING_FIRST = Comparator.comparingDouble(entry -> entry.plan.promise());
    }

    MultiStart(SearchState search) {
        this.search = search;
        instance = search.instance;
        partial = search.partial;
        random = search.random;
        ranks = new UpwardRanks(instance, search.network, search.steps);
        plain = build(GreedyParameters.PLAIN);
        firstPrice = FIRST_PRICE * (plain.work > 0 ? plain.work : 1);
    }

    /** The plan that takes no thought for the objective. */
    Plan plain() {
        return plain;
    }

    /** The most promising plan of each shape, in that order. */
    List<Entry> entries() {
        return byShape.values().stream().sorted(Entry.MOST_PROMISING_FIRST).toList();
    }

    /** Builds plans until a share of the budget is spent. The listed shapes are tried anyway while no plan is safe. */
    void fill(double share) {
        if (plain.violation > 0 && instance.goal.gsfr().isPresent()) {
            boolean sheltered = !instance.risks.isEmpty();
            GreedyParameters first = new GreedyParameters(
                    new Shape(1, 0, false, sheltered), firstPrice, FIRST_BIAS, FIRST_THRIFT, 0, true);
            Plan free = build(first);
            if (free.violation > 0) {
                free = build(first.with(firstPrice * PRICE_RANGE, new ChargeBias(1, 0)));
            }
            for (Shape shape : shapes(free, sheltered)) {
                if (search.goesOn(share) || needsRescue()) {
                    build(first.with(shape));
                }
            }
        }
        while (search.goesOn(share)) {
            List<Entry> entries = entries();
            double luck = random.nextDouble();
            build(vary(entries.get((int) (luck * luck * Math.min(entries.size(), PARENTS)))));
        }
    }

    private boolean needsRescue() {
        return search.best().violation > 0 && (search.steps.spent() < 1 || search.steps.taken() < RESCUE_STEPS);
    }

    /** Shapes with a fixed number of replicas, starting from the number that free choice led to. */
    private List<Shape> shapes(Plan free, boolean sheltered) {
        int most = Arrays.stream(instance.mostReplicas).max().orElse(1);
        double mean = Arrays.stream(free.placements)
                .mapToInt(Placement::replicas)
                .average()
                .orElse(1);
        int usual = (int) Math.max(2, Math.round(mean));
        List<Shape> shapes = new ArrayList<>();
        for (int replicas : new int[] {usual, usual - 1, usual + 1, usual + 2}) {
            if (replicas < 2 || replicas > most) {
                continue;
            }
            shapes.add(new Shape(replicas, 0, false, sheltered));
            shapes.add(new Shape(replicas, 0, true, sheltered));
            if (!instance.risks.isEmpty()) {
                int groups = instance.processors / replicas;
                shapes.add(new Shape(replicas, groups, true, sheltered));
                shapes.add(new Shape(replicas, groups, false, sheltered));
                shapes.add(new Shape(replicas, 1, true, sheltered));
            }
        }
        return shapes;
    }

    private GreedyParameters vary(Entry parent) {
        GreedyParameters old = parent.parameters;
        Shape shape = old.shape();
        boolean unsafe = parent.plan.violation > 0;
        if (shape.groups() > 0 && random.nextInt(4) == 0) {
            int most = Math.min(instance.processors / shape.replicas(), 2 * shape.groups());
            shape = new Shape(shape.replicas(), 1 + random.nextInt(most), shape.oneBlock(), shape.sheltered());
        } else if (!instance.risks.isEmpty() && random.nextInt(6) == 0) {
            shape = new Shape(shape.replicas(), shape.groups(), shape.oneBlock(), !shape.sheltered());
        }
        double price = old.price() == 0 && unsafe ? firstPrice : old.price();
        ChargeBias bias = old.bias();
        if (price > 0) {
            price *= StrictMath.exp(random.nextDouble(-0.5, 1.5) * (unsafe ? 1 : -1));
            price = Math.max(firstPrice / PRICE_RANGE, Math.min(firstPrice * PRICE_RANGE, price));
            bias = new ChargeBias(
                    random.nextInt(3) == 0 ? random.nextDouble() : bias.foresight(),
                    random.nextInt(3) == 0 ? Math.max(0, random.nextDouble(-0.3, 1.2)) : bias.floor());
        }
        return new GreedyParameters(
                shape,
                price,
                bias,
                random.nextInt(3) == 0 ? THRIFTS[random.nextInt(THRIFTS.length)] : old.thrift(),
                random.nextDouble() * random.nextDouble(),
                old.urgent() ^ (random.nextInt(6) == 0));
    }

    private Plan build(GreedyParameters parameters) {
        partial.restart(parameters.shape().sheltered(), parameters.bias());
        search.greedy.adopt(parameters);
        for (int task : ranks.order(parameters, random)) {
            search.greedy.place(task);
        }
        if (!parameters.bias().equals(ChargeBias.NONE)) {
            partial.replay(new Plan(partial), null);
        }
        Entry entry = new Entry(parameters, new Plan(partial));
        byShape.merge(
                parameters.shape(), entry, (old, added) -> added.plan.promise() < old.plan.promise() ? added : old);
        search.offer(entry.plan);
        return entry.plan;
    }
}
