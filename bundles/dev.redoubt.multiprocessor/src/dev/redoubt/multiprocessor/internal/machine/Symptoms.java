package dev.redoubt.multiprocessor.internal.machine;

import dev.redoubt.multiprocessor.Multiprocessor;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/**
 * How a processor's faults show in a replica: not at all, as a wrong result, or as a missing one.
 *
 * <p>Under importance sampling, whether an intermittent fault showed is left open until the vote, since nothing depends
 * on it before. The vote can then count the exact chance that several showed at once, which no sample would see. Only
 * a hang must be drawn in its time.
 */
final class Symptoms {
    @Nullable
    Relapses relapses;

    private final Machine machine;
    private final Multiprocessor system;
    private final UniformRandomProvider random;

    Symptoms(Machine machine, Multiprocessor system, UniformRandomProvider random) {
        this.machine = machine;
        this.system = system;
        this.random = random;
    }

    /** The result of a replica that may have failed; {@code RUNNING} if it hangs until the watchdog cuts it off. */
    int resultOf(Server server) {
        if (server.overdue) {
            return Task.MISSING;
        }
        boolean spoiled = server.struck || server.failing == 1;
        Task task = server.task;
        if (!spoiled && relapses != null && task != null && server.state == Server.State.ACTIVE) {
            return latent(server, task, relapses);
        }
        if (!spoiled && random.nextDouble() >= server.failing) {
            return Task.CORRECT;
        }
        double timing = timing(server);
        if (timing == 0 || random.nextDouble() >= timing) {
            return Task.WRONG;
        }
        return Double.isInfinite(system.watchdog()) ? Task.MISSING : hang(server);
    }

    /** Draws a task's latent results, by importance sampling if they can matter. */
    void reveal(Task task, boolean matter) {
        int errors = task.size - task.count(Task.CORRECT) - task.count(Task.DISCARDED) - task.count(Task.LATENT);
        for (int i = 0; i < task.size; i++) {
            if (task.results[i] != Task.LATENT) {
                continue;
            }
            double chance = task.chances[i];
            if ((matter && relapses != null) ? relapses.draw(chance, errors, false) : random.nextDouble() < chance) {
                task.results[i] = random.nextDouble() < task.silences[i] ? Task.MISSING : Task.WRONG;
                errors++;
            } else {
                task.results[i] = Task.CORRECT;
            }
        }
    }

    private int latent(Server server, Task task, Relapses draw) {
        boolean cutOff = Double.isFinite(system.watchdog());
        double hanging = cutOff ? server.failing * timing(server) : 0;
        if (hanging > 0 && draw.draw(hanging, otherErrors(server, task), true)) {
            return hang(server);
        }
        task.chances[server.position] = (server.failing - hanging) / (1 - hanging);
        task.silences[server.position] = cutOff ? 0 : timing(server);
        return hanging < server.failing ? Task.LATENT : Task.CORRECT;
    }

    private int hang(Server server) {
        server.overdue = true;
        machine.calendar.set(server.index, Math.max(machine.now, server.start + system.watchdog()));
        return Task.RUNNING;
    }

    private double timing(Server server) {
        return system.processors().get(server.index).faults().timing();
    }

    private int otherErrors(Server server, Task task) {
        int errors = 0;
        for (int i = 0; i < task.size; i++) {
            Server other = machine.servers[task.servers[i]];
            boolean failed = task.results[i] == Task.RUNNING
                    ? other.struck || other.overdue || other.failing == 1
                    : task.results[i] != Task.CORRECT && task.results[i] != Task.DISCARDED;
            errors += failed && i != server.position ? 1 : 0;
        }
        return errors;
    }
}
