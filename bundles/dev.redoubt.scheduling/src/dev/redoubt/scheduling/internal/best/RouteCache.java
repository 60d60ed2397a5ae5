package dev.redoubt.scheduling.internal.best;

import dev.redoubt.scheduling.SchedulingProblem;
import dev.redoubt.scheduling.SchedulingProblem.Link;
import dev.redoubt.scheduling.internal.network.Hop;
import dev.redoubt.scheduling.internal.network.Routes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The routes that one search has asked for, each with its totals, and the figures of the links in plain arrays. */
final class RouteCache {
    final double[] failureRates;
    final boolean[] contentionFree;
    /** By flow. */
    final double[] sizes;

    /** By flow, the means over the routes from one processor that can run its source, to all processors. */
    final double[] typicalTimes;

    final double[] typicalHazards;

    private final SchedulingProblem problem;
    private final Routes routes;
    private final StepBudget steps;
    private final double[] latencies;
    private final double[] bandwidths;
    private final boolean[] hasListedTimes;
    /** By flow, sender and receiver. Flows that take the same routes share their arrays. */
    private final Path[][][] paths;

    /** A route, whose time and hazard are linear in the size of a flow. */
    static final class Path {
        final Hop[] hops;
        private double time;
        private double timePerSize;
        private double hazard;
        private double hazardPerSize;

        Path(Hop[] hops) {
            this.hops = hops;
        }

        double time(double size) {
            return time + size * timePerSize;
        }

        double hazard(double size) {
            return hazard + size * hazardPerSize;
        }
    }

    RouteCache(SearchProblem instance, Routes routes, StepBudget steps) {
        this.steps = steps;
        this.problem = instance.problem;
        this.routes = routes;
        List<Link> links = problem.links();
        failureRates = links.stream().mapToDouble(Link::failureRate).toArray();
        latencies = links.stream().mapToDouble(Link::latency).toArray();
        bandwidths = links.stream().mapToDouble(Link::bandwidth).toArray();
        contentionFree = new boolean[links.size()];
        for (int link = 0; link < contentionFree.length; link++) {
            contentionFree[link] = links.get(link).contentionFree();
        }
        sizes = problem.flows().stream()
                .mapToDouble(SchedulingProblem.Flow::size)
                .toArray();
        hasListedTimes = new boolean[sizes.length];
        paths = new Path[sizes.length][][];
        Map<Object, Path[][]> byKind = new HashMap<>();
        for (int flow = 0; flow < sizes.length; flow++) {
            hasListedTimes[flow] = !problem.flows().get(flow).wcct().isEmpty();
            paths[flow] = byKind.computeIfAbsent(
                    routes.kindOf(flow), kind -> new Path[problem.processors().size()][]);
        }
        typicalTimes = new double[sizes.length];
        typicalHazards = new double[sizes.length];
        for (int flow = 0; flow < sizes.length; flow++) {
            for (Path path : from(flow, instance.hosts[instance.sources[flow]][0])) {
                typicalTimes[flow] += path.time(sizes[flow]) / instance.processors;
                typicalHazards[flow] += path.hazard(sizes[flow]) / instance.processors;
            }
        }
    }

    /** The routes of a flow from one processor, by receiver. */
    Path[] from(int flow, int sender) {
        Path[] row = paths[flow][sender];
        if (row == null) {
            row = new Path[paths[flow].length];
            for (int receiver = 0; receiver < row.length; receiver++) {
                row[receiver] = path(flow, routes.route(flow, sender, receiver));
            }
            paths[flow][sender] = row;
            steps.take(row.length + latencies.length / 8);
        }
        return row;
    }

    double time(int flow, int link) {
        return hasListedTimes[flow]
                ? problem.transferTime(flow, link)
                : latencies[link] + sizes[flow] / bandwidths[link];
    }

    private Path path(int flow, Hop[] hops) {
        Path path = new Path(hops);
        for (Hop hop : hops) {
            int link = hop.anyLink();
            double fixed = hasListedTimes[flow] ? time(flow, link) : latencies[link];
            double perSize = hasListedTimes[flow] ? 0 : 1 / bandwidths[link];
            path.time += fixed;
            path.timePerSize += perSize;
            path.hazard += fixed * failureRates[link];
            path.hazardPerSize += perSize * failureRates[link];
        }
        return path;
    }
}
