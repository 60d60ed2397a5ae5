package dev.redoubt.markov;

import static org.assertj.core.api.Assertions.assertThat;

import dev.redoubt.core.Progress;
import dev.redoubt.markov.numeric.Approximation;
import dev.redoubt.markov.numeric.ParallelLoops;
import dev.redoubt.markov.numeric.Vectors;
import dev.redoubt.stabilization.BruteForce;
import dev.redoubt.stabilization.Faults;
import dev.redoubt.stabilization.RandomCase;
import dev.redoubt.stabilization.Scenario;
import dev.redoubt.stabilization.internal.chain.FaultMatrix;
import dev.redoubt.stabilization.internal.chain.ProgramChain;
import dev.redoubt.stabilization.internal.code.CompiledProgram;
import dev.redoubt.stabilization.internal.solve.InitialDistribution;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.IntPredicate;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The solvers' methods for large chains, with the products and error bounds of compiled programs. The programs are so
 * small that elimination would otherwise take them all, so this test calls the methods from within their package.
 */
class IterationOnProgramsTest {
    private static final int CASES = Integer.getInteger("cases", 30);

    private int tried;
    private int tight;

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void noBoundIsEverWrongAndMostAreTight(boolean stiff) {
        try (ParallelLoops loops = new ParallelLoops(1, Progress.NONE)) {
            for (int seed = 1000; seed < 1000 + CASES; seed++) {
                check(new RandomCase(seed, stiff), loops, seed);
            }
        }
        assertThat(tight).isGreaterThanOrEqualTo(stiff ? tried * 3 / 4 : tried);
    }

    private void check(RandomCase drawn, ParallelLoops loops, int seed) {
        BruteForce truth = new BruteForce(drawn.program(), drawn.scheduler());
        ProgramChain chain =
                new ProgramChain(new CompiledProgram(drawn.program(), drawn.scheduler(), Progress.NONE), loops);
        StrongComponents all = new StrongComponents(chain, new BitSet());

        Scenario local = drawn.scenario(drawn.faults(Faults.Scope.values()[1 + seed % 2]), OptionalLong.empty());
        PerturbedChainSolver balance =
                new PerturbedChainSolver(chain, new FaultMatrix(chain, local.faults()), () -> all);
        double[] stationary = doubles(truth.atRequest(local));
        compare(balance.atMoves(), stationary, state -> true, "at moves " + seed);
        compare(balance.atJumps(), stationary, state -> true, "at faults " + seed);

        Scenario global = drawn.scenario(drawn.faults(Faults.Scope.STATE), OptionalLong.empty());
        InitialDistribution anywhere = new InitialDistribution(chain, List.of(Scenario.Start.ANYWHERE));
        Discount restarts = Discount.ofUniformJumps(global.faults().probability(), chain.states());
        compare(
                new LongRunSolver(
                                chain, all, restarts, anywhere::distribution, closed -> chain.canLump(closed, restarts))
                        .iterate(),
                doubles(truth.atRequest(global)),
                state -> !truth.isLegal(state),
                "restarts " + seed);

        Scenario calm = drawn.scenario(Faults.NONE, OptionalLong.empty());
        new LongRunSolver(
                        chain,
                        all,
                        Discount.NONE,
                        new InitialDistribution(chain, calm.starts())::distribution,
                        closed -> chain.canLump(closed, Discount.NONE))
                .iterate()
                .map(found -> new Approximation(
                        new double[] {Vectors.total(loops, found.values(), chain.legal(), false)}, found.error()))
                .ifPresent(found ->
                        compare(Optional.of(found), truth.unavailability(calm), state -> true, "no faults " + seed));

        double[] steps = truth.stepsToLegal();
        if (Arrays.stream(steps).allMatch(each -> each < 1e90)) {
            FirstPassageSolver passage = new FirstPassageSolver(chain, new StrongComponents(chain, chain.legal()));
            compare(passage.iterate(), steps, state -> true, "steps " + seed);
            if (chain.legal().cardinality() < steps.length) {
                compare(passage.byReturns(), steps, state -> true, "returns " + seed);
            }
        }
    }

    private void compare(Optional<Approximation> result, double[] truth, IntPredicate states, String context) {
        tried++;
        result.filter(Approximation::isBounded).ifPresent(found -> {
            tight += found.error() < 1e-8 ? 1 : 0;
            for (int state = 0; state < found.values().length; state++) {
                var bounds = Approximation.estimate(found.values()[state], found.error() + 1e-15);
                if (states.test(state)) {
                    assertThat(truth[state]).as(context).isBetween(bounds.low() - 1e-60, bounds.high() + 1e-60);
                }
            }
        });
    }

    private static double[] doubles(BigDecimal[] values) {
        return Arrays.stream(values).mapToDouble(BigDecimal::doubleValue).toArray();
    }
}
