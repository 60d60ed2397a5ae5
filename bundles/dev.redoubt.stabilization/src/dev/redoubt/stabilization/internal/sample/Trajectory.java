package dev.redoubt.stabilization.internal.sample;

import dev.redoubt.core.Progress;
import dev.redoubt.core.program.Variable;
import dev.redoubt.stabilization.Faults;
import dev.redoubt.stabilization.internal.code.CompiledProcess;
import dev.redoubt.stabilization.internal.code.CompiledProgram;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.AliasMethodDiscreteSampler;
import org.apache.commons.rng.sampling.distribution.DiscreteSampler;

/** One run of a program. The legal predicate is followed only from when it is first asked for. */
final class Trajectory {
    /** With more states than this, no double tells a draw among all from one among the others. */
    private static final double COUNTLESS = 0x1p64;

    private static final int STEPS_BETWEEN_CHECKS = 256;

    private final CompiledProgram machine;
    private final IncrementalPredicate.Monitor monitor;
    private final UniformRandomProvider random;
    private final Progress progress;
    private final DiscreteSampler scheduler;
    private final int[] values;
    private final int[] old;
    private final int[] results;
    private final int[] least;
    private final long[] sizes;
    private final int[][] targets;
    /** The logarithm of the probability that a step is no fault. */
    private final double calm;
    /** Whether the state after a fault does not depend on the one before. */
    private final boolean forgets;

    private long untilFault;
    private boolean watching;
    private long moves;
    private long draws;

    /** What all runs of a program under its faults have in common. */
    static final class Setting {
        private final CompiledProgram machine;
        private final double[] shares;
        private final boolean weighted;
        private final int[] least;
        private final long[] sizes;
        private final int[][] targets;
        private final double calm;
        private final boolean forgets;

        Setting(CompiledProgram machine, Faults faults) {
            this.machine = machine;
            shares = IntStream.range(0, machine.processes())
                    .mapToDouble(machine::share)
                    .toArray();
            weighted = Arrays.stream(shares).anyMatch(share -> share != shares[0]);
            List<Variable> variables = machine.program().variables();
            least = variables.stream().mapToInt(Variable::least).toArray();
            sizes = variables.stream().mapToLong(Variable::size).toArray();
            targets = CompiledProgram.targets(machine.program(), faults.scope());
            calm = targets.length == 0 ? 0 : Math.log1p(-faults.probability());
            forgets =
                    targets.length == 1 && Arrays.stream(sizes).asDoubleStream().reduce(1, (a, b) -> a * b) > COUNTLESS;
        }
    }

    Trajectory(Setting setting, IncrementalPredicate.Monitor monitor, UniformRandomProvider random, Progress progress) {
        this.monitor = monitor;
        this.random = random;
        this.progress = progress;
        machine = setting.machine;
        int processes = machine.processes();
        scheduler = setting.weighted
                ? AliasMethodDiscreteSampler.of(random, setting.shares)
                : () -> random.nextInt(processes);
        least = setting.least;
        sizes = setting.sizes;
        targets = setting.targets;
        calm = setting.calm;
        forgets = setting.forgets;
        values = least.clone();
        old = least.clone();
        results = machine.newResults();
    }

    /** How often a process was scheduled or a variable drawn. */
    long work() {
        return moves * (machine.synchronous() ? machine.processes() : 1) + draws;
    }

    void restart(InitialStateSampler.Drawer drawer) {
        drawer.draw(values);
        draws += values.length;
        untilFault = calmSteps();
        watching = false;
    }

    boolean isLegal() {
        if (!watching) {
            monitor.reset(values);
            watching = true;
        }
        return monitor.holds();
    }

    void step() {
        progress.checkCancelled();
        if (untilFault == 0) {
            fault();
        } else {
            untilFault--;
            moves++;
            move();
        }
    }

    /** Takes steps that nobody looks at. */
    void skip(long steps) {
        watching &= steps == 0;
        long left = steps;
        if (forgets && steps > 0) {
            // What came before the last fault is lost, and faults look the same backwards in time.
            long sinceFault = calmSteps();
            if (sinceFault < steps) {
                fault();
                left = sinceFault;
            }
            moves(left);
            untilFault = calmSteps();
            return;
        }
        while (untilFault < left) {
            left -= untilFault + 1;
            moves(untilFault);
            fault();
        }
        untilFault -= left;
        moves(left);
    }

    /** The steps before the next fault, which are geometric. */
    private long calmSteps() {
        return calm == 0 ? Long.MAX_VALUE : (long) (Math.log(1 - random.nextDouble()) / calm);
    }

    private void moves(long count) {
        moves += count;
        long left = count;
        do {
            progress.checkCancelled();
            int batch = (int) Math.min(left, STEPS_BETWEEN_CHECKS);
            for (int i = 0; i < batch; i++) {
                move();
            }
            left -= batch;
        } while (left > 0);
    }

    private void move() {
        if (machine.synchronous()) {
            watching = false;
            System.arraycopy(values, 0, old, 0, values.length);
            for (int process = 0; process < machine.processes(); process++) {
                act(machine.actor(process), old);
            }
        } else {
            act(machine.actor(scheduler.sample()), values);
        }
    }

    private void act(CompiledProcess actor, int[] seen) {
        int enabled = actor.evaluate(seen, results);
        if (enabled == 0) {
            return;
        }
        int command = 0;
        for (int passed = enabled == 1 ? 0 : random.nextInt(enabled); passed > 0 || results[command] == 0; command++) {
            passed -= results[command];
        }
        int branch = actor.firstBranch(command);
        int last = actor.firstBranch(command + 1) - 1;
        if (branch < last) {
            double rest = random.nextDouble();
            while (branch < last && rest >= actor.probability(branch)) {
                rest -= actor.probability(branch++);
            }
        }
        int first = actor.firstAssignment(branch);
        int end = actor.firstAssignment(branch + 1);
        // A message must show the state before the command, so the later values are checked before any is written.
        for (int assignment = first + 1; assignment < end; assignment++) {
            actor.value(command, assignment, seen, results);
        }
        for (int assignment = first; assignment < end; assignment++) {
            set(actor.variable(assignment), actor.value(command, assignment, seen, results));
        }
    }

    private void fault() {
        int[] target = targets[targets.length == 1 ? 0 : random.nextInt(targets.length)];
        watching &= targets.length > 1;
        draws += target.length;
        boolean changed = false;
        while (!changed) {
            for (int variable : target) {
                int value = InitialStateSampler.any(least[variable], sizes[variable], random);
                changed |= value != values[variable];
                set(variable, value);
            }
        }
        untilFault = calmSteps();
    }

    private void set(int variable, int value) {
        boolean noticed = watching && values[variable] != value;
        values[variable] = value;
        if (noticed) {
            monitor.update(variable, values);
        }
    }
}
