package dev.redoubt.reallocation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The paths of batches: those that are fastest for one task. Links never fail, and carry any number at once. */
public final class Routes {
    private final Map<Integer, List<Link>> incident = new HashMap<>();
    private final Map<Integer, Map<Integer, Path>> bySender = new ConcurrentHashMap<>();

    /** A medium between the positions of some servers, and the time that it takes for each task and for each batch. */
    public record Link(List<Integer> ends, double perTask, double latency) {}

    private record Path(int end, double perTask, double latency) {}

    /** The links must connect all servers. Without any, routes take no time. */
    public Routes(List<Link> links) {
        for (Link link : links) {
            link.ends()
                    .forEach(end -> incident.computeIfAbsent(end, unused -> new ArrayList<>())
                            .add(link));
        }
    }

    double delay(Plan.Move batch) {
        if (incident.isEmpty()) {
            return 0;
        }
        Path path = Objects.requireNonNull(
                bySender.computeIfAbsent(batch.from(), this::paths).get(batch.to()), "the servers are not connected");
        return path.perTask() * batch.tasks() + path.latency();
    }

    private Map<Integer, Path> paths(int sender) {
        Map<Integer, Path> fastest = new HashMap<>();
        Set<Link> crossed = Collections.newSetFromMap(new IdentityHashMap<>());
        PriorityQueue<Path> open =
                new PriorityQueue<>(Comparator.comparingDouble(path -> path.perTask() + path.latency()));
        open.add(new Path(sender, 0, 0));
        while (!open.isEmpty()) {
            Path path = open.remove();
            if (fastest.putIfAbsent(path.end(), path) == null) {
                for (Link link : incident.getOrDefault(path.end(), List.of())) {
                    if (crossed.add(link)) {
                        link.ends()
                                .forEach(end -> open.add(new Path(
                                        end, path.perTask() + link.perTask(), path.latency() + link.latency())));
                    }
                }
            }
        }
        return fastest;
    }
}
