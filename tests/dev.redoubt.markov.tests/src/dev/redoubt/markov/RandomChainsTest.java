package dev.redoubt.markov;

import static org.assertj.core.api.Assertions.assertThat;

import dev.redoubt.core.estimation.Estimate;
import dev.redoubt.markov.numeric.Approximation;
import dev.redoubt.markov.numeric.KahanSum;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every method of every solver, against Gauss-Jordan elimination with 150 digits. */
class RandomChainsTest {
    private static final MathContext DIGITS = new MathContext(150);
    private static final int CASES = Integer.getInteger("cases", 60);
    /** A power of two, so that a rate over it is exact, and above any state's total rate. */
    private static final double PACE = 8;

    private int tried;
    private int tight;

    /** From each state to the next, round a ring. */
    private record Rotation(double probability) implements Perturbation {
        @Override
        public double rounding() {
            return 4 * KahanSum.ROUNDING;
        }

        @Override
        public void strike(double[] x, double[] y) {
            Arrays.setAll(y, to -> (1 - probability) * y[to] + probability * x[(to + x.length - 1) % x.length]);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void noBoundIsEverWrongAndMostAreTight(boolean stiff) {
        for (int seed = 0; seed < CASES; seed++) {
            Random random = new Random(seed);
            double[][] rates = new double[2 + random.nextInt(14)][];
            Arrays.setAll(rates, from -> row(rates.length, random, stiff));
            double rare = stiff ? 0x1p-40 : 0x1p-4;
            restarts(rates, rare, "restarts " + seed);
            jumps(rates, rare, "jumps " + seed);
            for (int from = 1; from < rates.length; from++) {
                rates[from][random.nextInt(from)] = rate(random, stiff);
            }
            passage(rates, "passage " + seed);
        }
        assertThat(tight).isGreaterThanOrEqualTo(stiff ? tried * 3 / 4 : tried);
    }

    private static double[] row(int states, Random random, boolean stiff) {
        double[] row = new double[states];
        for (int moves = random.nextInt(4); moves > 0; moves--) {
            row[random.nextInt(states)] = rate(random, stiff);
        }
        return row;
    }

    private static double rate(Random random, boolean stiff) {
        return (0.1 + random.nextDouble()) * (stiff && random.nextInt(3) == 0 ? 1e-9 : 1);
    }

    private void restarts(double[][] rates, double leak, String context) {
        BigDecimal[][] moves = moves(rates, 1 - leak);
        Arrays.stream(moves).forEach(row -> row[0] = row[0].add(new BigDecimal(leak)));
        double[] truth = stationary(moves);
        LongRunSolver solver = new RateChain(rates, PACE).longRun(new Discount(1 - leak, leak));
        compare(solver.eliminate(EliminationBudget.QUICK), truth, context);
        compare(solver.iterate(), truth, context);
    }

    private void jumps(double[][] rates, double probability, String context) {
        BigDecimal[][] moves = moves(rates, 1 - probability);
        for (int from = 0; from < moves.length; from++) {
            int to = (from + 1) % moves.length;
            moves[from][to] = moves[from][to].add(new BigDecimal(probability));
        }
        double[] truth = stationary(moves);
        RateChain chain = new RateChain(rates, PACE);
        PerturbedChainSolver solver = new PerturbedChainSolver(chain, new Rotation(probability), chain::components);
        compare(solver.eliminate(EliminationBudget.QUICK), truth, context);
        compare(solver.atMoves(), truth, context);
        compare(solver.atJumps(), truth, context);
    }

    /** Every state has a move to an earlier one, so state 0 is reached. */
    private void passage(double[][] rates, String context) {
        int states = rates.length;
        BigDecimal[][] system = laplacian(moves(rates, 1));
        Arrays.stream(system).forEach(row -> row[states] = BigDecimal.ONE);
        Arrays.setAll(system[0], column -> column == 0 ? BigDecimal.ONE : BigDecimal.ZERO);
        double[] truth = solve(system);
        RateChain chain = new RateChain(rates, PACE);
        FirstPassageSolver solver = new FirstPassageSolver(chain, chain.components(0));
        compare(solver.eliminate(EliminationBudget.QUICK), truth, context);
        compare(solver.iterate(), truth, context);
        compare(solver.byReturns(), truth, context);
    }

    private void compare(Optional<Approximation> result, double[] truth, String context) {
        tried++;
        result.filter(Approximation::isBounded).ifPresent(found -> {
            tight += found.error() < 1e-8 ? 1 : 0;
            for (int state = 0; state < truth.length; state++) {
                Estimate bounds = Approximation.estimate(found.values()[state], found.error() + 1e-15);
                assertThat(truth[state]).as(context).isBetween(bounds.low() - 1e-100, bounds.high() + 1e-100);
            }
        });
    }

    private static BigDecimal[][] moves(double[][] rates, double factor) {
        return Arrays.stream(rates)
                .map(row -> Arrays.stream(row)
                        .mapToObj(rate -> new BigDecimal(rate / PACE).multiply(new BigDecimal(factor)))
                        .toArray(BigDecimal[]::new))
                .toArray(BigDecimal[][]::new);
    }

    /** I - P, and a column of zeros. The diagonal of the moves is ignored. */
    private static BigDecimal[][] laplacian(BigDecimal[][] moves) {
        BigDecimal[][] system = new BigDecimal[moves.length][moves.length + 1];
        for (int from = 0; from < moves.length; from++) {
            Arrays.fill(system[from], BigDecimal.ZERO);
            for (int to = 0; to < moves.length; to++) {
                system[from][to] = system[from][to].subtract(moves[from][to]);
                system[from][from] = system[from][from].add(moves[from][to]);
            }
        }
        return system;
    }

    /** The balance of state 0 follows from the others, and makes room for the total. */
    private static double[] stationary(BigDecimal[][] moves) {
        BigDecimal[][] laplacian = laplacian(moves);
        BigDecimal[][] system = new BigDecimal[moves.length][moves.length + 1];
        for (int state = 0; state < moves.length; state++) {
            int to = state;
            Arrays.setAll(system[to], from -> from < moves.length ? laplacian[from][to] : BigDecimal.ZERO);
        }
        Arrays.fill(system[0], BigDecimal.ONE);
        return solve(system);
    }

    private static double[] solve(BigDecimal[][] system) {
        int size = system.length;
        for (int k = 0; k < size; k++) {
            int largest = k;
            for (int i = k; i < size; i++) {
                largest = system[i][k].abs().compareTo(system[largest][k].abs()) > 0 ? i : largest;
            }
            BigDecimal[] pivot = system[largest];
            system[largest] = system[k];
            system[k] = pivot;
            for (BigDecimal[] row : system) {
                if (row != pivot) {
                    BigDecimal factor = row[k].divide(pivot[k], DIGITS);
                    Arrays.setAll(row, j -> row[j].subtract(factor.multiply(pivot[j]), DIGITS));
                }
            }
        }
        double[] x = new double[size];
        Arrays.setAll(x, i -> system[i][size].divide(system[i][i], DIGITS).doubleValue());
        return x;
    }
}
