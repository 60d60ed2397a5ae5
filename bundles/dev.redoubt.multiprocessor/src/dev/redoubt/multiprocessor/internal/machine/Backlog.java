package dev.redoubt.multiprocessor.internal.machine;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The tasks in the system, and the two queues of section 4.4. A processor serves the first request of a task that it
 * has not run yet, looking at the re-execution queue before the input queue.
 */
final class Backlog {
    private final List<Task> all = new ArrayList<>();
    private final Deque<Task> unused = new ArrayDeque<>();
    /** One entry for each replica wanted. */
    private final Deque<Task> reexecution = new ArrayDeque<>();
    /** The head of the input queue: first-phase replicas that must be run again. */
    private final Deque<Task> inputHead = new ArrayDeque<>();
    /** The rest of it, as a ring by task number, so that each processor can resume where it left off. */
    private @Nullable Task[] input = new Task[16];

    private long head;
    private long tail;
    private int live;
    private int requests;

    void clear() {
        for (int i = 0; live > 0; i++) {
            if (all.get(i).live) {
                release(all.get(i));
            }
        }
        reexecution.clear();
        inputHead.clear();
        requests = 0;
        head = 0;
        tail = 0;
    }

    int size() {
        return live;
    }

    /** The tasks in the system, the newest first. */
    List<Task> newestFirst() {
        return all.stream()
                .filter(task -> task.live)
                .sorted(Comparator.comparingLong(task -> -task.number))
                .toList();
    }

    /** A new task, at the end of the input queue. */
    Task admit(int type, double now, int replicas) {
        Task task = unused.pollLast();
        if (task == null) {
            task = new Task();
            all.add(task);
        }
        if (tail - head == input.length) {
            @Nullable Task[] larger = new Task[2 * input.length];
            for (long number = head; number < tail; number++) {
                larger[(int) number & (larger.length - 1)] = input[slot(number)];
            }
            input = larger;
        }
        task.open(tail, type, now, replicas);
        input[slot(tail++)] = task;
        live++;
        return task;
    }

    void release(Task task) {
        task.live = false;
        unused.addLast(task);
        live--;
    }

    /** Asks for a replica of a later phase. */
    void request(Task task) {
        task.requested++;
        requests++;
        reexecution.addLast(task);
    }

    /** Asks for a replica in place of one that was discarded, ahead of all others in its queue. */
    void requestAgain(Task task) {
        task.requested++;
        requests++;
        (task.phase > 1 ? reexecution : inputHead).addFirst(task);
    }

    /** Withdraws one of a task's requests. */
    void withdraw(Task task) {
        if (task.requested == 0) {
            takeWaiting(task);
        } else if (reexecution.removeLastOccurrence(task) || inputHead.removeLastOccurrence(task)) {
            task.requested--;
            requests--;
        }
    }

    /** Takes the next request that a processor may serve. */
    @Nullable
    Task next(Server server) {
        if (requests > 0) {
            Task urgent = take(reexecution, server);
            urgent = urgent != null ? urgent : take(inputHead, server);
            if (urgent != null) {
                return urgent;
            }
        }
        for (long number = Math.max(head, server.cursor); number < tail; number++) {
            Task task = input[slot(number)];
            if (task != null && !task.hasUsed(server)) {
                server.cursor = number + 1;
                takeWaiting(task);
                return task;
            }
        }
        server.cursor = tail;
        return null;
    }

    /** Takes one of the replicas that a task has waiting in the input queue. */
    void takeWaiting(Task task) {
        if (--task.waiting == 0) {
            input[slot(task.number)] = null;
            while (head < tail && input[slot(head)] == null) {
                head++;
            }
        }
    }

    private @Nullable Task take(Deque<Task> queue, Server server) {
        for (Iterator<Task> tasks = queue.iterator(); tasks.hasNext(); ) {
            Task task = tasks.next();
            if (!task.hasUsed(server)) {
                tasks.remove();
                task.requested--;
                requests--;
                return task;
            }
        }
        return null;
    }

    private int slot(long number) {
        return (int) number & (input.length - 1);
    }
}
