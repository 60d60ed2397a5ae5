package dev.redoubt.multiprocessor.internal.machine;

/** The processors on which a fault would join another error in one vote. Importance sampling aims at them. */
public final class Threats {
    private final Machine machine;
    private final boolean[] threatened;
    private boolean watching;

    public Threats(Machine machine) {
        this.machine = machine;
        threatened = new boolean[machine.servers.length];
    }

    /**
     * Follows the machine, and returns whether the set has changed. It is empty whenever a jump is possible, because a
     * jump looks ahead to the next fault, whose rate must then stay as it is.
     */
    public boolean update(boolean wanted) {
        boolean watch = wanted && machine.hasErrors();
        boolean changed = false;
        for (int i = 0; i < threatened.length && (watch || watching); i++) {
            boolean now = watch && isThreatened(machine.servers[i]);
            changed |= now != threatened[i];
            threatened[i] = now;
        }
        watching = watch;
        return changed;
    }

    /** Whether the set can change with any event. */
    public boolean isWatching() {
        return watching;
    }

    /** The longest time, at the speed 1, of the running replicas: of all, or of those on threatened processors. */
    public double longestReplica(boolean all) {
        double longest = 0;
        for (int i = 0; i < threatened.length; i++) {
            Server server = machine.servers[i];
            longest = server.running && (all || threatened[i]) ? Math.max(longest, server.work) : longest;
        }
        return longest;
    }

    public boolean contains(int processor) {
        return threatened[processor];
    }

    /** Whether another replica of a processor's task has failed or may. */
    private boolean isThreatened(Server server) {
        Task task = server.task;
        if (task == null || server.state != Server.State.ACTIVE || server.struck || server.failing == 1) {
            return false;
        }
        for (int i = 0; i < task.size && !task.tainted; i++) {
            Server other = machine.servers[task.servers[i]];
            if (i != server.position && task.results[i] == Task.RUNNING && (other.struck || other.failing > 0)) {
                return true;
            }
        }
        return task.tainted;
    }
}
