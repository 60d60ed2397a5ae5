package dev.redoubt.multiprocessor.internal.machine;

import dev.redoubt.multiprocessor.Event;
import dev.redoubt.multiprocessor.History;
import dev.redoubt.multiprocessor.Multiprocessor;
import dev.redoubt.multiprocessor.internal.strata.Strata;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/**
 * The event-driven model of section 4.1. Faults, repairs and jumps come from outside, between calls of
 * {@link #runUntil}.
 *
 * <p>Its clock counts only the time that was simulated in detail. So a jump shifts no event, and a millisecond keeps
 * its digits after a million hours.
 */
public final class Machine {
    final Server[] servers;
    final Backlog backlog = new Backlog();
    final Calendar calendar;
    final Load load;
    final Totals totals = new Totals();
    final Observer observer;
    final Outliers outliers;
    final Census census;

    double now;
    int active;
    int suspended;
    boolean down;
    /** When something last happened that the steady flow of tasks needs time to forget. */
    double disturbed;
    /** Whether the queue has not been empty since. */
    boolean draining;

    private final Multiprocessor system;
    private final Blame blame;
    final Strata strata;
    final Witness witness;
    final Symptoms symptoms;
    final Planner planner;
    private final ErrorManager errors;
    final @Nullable Treatment treatment;
    private final boolean saturated;
    private final Capacity capacity;

    private double skipped;
    private double downSince;
    private double nextRepair;
    private int permanent;
    private int intermittent;
    /** Replicas and pending results that a transient fault has spoiled. */
    int struck;

    private long events;
    private long roster;
    private boolean interrupted;
    private boolean stopped;
    private boolean overloaded;
    private boolean watchEmpty;
    private boolean foundEmpty;

    public Machine(
            Multiprocessor system, Strata strata, UniformRandomProvider random, Witness witness, Observer observer) {
        this.system = system;
        this.strata = strata;
        this.witness = witness;
        this.observer = observer;
        servers = IntStream.range(0, system.processors().size())
                .mapToObj(i -> new Server(i, system.speeds().get(i)))
                .toArray(Server[]::new);
        blame = new Blame(servers);
        saturated = system.isSaturated();
        census = new Census(strata);
        outliers = new Outliers(this, strata, random);
        load = new Load(system, strata, outliers, random);
        calendar = new Calendar(servers.length + load.streams());
        planner = new Planner(this, system, random);
        errors = new ErrorManager(this, system, random);
        symptoms = new Symptoms(this, system, random);
        treatment = system.diagnosis()
                .map(diagnosis -> new Treatment(this, diagnosis, system.leastProcessors(), random))
                .orElse(null);
        capacity = new Capacity(system);
    }

    /** Makes the system new and empty, at time 0. */
    public void reset() {
        now = 0;
        skipped = 0;
        disturbed = 0;
        blame.take();
        struck = 0;
        errors.reset();
        down = false;
        draining = false;
        stopped = false;
        totals.clear();
        backlog.clear();
        calendar.clear();
        load.rewind();
        outliers.reset();
        for (Server server : servers) {
            server.renew();
            server.cursor = 0;
        }
        if (treatment != null) {
            treatment.due = false;
        }
        recount();
        for (int stream = 0; stream < load.streams(); stream++) {
            calendar.set(servers.length + stream, system.arrivalsAtStart() ? 0 : load.gap(stream));
        }
        planner.employAll();
    }

    /** Handles the events up to a time and returns true; or false, earlier, after a change or so many events. */
    public boolean runUntil(double limit, int mostEvents) {
        interrupted = false;
        foundEmpty = false;
        for (int left = mostEvents; left > 0 && !interrupted; left--) {
            int slot = calendar.firstSlot();
            double time = calendar.firstTime();
            if (time > limit || time == Double.POSITIVE_INFINITY) {
                now = Math.max(now, limit);
                events++;
                return true;
            }
            now = time;
            events++;
            if (slot < servers.length) {
                finish(servers[slot]);
            } else {
                foundEmpty = watchEmpty && backlog.size() == 0 && isAsNew();
                interrupted = foundEmpty;
                calendar.set(slot, now + load.gap(slot - servers.length));
                planner.arrive(slot - servers.length);
            }
        }
        return false;
    }

    /** A transient fault, which spoils the replica that is running, if any. */
    public void strike(int processor) {
        observer.incident(processor, History.Kind.TRANSIENT_FAULT);
        Server server = servers[processor];
        census.countHit(server, strata);
        if (server.running && !server.struck) {
            server.struck = true;
            struck++;
            disturb();
        }
    }

    /** A fault after which a share of the services fail. Of two such faults the worse one counts. */
    public void damage(int processor, double failing) {
        observer.incident(processor, failing < 1 ? History.Kind.INTERMITTENT_FAULT : History.Kind.PERMANENT_FAULT);
        census.countHit(servers[processor], strata);
        servers[processor].failing = Math.max(servers[processor].failing, failing);
        recount();
        disturb();
    }

    /** Hands the draws that matter most over to importance sampling. */
    public void drawRelapsesBy(Relapses draw) {
        symptoms.relapses = draw;
    }

    /** The same for the times of repairs. */
    public void drawRepairsBy(DoubleSupplier draw) {
        if (treatment != null) {
            treatment.repairTime = draw;
        }
    }

    /** Brings back the processors whose repair has ended. */
    public void repair() {
        if (treatment != null) {
            treatment.due = true;
            treat(treatment);
        }
    }

    /** Lets time pass outside the clock, in which each active processor gave so many correct results. */
    public void skip(double time, double results) {
        skipped += time;
        nextRepair -= time;
        for (Server server : servers) {
            server.back -= time;
        }
        if (treatment != null) {
            treatment.decay(results, time);
        }
    }

    /** The totals, with busy time and down time counted up to now. */
    public Totals totals() {
        for (Server server : servers) {
            if (server.running) {
                totals.busy += now - server.counted;
                server.counted = now;
            }
        }
        totals.down += down ? now - downSince : 0;
        downSince = now;
        return totals;
    }

    /** Whether, until the next fault or repair, every task will succeed in its first phase and no state will change. */
    public boolean isCalm() {
        return isSound() && !draining && !outliers.inEpisode() && load() < 1;
    }

    /** The share that arrivals ask for of what the active processors can do; 0 under saturation. */
    public double load() {
        return capacity.load(servers, active);
    }

    /** Whether nothing but a fault or a repair can change the errors or the processors in service. */
    public boolean isSound() {
        return !hasErrors() && suspended == 0 && !down;
    }

    public Outliers outliers() {
        return outliers;
    }

    public Census census() {
        return census;
    }

    /** The time of the next end of a replica or arrival. */
    public double nextEvent() {
        return calendar.firstTime();
    }

    public double now() {
        return now;
    }

    /** The time since the start, with what was skipped. */
    public double elapsed() {
        return skipped + now;
    }

    public double disturbed() {
        return disturbed;
    }

    public double nextRepair() {
        return nextRepair;
    }

    public long events() {
        return events;
    }

    public int active() {
        return active;
    }

    /** A number that changes whenever the set of removed processors may have. */
    public long roster() {
        return roster;
    }

    public int removed() {
        return servers.length - active - suspended;
    }

    public boolean isRemoved(int processor) {
        return servers[processor].state == Server.State.REMOVED;
    }

    /** The processors with a permanent fault that have not been removed. */
    public int permanent() {
        return permanent;
    }

    /** The same for intermittent faults. */
    public int intermittent() {
        return intermittent;
    }

    public int struck() {
        return struck;
    }

    public Blame blame() {
        return blame;
    }

    /** Whether the witness has stopped it. */
    public boolean isStopped() {
        return stopped;
    }

    /** Whether it is exhausted for good. */
    public boolean isDead() {
        return down && nextRepair == Double.POSITIVE_INFINITY;
    }

    /** Whether, in any run so far, the processors in service could not carry the load. */
    public boolean wasOverloaded() {
        return overloaded;
    }

    /** From now on, {@link #runUntil} returns after each arrival that finds the system empty and as good as new. */
    public void watchForRenewals() {
        watchEmpty = true;
    }

    /** Whether that is why it returned last. */
    public boolean hasRenewed() {
        return foundEmpty;
    }

    boolean hasErrors() {
        return struck > 0 || !errors.outvotesAll();
    }

    void blamed(double alpha) {
        blame.raise(alpha);
        interrupted = true;
    }

    void recount() {
        active = 0;
        suspended = 0;
        permanent = 0;
        intermittent = 0;
        nextRepair = Double.POSITIVE_INFINITY;
        for (Server server : servers) {
            if (server.state == Server.State.REMOVED) {
                nextRepair = Math.min(nextRepair, server.back);
                continue;
            }
            active += server.state == Server.State.ACTIVE ? 1 : 0;
            suspended += server.state == Server.State.SUSPENDED ? 1 : 0;
            permanent += server.failing == 1 ? 1 : 0;
            intermittent += server.failing > 0 && server.failing < 1 ? 1 : 0;
        }
        overloaded =
                overloaded || (active >= system.leastProcessors() && capacity.isExceeded(servers, active + suspended));
    }

    /** Stops whatever a processor is doing. */
    void abort(Server server) {
        if (server.running) {
            release(server, History.Fate.ABORTED);
        }
        struck -= server.struck ? 1 : 0;
        server.struck = false;
        server.task = null;
        calendar.cancel(server.index);
    }

    private boolean isAsNew() {
        for (Server server : servers) {
            if (server.state != Server.State.ACTIVE || server.alpha > 0 || server.failing > 0) {
                return false;
            }
        }
        return true;
    }

    void disturb() {
        disturbed = now;
        draining = !saturated;
        interrupted = true;
    }

    private void finish(Server server) {
        int result = Task.CORRECT;
        if (server.struck || server.overdue || server.failing > 0) {
            result = symptoms.resultOf(server);
            if (result == Task.RUNNING) {
                return;
            }
        }
        release(
                server,
                result == Task.CORRECT
                        ? History.Fate.CORRECT
                        : result == Task.WRONG ? History.Fate.WRONG : History.Fate.TIMED_OUT);
        Task task = server.task;
        if (server.state == Server.State.ACTIVE && task != null) {
            errors.deposit(server, task, result);
        } else if (treatment != null) {
            calendar.cancel(server.index);
            struck -= server.struck ? 1 : 0;
            interrupted |= server.struck;
            server.struck = false;
            server.ownResult = result;
            treatment.judgeShadow(server);
        }
        if (treatment != null && treatment.due) {
            treat(treatment);
        } else if (server.state == Server.State.ACTIVE) {
            planner.employ(server);
        }
    }

    private void release(Server server, History.Fate fate) {
        server.running = false;
        totals.busy += now - server.counted;
        observer.replica(server.index, server.taskNumber, server.start, fate, server.state != Server.State.ACTIVE);
    }

    private void treat(Treatment treating) {
        while (treating.due && !stopped) {
            treating.review();
            roster++;
            boolean exhausted = active < system.leastProcessors();
            if (exhausted != down) {
                totals();
                down = exhausted;
                if (exhausted) {
                    report(Event.EXHAUSTED, History.Kind.EXHAUSTED);
                }
            }
            // Votes in here may ask for phases. The idle processors are not known until the review is over.
            planner.forgetIdle();
            for (Task task : backlog.newestFirst()) {
                if (!stopped) {
                    errors.giveUpImpossible(task);
                }
            }
        }
        disturb();
        planner.employAll();
    }

    void report(Event event, History.Kind kind) {
        observer.incident(-1, kind);
        stopped |= witness.happened(event);
        interrupted = true;
    }
}
