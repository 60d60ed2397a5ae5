package dev.redoubt.multiprocessor.internal.machine;

import dev.redoubt.multiprocessor.Event;
import dev.redoubt.multiprocessor.History;
import dev.redoubt.multiprocessor.Multiprocessor;
import org.apache.commons.rng.UniformRandomProvider;

/** Collects a task's results, has them adjudicated, and then ends the task or asks for another phase (section 3.1). */
final class ErrorManager {
    private final Machine machine;
    private final Adjudicator adjudicator;
    /** The processors with lasting faults that can stay in service without any effect on outcomes or times. */
    private final int masked;

    private final int firstPhase;

    private int taintedTasks;

    ErrorManager(Machine machine, Multiprocessor system, UniformRandomProvider random) {
        this.machine = machine;
        firstPhase = system.scheme().firstPhase();
        adjudicator = new Adjudicator(system.scheme(), system.processors().size(), random);
        boolean hangs = Double.isFinite(system.watchdog())
                && system.processors().stream()
                        .anyMatch(processor -> processor.faults().timing() > 0);
        masked = system.diagnosis().isPresent() || hangs ? 0 : Adjudicator.masked(system.scheme());
    }

    void reset() {
        taintedTasks = 0;
    }

    /** Whether the only wrong results, now and to come, are those of lasting faults that every first phase outvotes. */
    boolean outvotesAll() {
        return lasting() == 0 ? taintedTasks == 0 : lasting() <= masked;
    }

    /** Takes the result of a replica, and votes if it was the last of its phase. */
    void deposit(Server server, Task task, int result) {
        server.task = null;
        task.results[server.position] = result;
        if (result != Task.CORRECT) {
            taint(task);
            task.struck += server.struck ? 1 : 0;
            server.struck = false;
        }
        if (--task.outstanding == 0) {
            vote(task);
        }
    }

    private void taint(Task task) {
        taintedTasks += task.tainted ? 0 : 1;
        task.tainted = true;
    }

    private void vote(Task task) {
        if (!task.tainted) {
            close(task, Task.CORRECT);
            return;
        }
        double values = machine.load.type(task).values();
        boolean foreseen = false;
        if (task.count(Task.LATENT) > 0) {
            foreseen = adjudicator.foresee(task, values);
            if (foreseen) {
                reportRisk(task);
            }
            boolean harmless = foreseen && adjudicator.chanceOfNone() + adjudicator.chanceOfWrong() == 0;
            machine.symptoms.reveal(task, !harmless || machine.treatment != null);
        }
        int delivered = adjudicator.decide(task, values);
        if (!foreseen) {
            reportRisk(task);
        }
        int more = delivered == Adjudicator.NONE ? adjudicator.nextPhase(task) : 0;
        if (more > 0) {
            task.phase++;
            task.planned += more;
            task.outstanding = more;
            for (int i = 0; i < more; i++) {
                machine.backlog.request(task);
            }
            if (!giveUpImpossible(task) && (machine.treatment == null || !machine.treatment.due)) {
                machine.planner.offer(task);
            }
            return;
        }
        taintedTasks--;
        machine.struck -= task.struck;
        if (task.struck > 0 || lasting() > masked || lasting() == 0) {
            machine.disturb();
        }
        close(task, delivered);
        if (delivered == Adjudicator.NONE) {
            machine.totals.detected++;
            machine.report(Event.DETECTED, History.Kind.DETECTED_FAILURE);
        } else if (delivered != Task.CORRECT) {
            machine.totals.undetected++;
            machine.report(Event.UNDETECTED, History.Kind.UNDETECTED_FAILURE);
        }
    }

    private void reportRisk(Task task) {
        double chanceOfNone = adjudicator.isLast(task) ? adjudicator.chanceOfNone() : 0;
        if (chanceOfNone + adjudicator.chanceOfWrong() > 0) {
            machine.witness.risked(chanceOfNone, adjudicator.chanceOfWrong());
            if (machine.load.type(task).independent()) {
                machine.census.countMeeting(task, firstPhase, machine.strata);
            }
        }
    }

    private void close(Task task, int delivered) {
        double response = machine.now - task.arrival;
        double deadline = machine.load.type(task).deadline();
        machine.totals.tasks++;
        machine.totals.timed++;
        machine.totals.response += response;
        if (deadline < Double.POSITIVE_INFINITY) {
            machine.totals.withDeadline++;
            // A task that ends on its deadline is not made late by the rounding of the clock.
            machine.totals.late += response > deadline + 8 * Math.ulp(machine.now) ? 1 : 0;
        }
        if (machine.treatment != null) {
            machine.treatment.judge(task, delivered);
        }
        if (task.outlier) {
            machine.outliers.leave();
        }
        machine.backlog.release(task);
    }

    /** Counts as missing the replicas for which no unused processor is active. Returns whether that led to a vote. */
    boolean giveUpImpossible(Task task) {
        int unused = machine.active;
        for (int i = 0; i < task.size; i++) {
            unused -= machine.servers[task.servers[i]].state == Server.State.ACTIVE ? 1 : 0;
        }
        while (!machine.down && task.waiting + task.requested > unused) {
            machine.backlog.withdraw(task);
            taint(task);
            if (--task.outstanding == 0) {
                vote(task);
                return true;
            }
        }
        return false;
    }

    private int lasting() {
        return machine.permanent() + machine.intermittent();
    }
}
