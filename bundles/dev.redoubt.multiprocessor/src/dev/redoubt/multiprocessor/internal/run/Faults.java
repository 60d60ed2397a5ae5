package dev.redoubt.multiprocessor.internal.run;

import dev.redoubt.core.distribution.Exponential;
import dev.redoubt.core.tolerance.FaultMix;
import dev.redoubt.multiprocessor.Multiprocessor;
import dev.redoubt.multiprocessor.internal.machine.Machine;
import dev.redoubt.multiprocessor.internal.machine.Threats;
import dev.redoubt.multiprocessor.internal.strata.Strata;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;

/** The faults of all processors as one Poisson process (section 4.2), at the rates of a mission's plan. */
public final class Faults {
    private final List<Multiprocessor.Processor> processors;
    private final Machine machine;
    private final Bias bias;
    private final Situations situations;
    private final Threats threats;
    private final DoubleSupplier standardGap;
    /** The geometric mean of the least and the greatest chance that an intermittent fault hangs a replica. */
    private final double middlingHang;
    /** By kind and processor. */
    private final double[][] rates;
    /** By channel, over the processors that have not been removed. */
    private final double[] totals = new double[Situations.FAULT_CHANNELS];

    private final Likelihood likelihood;
    private final @Nullable OutlierBias outliers;
    private final boolean heavy;
    private final boolean diagnosed;
    private final double speed;
    private final double service;
    private final double typicalRepair;
    private final double missionTime;

    /** The biased rates from which the next fault was drawn. */
    private final double[] channelRates = new double[Situations.FAULT_CHANNELS];

    private final double[] processorRates;

    /** How many times longer than usual the present stay is, for ordinary processors and for threatened ones. */
    private double stretch = 1;

    private double threatStretch = 1;
    private double repairStretch = 1;

    /** The same for how much the processors of each group are more prone to faults than the best among them. */
    private double spread = 1;

    private double threatSpread = 1;
    private final boolean uneven;
    private int firstCell;
    private long roster;
    private double counted;
    private double next;

    Faults(
            Multiprocessor system,
            Strata strata,
            double missionTime,
            Machine machine,
            Bias bias,
            UniformRandomProvider random) {
        this.machine = machine;
        this.bias = bias;
        processors = system.processors();
        situations = new Situations(system, strata);
        likelihood = new Likelihood(bias, random);
        heavy = strata.isHeavy();
        diagnosed = system.diagnosis().isPresent();
        speed = system.speed();
        service = strata.flow().service();
        typicalRepair = strata.repairs().typical();
        this.missionTime = missionTime;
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
        uneven = !bias.isNone() && UnevenRates.areIn(rates);
        if (!bias.isNone()) {
            machine.drawRelapsesBy(this::relapses);
        }
        if (!bias.isNone() && strata.repairs().isHeavy()) {
            machine.drawRepairsBy(
                    new RepairBias(strata.repairs(), system.faultRate() * missionTime, likelihood, random));
        }
        outliers = bias.isNone() || strata.outliers().isEmpty()
                ? null
                : new OutlierBias(system, strata, machine, this, random);
    }

    /** What the mission has been exposed to, up to the last {@link #account}. Known only under a bias. */
    public Likelihood likelihood() {
        return likelihood;
    }

    /** The situation that it is in. */
    public int situation() {
        return firstCell / Situations.CHANNELS;
    }

    /** How much likelier the mission so far is in truth than under the bias. */
    public double weight() {
        if (bias.isNone()) {
            return 1;
        }
        account();
        return likelihood.weight();
    }

    void reset() {
        if (!bias.isNone()) {
            likelihood.reset();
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
        return threats.isWatching() || (heavy && Situations.isRemembered(situation()));
    }

    /**
     * Says where outliers are to be made likelier until the next call.
     *
     * @param imminent whether the next fault comes before any repair and before the end
     */
    void aim(boolean imminent) {
        if (outliers != null) {
            boolean lingers = Situations.isRemembered(situation())
                    || (threats.isWatching() && (diagnosed || machine.permanent() + machine.intermittent() > 0));
            outliers.aim(
                    lingers
                            ? OutlierBias.Aim.EVERYWHERE
                            : imminent && machine.isSound() ? OutlierBias.Aim.BEFORE_FAULT : OutlierBias.Aim.NOWHERE);
        }
    }

    /** Leaves outliers at their true rates until the next {@link #aim}. */
    void stopAiming() {
        if (outliers != null) {
            outliers.aim(OutlierBias.Aim.NOWHERE);
        }
    }

    /** How long before a fault an outlier is made likelier. */
    double lead(int outlier) {
        return outliers == null ? 0 : outliers.lead(outlier);
    }

    /** The cell that raises an outlier's rate, with so much time left until the next fault; -1 if none does. */
    int outlierCell(int outlier, double left) {
        return outliers == null ? -1 : outliers.cell(outlier, left);
    }

    /** What the factor of that cell is divided by. */
    double outlierStretch(int outlier, double left) {
        return outliers == null ? 1 : outliers.stretch(outlier, left);
    }

    /** The cell of a channel in the present situation. */
    int cell(int channel) {
        return firstCell + channel;
    }

    /** Follows the machine into its present state. A Poisson process has no memory, so it can start afresh. */
    void update() {
        int situation = bias.isNone() ? Situations.COUNT : situations.of(machine);
        boolean regrouped = threats.update(situation < Situations.COUNT) || roster != machine.roster();
        boolean moved = situation * Situations.CHANNELS != firstCell || regrouped;
        if (moved && !Situations.isPassing(situation)) {
            repairStretch = Double.isFinite(machine.nextRepair())
                    ? stretch(Math.min(machine.nextRepair() - machine.now(), missionTime), typicalRepair, 2)
                    : 1;
        }
        if (uneven && regrouped) {
            spread = spreadOf(0);
            threatSpread = spreadOf(Situations.KINDS);
        }
        double ordinary = spread * (Situations.isPassing(situation) ? taskStretch(situation, false) : repairStretch);
        double threatened = threatSpread * taskStretch(situation, true);
        if (!moved && ordinary == stretch && threatened == threatStretch) {
            return;
        }
        account();
        firstCell = situation * Situations.CHANNELS;
        stretch = ordinary;
        threatStretch = threatened;
        roster = machine.roster();
        for (int channel = 0; regrouped && channel < Situations.FAULT_CHANNELS; channel++) {
            totals[channel] = 0;
            for (int processor = 0; processor < processors.size(); processor++) {
                totals[channel] += rate(channel, processor);
            }
        }
        schedule();
    }

    /**
     * A transient error is in danger for as long as its own task runs, blame while one replica holds its processor,
     * and anything else for the whole episode.
     */
    private double taskStretch(int situation, boolean threatened) {
        if (!heavy || !(threats.isWatching() || Situations.isRemembered(situation))) {
            return 1;
        }
        if (Situations.isRemembered(situation)) {
            return stretch(Math.min(machine.blame().longestReplica() / speed, missionTime), service, Strata.LONG);
        }
        boolean own = threatened && machine.permanent() + machine.intermittent() == 0;
        double running = threats.longestReplica(!own) / speed;
        double longest = own ? running : Math.max(running, machine.outliers().longest());
        return stretch(Math.min(longest, missionTime), service, Strata.LONG);
    }

    private double spreadOf(int firstChannel) {
        return IntStream.range(firstChannel, firstChannel + Situations.KINDS)
                .mapToDouble(channel -> UnevenRates.spread(IntStream.range(0, processors.size())
                        .mapToDouble(processor -> rate(channel, processor))
                        .toArray()))
                .max()
                .orElseThrow();
    }

    private static double stretch(double stay, double usual, double least) {
        return stay > least * usual ? stay / usual : 1;
    }

    private double stretchOf(int channel) {
        return channel < Situations.KINDS ? stretch : threatStretch;
    }

    private int faultCell(int channel) {
        return firstCell + channel + (stretchOf(channel) > 1 ? Situations.STRETCHED : 0);
    }

    void strike() {
        account();
        int channel = likelihood.draw(channelRates);
        int kind = channel % Situations.KINDS;
        int processor = drawProcessor(channel);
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

    private int drawProcessor(int channel) {
        for (int each = 0; each < processorRates.length; each++) {
            processorRates[each] = rate(channel, each);
        }
        if (uneven) {
            double[] tilts = UnevenRates.tilts(processorRates);
            double added = likelihood.factor(faultCell(channel), stretchOf(channel)) - 1;
            Arrays.setAll(processorRates, each -> processorRates[each] * (1 + added * tilts[each]));
            int processor = likelihood.draw(processorRates);
            likelihood.occur(faultCell(channel), stretchOf(channel), tilts[processor]);
            return processor;
        }
        int processor = likelihood.draw(processorRates);
        if (!bias.isNone()) {
            likelihood.occur(faultCell(channel), stretchOf(channel));
        }
        return processor;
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
        int chosen = likelihood.draw(likelihood.followsTruth() ? shares : evened);
        likelihood.favour(evened[chosen] / shares[chosen]);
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
            channelRates[channel] = totals[channel] * likelihood.factor(faultCell(channel), stretchOf(channel));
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
            likelihood.expose(faultCell(channel), totals[channel] * time, stretchOf(channel));
        }
    }

    /**
     * Draws whether an intermittent fault shows. Left at a small true chance, a way to fail that needs it would be seen
     * so seldom that a run could stop, with a narrow interval, before it had seen it.
     */
    private boolean relapses(double chance, int errors, boolean hang) {
        return likelihood.trial(cell(Situations.relapse(errors, hang, chance < middlingHang)), chance, 1);
    }
}
