package dev.redoubt.reallocation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A reallocation. A sender sets its batches aside at time 0, and they leave at the instant if it is still alive. A
 * receiver serves its own tasks first and then the batches, in the order of their mean delays.
 *
 * @param moves kept from the smallest to the largest, without the empty ones
 */
public record Plan(double instant, List<Move> moves) {
    /** Every task stays where it is. */
    public static final Plan NONE = new Plan(0, List.of());

    public Plan {
        if (!(instant >= 0 && Double.isFinite(instant))) {
            throw new IllegalArgumentException("the instant must be finite and not negative");
        }
        moves = moves.stream()
                .filter(move -> move.tasks() > 0)
                .sorted(Comparator.comparingInt(Move::tasks)
                        .thenComparingInt(Move::from)
                        .thenComparingInt(Move::to))
                .toList();
    }

    /** A batch between the positions of two servers. */
    public record Move(int from, int to, int tasks) {}

    public int moved() {
        return moves.stream().mapToInt(Move::tasks).sum();
    }

    /** The same with a part of each batch. The rounding is carried along, so that the total is right. */
    public Plan scaled(double fraction) {
        List<Move> parts = new ArrayList<>();
        int before = 0;
        for (Move move : moves) {
            long tasks = Math.round(fraction * (before + move.tasks())) - Math.round(fraction * before);
            parts.add(new Move(move.from(), move.to(), (int) Math.min(tasks, move.tasks())));
            before += move.tasks();
        }
        return new Plan(instant, parts);
    }

    /** What each server has to do. */
    public List<Duty> duties(Cluster cluster) {
        int[] sent = new int[cluster.size()];
        List<List<Move>> inbound =
                Stream.<List<Move>>generate(ArrayList::new).limit(sent.length).toList();
        for (Move move : moves) {
            sent[move.from()] += move.tasks();
            inbound.get(move.to()).add(move);
        }
        inbound.forEach(batches -> batches.sort(Comparator.comparingDouble(cluster.transfer()::meanDelay)));
        return IntStream.range(0, sent.length)
                .mapToObj(i ->
                        new Duty(cluster.servers().get(i).tasks() - sent[i], inbound.get(i), sent[i] > 0 ? instant : 0))
                .toList();
    }

    /**
     * The work of one server.
     *
     * @param kept its own tasks that it does not send
     * @param holdsUntil the instant if it sends any, otherwise 0
     */
    public record Duty(int kept, List<Move> inbound, double holdsUntil) {
        public Duty {
            if (kept < 0) {
                throw new IllegalArgumentException("a server sends more tasks than it has");
            }
        }

        /** All the tasks that it is to serve. */
        public int tasks() {
            return kept + inbound.stream().mapToInt(Move::tasks).sum();
        }
    }
}
