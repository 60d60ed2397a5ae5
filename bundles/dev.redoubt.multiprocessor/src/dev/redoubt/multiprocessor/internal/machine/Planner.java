package dev.redoubt.multiprocessor.internal.machine;

import dev.redoubt.multiprocessor.Multiprocessor;
import dev.redoubt.multiprocessor.Obstacle;
import org.apache.commons.rng.UniformRandomProvider;

/** Gives replicas to processors, each as soon as one is free that has not run its task (sections 3.5 and 4.4). */
final class Planner {
    private final Machine machine;
    private final Server[] servers;
    private final Backlog backlog;
    private final Calendar calendar;
    private final Load load;
    private final UniformRandomProvider random;
    private final boolean saturated;

    private final double watchdog;
    /** Active processors that no request suits. */
    private final Server[] idle;

    private int idleCount;

    Planner(Machine machine, Multiprocessor system, UniformRandomProvider random) {
        this.machine = machine;
        this.random = random;
        servers = machine.servers;
        backlog = machine.backlog;
        calendar = machine.calendar;
        load = machine.load;
        saturated = system.isSaturated();

        watchdog = system.watchdog();
        idle = servers.clone();
    }

    /** Finds work for a processor that has become free, or lets it wait. */
    void employ(Server server) {
        Task task = machine.down ? null : backlog.next(server);
        if (task == null && saturated && !machine.down) {
            task = admit(0);
            backlog.takeWaiting(task);
        }
        if (task != null) {
            start(server, task);
            return;
        }
        calendar.cancel(server.index);
        idle[idleCount++] = server;
        if (machine.draining && !machine.down) {
            machine.draining = false;
            machine.disturbed = machine.now;
        }
    }

    /** Forgets which processors are idle, while the set of active ones changes. */
    void forgetIdle() {
        idleCount = 0;
    }

    /** Starts over with the free processors, after the set of active ones has changed. */
    void employAll() {
        idleCount = 0;
        int first = saturated ? 0 : random.nextInt(servers.length);
        for (int i = 0; i < servers.length; i++) {
            Server server = servers[(first + i) % servers.length];
            if (server.state == Server.State.ACTIVE && !server.running) {
                employ(server);
            }
        }
    }

    void arrive(int stream) {
        Task task = admit(stream);
        while (task.waiting > 0 && idleCount > 0 && !machine.down) {
            backlog.takeWaiting(task);
            start(takeIdle(drawIdle()), task);
        }
    }

    /** Offers the waiting requests to the idle processors. */
    void offer(Task task) {
        // Those before `from` have been asked. Drawing among the rest keeps the choice fair.
        int from = 0;
        while (from < idleCount && task.requested > 0 && !machine.down) {
            int drawn = from + random.nextInt(idleCount - from);
            Server server = idle[drawn];
            Task next = backlog.next(server);
            if (next != null) {
                start(takeIdle(drawn), next);
            } else {
                idle[drawn] = idle[from];
                idle[from++] = server;
            }
        }
    }

    private int drawIdle() {
        return idleCount == 1 ? 0 : random.nextInt(idleCount);
    }

    private Server takeIdle(int position) {
        Server server = idle[position];
        idle[position] = idle[--idleCount];
        return server;
    }

    private Task admit(int stream) {
        if (backlog.size() >= Obstacle.QUEUE_LIMIT) {
            throw new Obstacle(Obstacle.Kind.OVERLOAD, machine.elapsed());
        }
        machine.census.simulated++;
        return load.admit(stream, backlog, machine.now);
    }

    private void start(Server server, Task task) {
        boolean first = task.size == 0;
        server.position = task.add(server);
        task.works[server.position] = load.service(task, server.position);
        run(server, task, task.works[server.position]);
        if (first && machine.suspended > 0) {
            shadow(task);
        }
    }

    /** Every suspended processor that is free runs the task too, for its own diagnosis alone. */
    private void shadow(Task task) {
        for (Server server : servers) {
            if (server.state == Server.State.SUSPENDED && !server.running && server.task == null) {
                task.shadowed = true;
                run(server, task, load.service(task, Integer.MAX_VALUE));
            }
        }
    }

    private void run(Server server, Task task, double work) {
        double time = work / server.speed;
        server.work = work;
        server.running = true;
        server.task = task;
        server.taskNumber = task.number;
        server.start = machine.now;
        server.counted = machine.now;
        server.overdue = time > watchdog;
        calendar.set(server.index, machine.now + (server.overdue ? watchdog : time));
    }
}
