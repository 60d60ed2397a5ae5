package dev.redoubt.fitting.lifetime;

import dev.redoubt.core.table.TableFile;
import dev.redoubt.fitting.log.FailureLog;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The lives in a log of events. A node is taken to be as good as new after each repair, so a life runs from a repair to
 * the node's next failure, or to the end of its observation. In a log without repairs, it runs from failure to failure.
 */
final class Uptimes {
    private final FailureLog log;
    private final List<LifeObservation> lives = new ArrayList<>();

    private Uptimes(FailureLog log) {
        this.log = log;
    }

    static LifeTable of(FailureLog log, TableFile file) {
        Uptimes uptimes = new Uptimes(log);
        (log.repairs() == FailureLog.Repairs.UNRECORDED ? log.failures() : log.events())
                .stream()
                        .collect(Collectors.groupingBy(FailureLog.Event::node))
                        .values()
                        .forEach(uptimes::follow);
        Sample sample = new Sample(uptimes.lives);
        if (sample.failures() == 0) {
            throw file.fault("this is a log of events in which no node fails a second time, so it shows no whole life");
        }
        List<String> account = new ArrayList<>(log.account());
        account.add("This is a log of events. A life runs from a node's "
                + (log.repairs() == FailureLog.Repairs.UNRECORDED ? "failure" : "repair")
                + " to its next failure, or is censored where the log ends. The time before a node's first failure is"
                + " left out, as its age is unknown. So nodes that never failed do not count: if they are better than"
                + " the rest, the fit is pessimistic.");
        return new LifeTable(sample, log.unit().symbol(), account);
    }

    /** Takes one node's events, in order of time. */
    private void follow(List<FailureLog.Event> events) {
        Deque<FailureLog.Event> rest = new ArrayDeque<>(events);
        double upSince = Double.NaN;
        double observedUntil = events.get(0).observedUntil();
        int faults = 0;
        while (!rest.isEmpty()) {
            FailureLog.Event event = next(rest, faults == 0);
            if (event.failure()) {
                if (faults == 0 && !Double.isNaN(upSince)) {
                    // Two readings of one tick show only that the life was shorter than a tick.
                    double life = event.time() - upSince;
                    lives.add(new LifeObservation(life, life > 0 ? life : log.tick(), 1));
                }
                faults = switch (log.repairs()) {
                    case UNRECORDED -> 0;
                    case OF_NODES -> 1;
                    case OF_FAULTS -> faults + 1;
                };
                upSince = event.time();
            } else if (faults > 0) {
                faults--;
                upSince = event.time();
            }
        }
        if (faults == 0 && observedUntil > upSince) {
            lives.add(LifeObservation.seen(observedUntil - upSince, false, 1));
        }
    }

    /** Of events at one time, a node that is up fails first, and one that is down is repaired first. */
    private static FailureLog.Event next(Deque<FailureLog.Event> rest, boolean up) {
        FailureLog.Event first = rest.getFirst();
        FailureLog.Event chosen = rest.stream()
                .takeWhile(event -> event.time() == first.time())
                .filter(event -> event.failure() == up)
                .findFirst()
                .orElse(first);
        rest.removeFirstOccurrence(chosen);
        return chosen;
    }
}
