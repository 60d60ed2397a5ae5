package dev.redoubt.stabilization.internal.sample;

import static org.assertj.core.api.Assertions.assertThat;

import dev.redoubt.core.Progress;
import dev.redoubt.core.program.Term;
import dev.redoubt.core.program.Term.Operator;
import dev.redoubt.stabilization.BruteForce;
import dev.redoubt.stabilization.Programs;
import dev.redoubt.stabilization.RandomCase;
import dev.redoubt.stabilization.internal.code.CompiledTerms;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

/** Compiled terms, whole and cut into gates, against the interpreter. */
class IncrementalPredicateTest {
    private static final int VARIABLES = 40;

    @Test
    void gatesFollowEveryChange() {
        for (int seed = 0; seed < 24; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Operator wide = List.of(Operator.ADD, Operator.MIN, Operator.MAX).get(seed % 3);
            Term shared = Programs.over(wide, 30, i -> RandomCase.term(random, VARIABLES, 2));
            Term deep = RandomCase.term(random, VARIABLES, 9);
            Term mixed = Programs.over(
                    Operator.ADD, 5, i -> Programs.apply(i % 2 == 0 ? Operator.SUBTRACT : Operator.LESS, shared, deep));
            Term legal = Programs.apply(Operator.MODULO, Programs.apply(Operator.ADD, mixed, deep), Programs.number(2));
            IncrementalPredicate.Monitor monitor = new IncrementalPredicate(
                            Programs.program(VARIABLES, 4, i -> List.of(), legal), Progress.NONE)
                    .newMonitor();
            CompiledTerms whole = CompiledTerms.of(mixed);
            int[] values = random.ints(VARIABLES, 0, 4).toArray();
            monitor.reset(values);
            for (int change = 0; change < 30; change++) {
                assertThat(monitor.holds()).isEqualTo(BruteForce.value(legal, values) == 1);
                assertThat(whole.value(values, new int[whole.room()])).isEqualTo(BruteForce.value(mixed, values));
                int variable = random.nextInt(VARIABLES);
                values[variable] = random.nextInt(4);
                monitor.update(variable, values);
            }
        }
    }

    @Test
    void extremeConstantsAreCompiledAndCompared() {
        int[] extremes = {Integer.MIN_VALUE, -32_769, -32_768, -1, 0, 32_767, 32_768, 65_536, Integer.MAX_VALUE};
        for (int constant : extremes) {
            List<Term> terms = List.of(Operator.LESS, Operator.AT_MOST, Operator.EQUAL, Operator.MAX).stream()
                    .map(operator -> Programs.apply(operator, Programs.read(0), Programs.number(constant)))
                    .toList();
            CompiledTerms routine = CompiledTerms.compile(List.of(terms), Progress.NONE)[0];
            for (int value : extremes) {
                int[] results = new int[routine.room()];
                routine.run(new int[] {value}, results);
                assertThat(results)
                        .containsExactly(terms.stream()
                                .mapToInt(term -> BruteForce.value(term, new int[] {value}))
                                .toArray());
            }
        }
    }

    @Test
    void aTermThatSharesItsPartsIsNotUnfolded() {
        Term term = Programs.read(0);
        for (int i = 0; i < 200; i++) {
            term = Programs.apply(Operator.MAX, term, Programs.apply(Operator.ADD, term, Programs.read(1)));
        }
        CompiledTerms routine = CompiledTerms.of(term);
        assertThat(routine.value(new int[] {5, 2}, new int[routine.room()])).isEqualTo(405);
    }

    /** One class could not hold them. */
    @Test
    void aMillionAndAHalfInstructionsAreCompiled() {
        int count = 1_500_000;
        CompiledTerms routine = CompiledTerms.of(Programs.over(Operator.ADD, count, i -> Programs.read(i % 2)));
        assertThat(routine.value(new int[] {5, 2}, new int[routine.room()])).isEqualTo(7 * count / 2);
    }
}
