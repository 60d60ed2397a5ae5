package dev.redoubt.multiprocessor.internal.machine;

import dev.redoubt.multiprocessor.Diagnosis;
import dev.redoubt.multiprocessor.History;
import java.util.Comparator;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Alpha-count diagnosis, and what follows from it (section 3.4).
 *
 * <p>The paper leaves some cases open. A vote that delivers nothing blames every replica. A replica is aborted when its
 * processor leaves service. A suspect stays in service while the system cannot do without it.
 */
final class Treatment {
    /** An alpha below this is zero, so that the system can return to its initial state. */
    static final double FORGOTTEN = 1e-9;

    private final Machine machine;
    private final Server[] servers;
    private final Diagnosis diagnosis;
    private final int least;
    private final UniformRandomProvider random;

    DoubleSupplier repairTime;
    /** Whether some processor may have to change its state. */
    boolean due;

    Treatment(Machine machine, Diagnosis diagnosis, int least, UniformRandomProvider random) {
        this.machine = machine;
        this.diagnosis = diagnosis;
        this.least = least;
        this.random = random;
        servers = machine.servers;
        repairTime = diagnosis.repair().map(time -> time.sampler(random)).orElse(() -> Double.POSITIVE_INFINITY);
    }

    /** Scores the processors that took part in a task, given the value that was delivered. */
    void judge(Task task, int delivered) {
        for (int i = 0; i < task.size; i++) {
            Server server = servers[task.servers[i]];
            boolean blamed = delivered == Adjudicator.NONE || task.results[i] != delivered;
            if ((blamed || server.alpha > 0)
                    && task.results[i] != Task.DISCARDED
                    && task.lives[i] == server.life
                    && server.state != Server.State.REMOVED) {
                score(server, blamed);
            }
        }
        if (task.shadowed) {
            for (Server server : servers) {
                if (server.state == Server.State.SUSPENDED && task.equals(server.task)) {
                    server.task = null;
                    server.delivered = delivered;
                    server.agreement = 1 / (machine.load.type(task).values() - 1);
                    judgeShadow(server);
                }
            }
        }
    }

    /** Scores a diagnostic replica, if both it and the vote are over and the vote delivered something to compare. */
    void judgeShadow(Server server) {
        if (server.running || server.task != null || server.delivered == Adjudicator.NONE) {
            return;
        }
        boolean agrees = server.delivered == Task.CORRECT
                ? server.ownResult == Task.CORRECT
                : server.ownResult == Task.WRONG && random.nextDouble() < server.agreement;
        score(server, !agrees);
    }

    /** Credits every active processor with so many correct results, given in a time that was skipped. */
    void decay(double results, double time) {
        double factor = StrictMath.pow(diagnosis.decay(), results);
        for (Server server : servers) {
            if (server.state == Server.State.ACTIVE && server.alpha > 0) {
                machine.observer.faded(
                        server.index, server.alpha, -StrictMath.log(diagnosis.decay()) * results / time, time);
                setAlpha(server, server.alpha * factor);
            }
        }
    }

    /** Brings the states of all processors in line with their alphas and their repairs. */
    void review() {
        due = false;
        for (Server server : servers) {
            if (server.state == Server.State.REMOVED && server.back <= machine.now) {
                server.renew();
                machine.observer.incident(server.index, History.Kind.REPAIRED);
                machine.observer.alpha(server.index, 0);
            } else if (server.state != Server.State.REMOVED && server.alpha > diagnosis.removal()) {
                remove(server);
            } else if (server.state == Server.State.SUSPENDED && server.alpha <= diagnosis.suspension()) {
                reinstate(server);
            }
        }
        machine.recount();
        for (int active = machine.active; active < least && machine.suspended > 0; active++) {
            reinstate(Stream.of(servers)
                    .filter(server -> server.state == Server.State.SUSPENDED)
                    .min(Comparator.comparingDouble(server -> server.alpha))
                    .orElseThrow());
            machine.recount();
        }
        for (Server server : servers) {
            if (server.state == Server.State.ACTIVE
                    && server.alpha > diagnosis.suspension()
                    && machine.active > least) {
                leave(server, Server.State.SUSPENDED);
                machine.observer.incident(server.index, History.Kind.SUSPENDED);
                machine.recount();
            }
        }
    }

    private void score(Server server, boolean blamed) {
        setAlpha(server, blamed ? server.alpha + 1 : server.alpha * diagnosis.decay());
        if (blamed) {
            machine.blamed(server.alpha);
        }
        boolean suspect = server.alpha > diagnosis.suspension();
        due |= server.alpha > diagnosis.removal()
                || (server.state == Server.State.SUSPENDED ? !suspect : suspect && machine.active > least);
    }

    private void setAlpha(Server server, double alpha) {
        server.alpha = alpha < FORGOTTEN ? 0 : alpha;
        machine.observer.alpha(server.index, server.alpha);
    }

    private void remove(Server server) {
        leave(server, Server.State.REMOVED);
        if (server.failing > 0) {
            machine.totals.removedFaulty++;
        } else {
            machine.totals.removedHealthy++;
        }
        machine.census.repairs++;
        server.back = machine.now + repairTime.getAsDouble();
        machine.observer.incident(server.index, History.Kind.REMOVED);
    }

    private void reinstate(Server server) {
        machine.abort(server);
        server.state = Server.State.ACTIVE;
        machine.observer.incident(server.index, History.Kind.REINSTATED);
    }

    private void leave(Server server, Server.State state) {
        machine.abort(server);
        server.state = state;
        // Each request goes to the head of its queue, so the oldest task ends up first.
        for (Task task : machine.backlog.newestFirst()) {
            for (int i = 0; i < task.size; i++) {
                int result = task.results[i];
                boolean pending = result != Task.RUNNING && result != Task.DISCARDED && diagnosis.reexecute();
                if (task.servers[i] == server.index && (pending || result == Task.RUNNING)) {
                    task.results[i] = Task.DISCARDED;
                    task.outstanding += pending ? 1 : 0;
                    machine.backlog.requestAgain(task);
                }
            }
        }
    }
}
