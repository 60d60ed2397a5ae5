package dev.redoubt.scheduling.internal.best;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;

/** Makes a neighbour of a plan by one random change to its order or its placements. */
final class Neighbourhood {
    /** The most tasks that move together. */
    private static final int LARGEST_CLUSTER = 12;

    private static final int COLOURS = 3;
    /** The share of moves that take a task from the critical chain. */
    private static final double FOCUS = 0.3;
    /** The most tasks to place anew, unless it is all that follow. */
    private static final int LONGEST_REBUILD = 6;

    /** The neighbour. */
    final int[] order;

    final Placement[] placements;
    /** The tasks at these positions are to be placed anew, greedily. */
    int freeFrom;

    int freeTo;

    private final SearchProblem instance;
    private final UniformRandomProvider random;
    private final int[] positions;
    private final int[] cluster = new int[LARGEST_CLUSTER];
    private final int[] critical;
    private int criticalCount;
    private boolean replicates;

    Neighbourhood(SearchProblem instance, UniformRandomProvider random) {
        this.instance = instance;
        this.random = random;
        order = new int[instance.tasks];
        placements = new Placement[instance.tasks];
        positions = new int[instance.tasks];
        critical = new int[instance.tasks];
    }

    /** Makes a plan, which the partial schedule holds, the one whose neighbours are wanted. */
    void centre(Plan plan, InsertionSchedule partial) {
        criticalCount = partial.criticalChain(critical);
        replicates = plan.violation > 0;
        for (int i = 0; i < order.length; i++) {
            positions[plan.order[i]] = i;
            replicates |= plan.placements[i].replicas() > instance.leastReplicas[i];
        }
    }

    /** Makes a neighbour of the central plan, and returns whether it differs from that. */
    boolean next(Plan plan) {
        System.arraycopy(plan.order, 0, order, 0, order.length);
        System.arraycopy(plan.placements, 0, placements, 0, order.length);
        freeFrom = 0;
        freeTo = 0;
        int task = random.nextDouble() < FOCUS ? critical[random.nextInt(criticalCount)] : random.nextInt(order.length);
        int luck = random.nextInt(replicates ? 100 : 70);
        // Each kind of move has its range of luck. Those from 70 on only concern replication.
        if (luck < 15) {
            return shift(task);
        } else if (luck < 30) {
            return assign(task, withOtherProcessor(task)) && (random.nextInt(4) > 0 || shift(task));
        } else if (luck < 40) {
            return assign(task, placements[neighbour(task)]);
        } else if (luck < 52) {
            return swap(task, near(task));
        } else if (luck < 60) {
            return assignCluster(task, random.nextBoolean() ? withOtherProcessor(task) : placements[near(task)]);
        } else if (luck < 62) {
            return exchangeProcessors(task);
        } else if (luck < 70) {
            return rebuild(task);
        } else if (luck < 80) {
            return assign(task, withOtherCount(task));
        } else if (luck < 86) {
            return assignCluster(task, withOtherCount(task));
        } else if (luck < 93) {
            return assign(task, placements[random.nextInt(order.length)]);
        }
        return placements[task].replicas() > 1
                && assignCluster(task, new Placement(placements[task].processors, random.nextInt(COLOURS)));
    }

    /** Moves a task in the order, between its last predecessor and its first successor. */
    private boolean shift(int task) {
        int first = 0;
        int last = order.length - 1;
        for (int flow : instance.precedence.incoming(task)) {
            first = Math.max(first, positions[instance.sources[flow]] + 1);
        }
        for (int flow : instance.precedence.outgoing(task)) {
            last = Math.min(last, positions[instance.targets[flow]] - 1);
        }
        int from = positions[task];
        int to = first + random.nextInt(last - first + 1);
        if (to < from) {
            System.arraycopy(order, to, order, to + 1, from - to);
        } else {
            System.arraycopy(order, from + 1, order, from, to - from);
        }
        order[to] = task;
        freeFrom = Math.min(from, to);
        freeTo = freeFrom;
        return to != from;
    }

    private boolean rebuild(int task) {
        shift(task);
        freeTo = !replicates && random.nextBoolean()
                ? order.length
                : Math.min(order.length, freeFrom + 1 + random.nextInt(LONGEST_REBUILD));
        return true;
    }

    private boolean assign(int task, Placement placement) {
        if (placement.isLike(placements[task]) || !instance.allows(task, placement.processors)) {
            return false;
        }
        placements[task] = placement;
        return true;
    }

    private boolean swap(int task, int other) {
        Placement own = placements[task];
        return assign(task, placements[other]) && assign(other, own);
    }

    /** Assigns a task, and some that flows join to it and that are placed as it was. */
    private boolean assignCluster(int task, Placement placement) {
        Placement old = placements[task];
        if (!assign(task, placement)) {
            return false;
        }
        int wanted = 1 + random.nextInt(1 + random.nextInt(LARGEST_CLUSTER));
        cluster[0] = task;
        for (int size = 1, tries = 0; size < wanted && tries < 4 * wanted; tries++) {
            int other = neighbour(cluster[random.nextInt(size)]);
            if (placements[other].isLike(old) && assign(other, placement)) {
                cluster[size++] = other;
            }
        }
        return true;
    }

    /** Two processors trade all their replicas from a task's position on, or from the start. */
    private boolean exchangeProcessors(int task) {
        int one = placements[task].processors[random.nextInt(placements[task].replicas())];
        int other = random.nextInt(instance.processors);
        for (int i = random.nextInt(4) == 0 ? 0 : positions[task]; i < order.length && one != other; i++) {
            Placement old = placements[order[i]];
            if (old.branchOn(one) >= 0 || old.branchOn(other) >= 0) {
                int[] processors = old.processors.clone();
                Arrays.setAll(
                        processors, b -> processors[b] == one ? other : processors[b] == other ? one : processors[b]);
                assign(order[i], new Placement(processors, old.colour));
            }
        }
        return one != other;
    }

    /** One replica goes to another processor. If that has one already, the two trade branches. */
    private Placement withOtherProcessor(int task) {
        Placement old = placements[task];
        int[] processors = old.processors.clone();
        int branch = random.nextInt(processors.length);
        int host = host(task);
        if (old.branchOn(host) >= 0) {
            processors[old.branchOn(host)] = processors[branch];
        }
        processors[branch] = host;
        return new Placement(processors, old.colour);
    }

    /** With a replica on a random processor if it has none there, and without if it has. */
    private Placement withOtherCount(int task) {
        Placement old = placements[task];
        int host = random.nextBoolean() ? host(task) : old.processors[random.nextInt(old.replicas())];
        if (old.branchOn(host) >= 0) {
            return new Placement(
                    Arrays.stream(old.processors).filter(p -> p != host).toArray(), old.colour);
        }
        int[] processors = Arrays.copyOf(old.processors, old.replicas() + 1);
        processors[old.replicas()] = host;
        Arrays.sort(processors);
        return new Placement(processors, random.nextInt(COLOURS));
    }

    private int host(int task) {
        return instance.hosts[task][random.nextInt(instance.hosts[task].length)];
    }

    /** A predecessor or a successor; the task itself if it has neither. */
    private int neighbour(int task) {
        int[] in = instance.precedence.incoming(task);
        int[] out = instance.precedence.outgoing(task);
        if (in.length + out.length == 0) {
            return task;
        }
        int pick = random.nextInt(in.length + out.length);
        return pick < in.length ? instance.sources[in[pick]] : instance.targets[out[pick - in.length]];
    }

    /** A task that is about as far along in the order. */
    private int near(int task) {
        int reach = 4 + instance.processors;
        int first = Math.max(0, positions[task] - reach);
        return order[first + random.nextInt(Math.min(order.length, positions[task] + reach + 1) - first)];
    }
}
