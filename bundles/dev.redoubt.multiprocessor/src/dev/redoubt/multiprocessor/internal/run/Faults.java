package dev.redoubt.multiprocessor.internal.run;

import dev.redoubt.core.distribution.Exponential;
import dev.redoubt.core.tolerance.FaultMix;
import dev.redoubt.multiprocessor.Multiprocessor;
import dev.redoubt.multiprocessor.internal.machine.Machine;
import dev.redoubt.multiprocessor.internal.machine.Threats;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;

/** The faults of all processors as one Poisson process (section 4.2), and the likelihood ratio if it is biased. */
public final class Faults {
    private final List<Multiprocessor.Processor> processors;
    private final Machine machine;
    private final Bias bias;
    private final Situations situations;
    private final Threats threats;
    private final UniformRandomProvider random;
    private final DoubleSupplier standardGap;
    /** The geometric mean of the least and the greatest chance that an intermittent fault hangs a replica. */
    private final double middlingHang;
    /** By kind and processor. */
    private final double[][] rates;
    /** By channel, over the processors that have not been removed. */
    private final double[] totals = new double[Situations.FAULT_CHANNELS];
    /** The logarithm of how much likelier the mission so far is under each plan than in truth. */
    private final double[] logRatios;

    /** The biased rates from which the next fault was drawn. */
    private final double[] channelRates = new double[Situations.FAULT_CHANNELS];

    private final double[] processorRates;
    private final double[] counts = new double[Bias.CELLS];
    private final double[] expected = new double[Bias.CELLS];

    /** The cells that the mission has been in, which are few. */
    private final int[] visited = new int[Bias.CELLS];

    private int visits;
    private int planIndex;
    private double[] plan;
    private int firstCell;
    private long roster;
    private double counted;
    private double next;

    Faults(Multiprocessor system, Machine machine, Bias bias, UniformRandomProvider random) {
        this.machine = machine;
        this.bias = bias;
        this.random = random;
        processors = system.processors();
        situations = new Situations(system);
        threats = new Threats(machine);
        standardGap = new Exponential(1).sampler(random);
        rates = Stream.<ToDoubleFunction<FaultMix>>of(
                        FaultMix::permanent, FaultMix::intermittentShare, FaultMix::transients)
                .map(share -> processors.stream()
                        .mapToDouble(processor -> processor.faultRate() * share.applyAsDouble(processor.faults()))
                        .toArray())
                .toArray(double[][]::new);
        DoubleSummaryStatistics hangs = processors.stream()
                .map(Multiprocessor.Processor::faults)
                .flatMapToDouble(mix -> mix.intermittent().stream().mapToDouble(kind -> kind.failing() * mix.timing()))
                .filter(chance -> chance > 0)
                .summaryStatistics();
        middlingHang = Math.sqrt(hangs.getMin() * hangs.getMax());
        processorRates = new double[processors.size()];
        logRatios = new double[bias.shares.length];
        plan = bias.factors[0];
        if (!bias.isNone()) {
            machine.drawRelapsesBy(this::relapses);
        }
    }

    /** How many cells the mission so far has been exposed in. Known only under a bias. */
    public int visits() {
        return visits;
    }

    /** The situation that it is in. */
    public int situation() {
        return firstCell / Situations.CHANNELS;
    }

    /** One of the cells that it has been exposed in. */
    public int visited(int position) {
        return visited[position];
    }

    /** The faults that it has had in a cell. */
    public double count(int cell) {
        return counts[cell];
    }

    /** The faults that it would have had there at the true rates, on average. */
    public double expected(int cell) {
        return expected[cell];
    }

    /** How much likelier the mission so far is in truth than under the bias. */
    public double weight() {
        if (bias.isNone()) {
            return 1;
        }
        account();
        double mixture = 0;
        for (int i = 0; i < logRatios.length; i++) {
            mixture += bias.shares[i] * StrictMath.exp(logRatios[i]);
        }
        return 1 / mixture;
    }

    void reset() {
        if (!bias.isNone()) {
            planIndex = draw(bias.shares);
            plan = bias.factors[planIndex];
            Arrays.fill(logRatios, 0);
            for (; visits > 0; visits--) {
                counts[visited[visits - 1]] = 0;
                expected[visited[visits - 1]] = 0;
            }
        }
        situations.reset();
        counted = 0;
        roster = -1;
        update();
    }

    /** The time of the next fault, if nothing changes until then. */
    double next() {
        return next;
    }

    /** When {@link #update} must be called at the latest. */
    double expiry() {
        return situations.expiry();
    }

    /** Whether {@link #update} must be called after each event. */
    boolean followsEveryEvent() {
        return threats.isWatching();
    }

    /** Follows the machine into its present state. A Poisson process has no memory, so it can start afresh. */
    void update() {
        int situation = bias.isNone() ? Situations.COUNT : situations.of(machine);
        boolean regrouped = threats.update(situation < Situations.COUNT) || roster != machine.roster();
        if (situation * Situations.CHANNELS == firstCell && !regrouped) {
            return;
        }
        account();
        firstCell = situation * Situations.CHANNELS;
        roster = machine.roster();
        for (int channel = 0; regrouped && channel < Situations.FAULT_CHANNELS; channel++) {
            totals[channel] = 0;
            for (int processor = 0; processor < processors.size(); processor++) {
                totals[channel] += rate(channel, processor);
            }
        }
        schedule();
    }

    void strike() {
        account();
        int channel = draw(channelRates);
        int kind = channel % Situations.KINDS;
        for (int each = 0; each < processorRates.length; each++) {
            processorRates[each] = rate(channel, each);
        }
        int processor = draw(processorRates);
        if (!bias.isNone()) {
            // A fault can come sooner than the clock can tell, in a cell that then has no exposure to learn from.
            counts[firstCell + channel] += expected[firstCell + channel] > 0 ? 1 : 0;
            for (int i = 0; i < logRatios.length; i++) {
                logRatios[i] += StrictMath.log(bias.factors[i][firstCell + channel]);
            }
        }
        if (kind == Situations.TRANSIENT) {
            machine.strike(processor);
        } else if (kind == Situations.PERMANENT) {
            machine.damage(processor, 1);
        } else {
            machine.damage(
                    processor,
                    drawKind(processors.get(processor).faults().intermittent()).failing());
        }
        schedule();
    }

    /** A kind with a tiny share may do the most harm, so every plan but the truth draws half of the kinds evenly. */
    private FaultMix.Intermittent drawKind(List<FaultMix.Intermittent> kinds) {
        double total = kinds.stream().mapToDouble(FaultMix.Intermittent::share).sum();
        double[] shares =
                kinds.stream().mapToDouble(kind -> kind.share() / total).toArray();
        long possible = Arrays.stream(shares).filter(share -> share > 0).count();
        double[] evened = Arrays.stream(shares)
                .map(share -> share > 0 ? (share + 1.0 / possible) / 2 : 0)
                .toArray();
        int chosen = draw(planIndex == 0 ? shares : evened);
        for (int i = 1; i < logRatios.length; i++) {
            logRatios[i] += StrictMath.log(evened[chosen] / shares[chosen]);
        }
        return kinds.get(chosen);
    }

    void skip(double time) {
        expose(time);
        next -= time;
        situations.skip(time);
    }

    private double rate(int channel, int processor) {
        boolean open = !machine.isRemoved(processor) && threats.contains(processor) == (channel >= Situations.KINDS);
        return open ? rates[channel % Situations.KINDS][processor] : 0;
    }

    private void schedule() {
        double rate = 0;
        for (int channel = 0; channel < Situations.FAULT_CHANNELS; channel++) {
            channelRates[channel] = totals[channel] * plan[firstCell + channel];
            rate += channelRates[channel];
        }
        next = rate > 0 ? machine.now() + standardGap.getAsDouble() / rate : Double.POSITIVE_INFINITY;
    }

    /** Brings the expected faults up to the present. */
    public void account() {
        expose(Math.max(0, machine.now() - counted));
        counted = machine.now();
    }

    private void expose(double time) {
        for (int channel = 0; channel < Situations.FAULT_CHANNELS && !bias.isNone(); channel++) {
            double faults = totals[channel] * time;
            expect(firstCell + channel, faults);
            for (int i = 0; i < logRatios.length; i++) {
                logRatios[i] -= (bias.factors[i][firstCell + channel] - 1) * faults;
            }
        }
    }

    private void expect(int cell, double faults) {
        if (faults > 0 && expected[cell] == 0) {
            visited[visits++] = cell;
        }
        expected[cell] += faults;
    }

    /**
     * Draws whether an intermittent fault shows. Left at a small true chance, a way to fail that needs it would be seen
     * so seldom that a run could stop, with a narrow interval, before it had seen it. The chance is taken as that of a
     * Poisson event, whose rate a plan multiplies like any other.
     */
    private boolean relapses(double chance, int errors, boolean hang) {
        int cell = firstCell + Situations.relapse(errors, hang, chance < middlingHang);
        double events = -StrictMath.log1p(-chance);
        boolean relapses = random.nextDouble() < -StrictMath.expm1(-plan[cell] * events);
        expect(cell, events);
        counts[cell] += relapses ? 1 : 0;
        for (int i = 0; i < logRatios.length; i++) {
            double factor = bias.factors[i][cell];
            logRatios[i] +=
                    relapses ? StrictMath.log(-StrictMath.expm1(-factor * events) / chance) : (1 - factor) * events;
        }
        return relapses;
    }

    /** One of some choices, in proportion to their weights. Rounding never picks one that has none. */
    private int draw(double[] weights) {
        double total = 0;
        for (double weight : weights) {
            total += weight;
        }
        double left = random.nextDouble() * total;
        int chosen = 0;
        for (int i = 0; i < weights.length && left >= 0; i++) {
            chosen = weights[i] > 0 ? i : chosen;
            left -= weights[i];
        }
        return chosen;
    }
}
