package dev.redoubt.scheduling.baseline;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

/** When each of some resources is busy. Bookings can be taken back, last first. */
final class Bookings {
    private record Interval(int resource, double start, double end) {}

    /** By resource, in order of time. */
    private final List<List<Interval>> busy;

    private final Deque<Interval> trail = new ArrayDeque<>();

    Bookings(int resources) {
        busy = Stream.<List<Interval>>generate(ArrayList::new).limit(resources).toList();
    }

    /** The start of the first gap that fits, from a given time on. */
    double firstFit(int resource, double ready, double duration) {
        List<Interval> intervals = busy.get(resource);
        double start = ready;
        for (int i = firstEndingAfter(intervals, ready);
                i < intervals.size() && start + duration > intervals.get(i).start;
                i++) {
            start = intervals.get(i).end;
        }
        return start;
    }

    /** When the last booking of a resource ends. */
    double end(int resource) {
        List<Interval> intervals = busy.get(resource);
        return intervals.isEmpty() ? 0 : intervals.get(intervals.size() - 1).end;
    }

    /** The resource must be free meanwhile. */
    void book(int resource, double start, double end) {
        Interval interval = new Interval(resource, start, end);
        busy.get(resource).add(firstEndingAfter(busy.get(resource), start), interval);
        trail.push(interval);
    }

    int mark() {
        return trail.size();
    }

    void takeBack(int mark) {
        while (trail.size() > mark) {
            Interval interval = trail.pop();
            List<Interval> intervals = busy.get(interval.resource);
            intervals.remove(firstEndingAfter(intervals, interval.end) - 1);
        }
    }

    private static int firstEndingAfter(List<Interval> intervals, double time) {
        int index = intervals.size();
        while (index > 0 && intervals.get(index - 1).end > time) {
            index--;
        }
        return index;
    }
}
