package dev.redoubt.stabilization.internal.solve;

import dev.redoubt.core.estimation.Estimate;
import dev.redoubt.core.program.Program;
import dev.redoubt.markov.Discount;
import dev.redoubt.markov.FirstPassageSolver;
import dev.redoubt.markov.LongRunSolver;
import dev.redoubt.markov.MarkovChain;
import dev.redoubt.markov.PerturbedChainSolver;
import dev.redoubt.markov.StrongComponents;
import dev.redoubt.markov.TransientSolver;
import dev.redoubt.markov.numeric.Approximation;
import dev.redoubt.markov.numeric.KahanSum;
import dev.redoubt.markov.numeric.ParallelLoops;
import dev.redoubt.markov.numeric.Vectors;
import dev.redoubt.stabilization.Curve;
import dev.redoubt.stabilization.Curve.Chance;
import dev.redoubt.stabilization.Faults;
import dev.redoubt.stabilization.Obstacle;
import dev.redoubt.stabilization.Recovery;
import dev.redoubt.stabilization.Scenario;
import dev.redoubt.stabilization.internal.chain.Counterexamples;
import dev.redoubt.stabilization.internal.chain.FaultMatrix;
import dev.redoubt.stabilization.internal.chain.MemoryEstimate;
import dev.redoubt.stabilization.internal.chain.ProgramChain;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * Computes the window availability A(k, w) of Definition 1 of Müllner, Dhama and Theel (2009), and how a program
 * recovers without faults. It searches the chain's structure once for all scenarios.
 *
 * <p>The distribution at the request comes first. The requests still waiting are then followed step by step, so the
 * unavailability is a sum of its own and keeps its digits.
 */
public final class WindowSolver {
    private static final int LEAST_VECTORS = 2;
    /** The logarithm of a probability below those that are held to a relative error. */
    private static final double NEGLIGIBLE = Math.log(Approximation.FLOOR) - 50;

    private final ProgramChain chain;
    private final ParallelLoops loops;
    private final StrongComponents untilLegal;
    private final Counterexamples counterexamples;
    private final Optional<Recovery.Trace> escape;
    private final Optional<Recovery.Trace> trap;
    private @Nullable StrongComponents all;

    public WindowSolver(ProgramChain chain) {
        this.chain = chain;
        loops = chain.loops();
        untilLegal = new StrongComponents(chain, chain.legal());
        counterexamples = new Counterexamples(chain, untilLegal);
        escape = counterexamples.escape();
        trap = counterexamples.trap();
    }

    /**
     * Checks the memory that is sure to be needed.
     *
     * @throws Obstacle if there is too little
     */
    public static void reserve(Program program, boolean synchronous, Faults faults) {
        boolean iterates = faults.probability() > 0 && faults.scope() != Faults.Scope.STATE;
        int states =
                (int) Math.min(Integer.MAX_VALUE, MemoryEstimate.states(program).doubleValue());
        MemoryEstimate.require(program, synchronous, iterates ? MarkovChain.vectorsToIterate(states) : LEAST_VECTORS);
    }

    /** The memory if the chain has to be iterated, which only its search can rule out. The states must fit. */
    public static double mostBytes(Program program, boolean synchronous) {
        int states = MemoryEstimate.states(program).intValueExact();
        return MemoryEstimate.bytes(states, synchronous, MarkovChain.vectorsToIterate(states));
    }

    public Recovery recovery() {
        return new Recovery(
                escape,
                trap,
                chain.machine().isRandom(),
                trap.or(counterexamples::fairCycle),
                trap.isPresent()
                        ? Optional.empty()
                        : new FirstPassageSolver(chain, untilLegal).solve().map(this::summary),
                trap.isEmpty() && untilLegal.nextCyclic(0) < 0
                        ? OptionalInt.of(untilLegal.height())
                        : OptionalInt.empty());
    }

    public Curve curve(Scenario scenario) {
        FaultMatrix faultMatrix = new FaultMatrix(chain, scenario.faults());
        InitialDistribution starts = new InitialDistribution(chain, scenario.starts());
        if (scenario.step().isEmpty()) {
            return new Curve(windows(longRun(faultMatrix, starts), faultMatrix, scenario.window()), Optional.empty());
        }
        long step = scenario.step().getAsLong();
        Chance reliability = reliability(faultMatrix, starts, step);
        return new Curve(
                windows(at(step, faultMatrix, starts), faultMatrix, scenario.window()), Optional.of(reliability));
    }

    private Recovery.Steps summary(Approximation found) {
        double[] steps = found.values();
        int worst = 0;
        for (int state = 0; state < steps.length; state++) {
            worst = steps[state] > steps[worst] ? state : worst;
        }
        Recovery.Steps summary = new Recovery.Steps(
                Approximation.estimate(Vectors.total(loops, steps) / steps.length, found.error() + KahanSum.ERROR),
                Approximation.estimate(steps[worst], found.error()),
                chain.show(worst));
        chain.release(steps);
        return summary;
    }

    private StrongComponents all() {
        if (all == null) {
            all = new StrongComponents(chain, new BitSet());
        }
        return all;
    }

    private Approximation longRun(FaultMatrix faultMatrix, InitialDistribution starts) {
        double fault = faultMatrix.probability();
        Optional<Approximation> found;
        if (!faultMatrix.isGlobal()) {
            found = new PerturbedChainSolver(chain, faultMatrix, this::all).solve();
        } else if (fault == 0 && escape.isEmpty() && trap.isEmpty()) {
            double[] x = chain.newVector();
            x[chain.legal().nextSetBit(0)] = 1;
            found = Optional.of(new Approximation(x, 0));
        } else {
            Discount discount = Discount.ofUniformJumps(fault, chain.states());
            InitialDistribution restart =
                    fault == 0 ? starts : new InitialDistribution(chain, List.of(Scenario.Start.ANYWHERE));
            found = new LongRunSolver(
                            chain,
                            escape.isEmpty() ? untilLegal : all(),
                            discount,
                            restart::distribution,
                            closed -> chain.canLump(closed, discount))
                    .solve()
                    .map(x -> new Approximation(x.values(), x.error() + restart.error()));
        }
        return found.orElseThrow(() -> new Obstacle(
                Obstacle.Kind.NO_BOUND,
                "The long run has no error bound: the chain is too large to eliminate, and mixes too slowly to "
                        + "iterate. Ask for a given step instead."));
    }

    private Approximation at(long step, FaultMatrix faultMatrix, InitialDistribution starts) {
        // Each step shrinks the distance from the long run by this share, if a fault can lead anywhere.
        double shrinking = faultMatrix.isGlobal() && chain.states() > 2
                ? faultMatrix.probability() * (chain.states() - 2) / (chain.states() - 1)
                : 0;
        if (step * Math.log1p(-shrinking) < NEGLIGIBLE) {
            return longRun(faultMatrix, starts);
        }
        TransientSolver horizon = horizon(faultMatrix, step);
        double[] x = starts.distribution();
        horizon.advance(x);
        return new Approximation(x, starts.error() + horizon.error());
    }

    private Chance reliability(FaultMatrix faultMatrix, InitialDistribution starts, long step) {
        double[] x = starts.distribution();
        double failed = Vectors.take(loops, x, chain.legal(), false);
        double error = starts.error() + 2 * KahanSum.ERROR;
        double illegal = (double) chain.states() - chain.legal().cardinality();
        double hazard = faultMatrix.probability() == 0 ? 0 : faultMatrix.probability() * illegal / (chain.states() - 1);
        double legal = Vectors.total(loops, x);
        if (escape.isEmpty() && faultMatrix.isGlobal() && hazard < 0.5) {
            // Only a fault ends a legal stretch, and it is as likely to from every legal state.
            double exponent = step * Math.log1p(-hazard);
            failed -= legal * Math.expm1(exponent);
            legal *= Math.exp(exponent);
            error += KahanSum.ERROR * (1 - Math.max(exponent, NEGLIGIBLE));
        } else if (legal > 0) {
            TransientSolver horizon = horizon(faultMatrix, step);
            failed += horizon.advanceWithin(x, chain.legal());
            legal = Vectors.total(loops, x);
            error += horizon.error();
        }
        chain.release(x);
        return chance(legal, failed, error);
    }

    private TransientSolver horizon(FaultMatrix faultMatrix, long step) {
        TransientSolver horizon = new TransientSolver(chain, faultMatrix, step);
        if (horizon.error() >= Approximation.USELESS) {
            throw new Obstacle(
                    Obstacle.Kind.NO_BOUND,
                    "Step " + step + " is too far: rounding could add up to more than the result. Ask for the long "
                            + "run instead.");
        }
        return horizon;
    }

    /** Follows the requests that are still waiting, and takes out at each step those that are served. */
    private List<Curve.Point> windows(Approximation first, FaultMatrix faultMatrix, int window) {
        double[] x = first.values();
        double[] y = chain.newVector();
        double error = first.error() + 2 * KahanSum.ERROR;
        double atOnce = Vectors.take(loops, x, chain.legal(), true);
        double waiting = Vectors.total(loops, x);
        KahanSum later = new KahanSum();
        boolean faded = false;
        List<Curve.Point> points = new ArrayList<>();
        for (int w = 0; w <= window; w++) {
            if (w > 0 && waiting > 0) {
                loops.progress().report("trying the windows", (double) w / window);
                faultMatrix.advance(x, y);
                double[] old = x;
                x = y;
                y = old;
                later.add(Vectors.take(loops, x, chain.legal(), true));
                waiting = Vectors.total(loops, x);
                error += chain.step().rounding() + faultMatrix.rounding();
            }
            // Underflow takes such a value to zero, or leaves it stuck, and must not pass for certainty.
            faded |= waiting > 0 && waiting < Approximation.FLOOR;
            points.add(new Curve.Point(
                    faded ? negligible(waiting) : chance(atOnce + later.value(), waiting, error),
                    Approximation.estimate(later.value(), error).within(0, 1)));
        }
        Arrays.asList(x, y).forEach(chain::release);
        return points;
    }

    private static Chance negligible(double against) {
        Estimate bounded = new Estimate(against, 0, 2 * Approximation.FLOOR);
        return new Chance(bounded.complement(), bounded);
    }

    /** The smaller of the two has the smaller error, and so gives the other. */
    private static Chance chance(double of, double against, double error) {
        Estimate smaller = Approximation.estimate(Math.min(of, against), error).within(0, 1);
        return of < against ? new Chance(smaller, smaller.complement()) : new Chance(smaller.complement(), smaller);
    }
}
