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

    public boolean contains(int processor) {
        return threatened[processor];
    }

    /** The worst that can be said of the other replicas of a processor's task. */
    enum Company {
        SOUND,
        /** One is running on a processor with an intermittent fault. */
        FLICKERING,
        /** One has failed, or is bound to. */
        FAILED
    }

    static Company companyOf(Server server, Server[] servers) {
        Task task = server.task;
        if (task == null || server.state != Server.State.ACTIVE) {
            return Company.SOUND;
        }
        Company company = Company.SOUND;
        for (int i = 0; i < task.size; i++) {
            Server other = servers[task.servers[i]];
            if (i != server.position && task.results[i] == Task.RUNNING && (other.struck || other.failing > 0)) {
                company = other.struck || other.failing == 1 || company == Company.FAILED
                        ? Company.FAILED
                        : Company.FLICKERING;
            }
        }
        return task.tainted ? Company.FAILED : company;
    }

    private boolean isThreatened(Server server) {
        return !server.struck && server.failing < 1 && companyOf(server, machine.servers) != Company.SOUND;
    }
}
