package dev.redoubt.fitting.risk;

import dev.redoubt.core.Progress;
import dev.redoubt.core.format.Numbers;
import dev.redoubt.fitting.log.FailureLog;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds shared risk groups by two tests: pairs of nodes that share too many incidents, whose connected sets are groups;
 * and single incidents that are too large. An incident counts for one group at most, as risks are mutually exclusive.
 */
public final class GroupSearch {
    /** The probability, at most, that a log of independent nodes yields any group. Each test has half of it. */
    public static final double LEVEL = 0.01;

    private final FailureLog log;
    private final List<Incident> incidents;
    private final CoincidenceTest chance;
    private final int[] parent;
    private final double[] evidence;

    public GroupSearch(FailureLog log, double window, double tick) {
        this.log = log;
        this.incidents = Incident.of(log.failures(), window);
        int nodes = log.nodes().size();
        this.chance = new CoincidenceTest(incidents, nodes, log.span(), window, tick);
        this.parent = IntStream.range(0, nodes).toArray();
        this.evidence = DoubleStream.generate(() -> 1).limit(nodes).toArray();
    }

    /** A hundredth of the mean time between failures, so that about one failure in a hundred has company by chance. */
    public static double usualWindow(FailureLog log) {
        return Double.parseDouble(Numbers.rounded(log.span() / log.failures().size() / 100, 2));
    }

    /** How many incidents have more than one node. */
    public int jointIncidents() {
        return (int) joint().count();
    }

    /** The groups, those with the most incidents first. */
    public List<RiskGroup> groups(Progress progress) {
        linkPairs(progress);
        Map<Integer, List<List<Integer>>> recurring = new TreeMap<>();
        Map<List<Integer>, List<Incident>> bursts = new LinkedHashMap<>();
        joint().forEach(incident -> {
            progress.checkCancelled();
            List<Integer> linked = incident.nodes().stream()
                    .collect(Collectors.groupingBy(this::root, TreeMap::new, Collectors.toList()))
                    .values()
                    .stream()
                    .max(Comparator.comparingInt(List::size))
                    .orElseThrow();
            // Beyond a group that explains some of its nodes, the rest may still be too many for chance.
            if (chance.ofBurst(incident, incident.nodes().size() - linked.size() + 1) <= LEVEL / 2) {
                bursts.computeIfAbsent(incident.nodes(), unused -> new ArrayList<>())
                        .add(incident);
            } else if (linked.size() > 1) {
                recurring
                        .computeIfAbsent(root(linked.get(0)), unused -> new ArrayList<>())
                        .add(linked);
            }
        });
        List<RiskGroup> groups = new ArrayList<>();
        recurring.forEach((root, sets) -> groups.add(group(sets, true, evidence[root])));
        bursts.forEach((nodes, same) -> groups.add(group(
                Collections.nCopies(same.size(), nodes),
                false,
                same.stream()
                        .mapToDouble(each -> chance.ofBurst(each, nodes.size()))
                        .min()
                        .orElseThrow())));
        groups.sort(Comparator.comparingInt((RiskGroup group) -> -group.incidents())
                .thenComparingInt(group -> -group.hits().size()));
        return groups;
    }

    private void linkPairs(Progress progress) {
        Map<Integer, List<Incident>> byNode = new TreeMap<>();
        joint().forEach(incident -> incident.nodes()
                .forEach(node -> byNode.computeIfAbsent(node, unused -> new ArrayList<>())
                        .add(incident)));
        byNode.forEach((a, own) -> {
            progress.checkCancelled();
            progress.report("pairs of nodes", (double) a / parent.length);
            int[] shared = new int[parent.length];
            own.forEach(incident -> incident.nodes().forEach(b -> shared[b]++));
            for (int b = a + 1; b < shared.length; b++) {
                if (shared[b] > 1 && root(a) != root(b)) {
                    link(root(a), root(b), chance.ofPair(a, b, shared[b]));
                }
            }
        });
    }

    private void link(int a, int b, double probability) {
        if (probability <= LEVEL / 2) {
            parent[b] = a;
            evidence[a] = Math.min(probability, Math.min(evidence[a], evidence[b]));
        }
    }

    private int root(int node) {
        int root = node;
        while (parent[root] != root) {
            parent[root] = parent[parent[root]];
            root = parent[root];
        }
        return root;
    }

    private Stream<Incident> joint() {
        return incidents.stream().filter(incident -> incident.nodes().size() > 1);
    }

    private RiskGroup group(List<List<Integer>> sets, boolean recurring, double probability) {
        SortedMap<String, Integer> hits = new TreeMap<>();
        sets.forEach(set -> set.forEach(node -> hits.merge(log.nodes().get(node), 1, Integer::sum)));
        // A bound that has underflowed must not read as impossibility.
        return new RiskGroup(sets.size(), hits, recurring, Math.max(probability, 1e-300));
    }
}
