package dev.redoubt.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import dev.redoubt.analysis.stabilization.WindowKind;
import dev.redoubt.analysis.stabilization.WindowSetup;
import dev.redoubt.model.elaboration.Elaboration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each case changes one thing in a valid model. */
class ProgramLanguageTest {
    private static final String MODEL = """
            model m

            param n = 4

            program tree on ring(n) {
                var d from 0 to n - 1
                register seen is boolean
                process root at 0 {
                    var mode in { idle, busy }
                    when d != 0 do d := 0, mode := idle
                }
                process node {
                    var parent in neighbours
                    let nearest = min(q in neighbours: q.d)
                    rule adopt when parent.d > nearest
                        do parent := argmin(q in neighbours: q.d), d := min(n - 1, nearest + 1)
                    for any q in neighbours when not seen[q] choose {
                        chance 0.5 do seen[q] := true
                        chance 1 / 2
                    }
                }
                legal all(p in processes: p.d == distance(p, processes[0]))
            }

            window w of tree {
                fault probability 1 % in process
                start where legal share 0.25
                start where not legal share 0.75
                target 0.99
                retry cost 1
                replica cost 8
            }
            """;

    @Test
    void theModelMeansWhatItSays() {
        Elaboration model = Texts.valid(MODEL);
        WindowSetup setup = model.setup(new WindowKind(), model.analyses().get(0));
        assertThat(model.findings()).isEmpty();
        assertThat(setup.faultProbability()).isEqualTo(0.01);
        assertThat(setup.costs()).contains(new WindowSetup.Costs(1, 8, 16));
        assertThat(setup.starts()).map(WindowSetup.Start::probability).containsExactly(0.25, 0.75);
        assertThat(setup.starts().get(0).condition())
                .isEqualTo(setup.program().program().legal());
    }

    @Test
    void theFormatterLaysItOutThisWay() {
        assertThat(Texts.parse(MODEL.replaceAll("(?m)^ +", "")
                                .replace(" := ", ":=")
                                .replace("(q", " ( q"))
                        .formatted())
                .isEqualTo(MODEL);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            do d := 0 | do left.d := 0 | foreign-write | only its own
            do seen[q] := | do q.seen[self] := | foreign-write | only its own
            do parent := arg | do parent.d := 0, parent := arg | foreign-write | only its own
            do d := 0 | do n := 0 | wrong-type | only a variable
            do d := 0 | do d := true | wrong-type | expected a number, but this is a condition
            do d := 0 | do d := 0.5 | wrong-type | expected an integer
            do d := 0 | do d := n | out-of-range | root[0].d can never hold this; its values are 0 to 3
            do d := 0 | do d := 0, self.d := 1 | duplicate-entry | root[0].d twice
            do d := 0 | do d := d / 2 | wrong-type | div(a, b)
            do d := 0 | do d := 6 / d | ambiguous-unit | div(a, b)
            do d := 0 | do d := mod(3, d) | out-of-range | divisor can be 0
            do d := 0 | do d := d * 1e9 | too-large | largest integer
            do d := 0 | do d := 1 ms | wrong-dimension | plain numbers
            do d := 0 | do d := neighbours[d].d | bad-index | the index can be 3
            do d := 0 | do seen := true | wrong-type | which neighbour
            do d := 0 | do seen[self] := true | bad-index | not its neighbour
            do d := 0 | do parent := left | unknown-name | root[0] has no 'parent'
            mode := idle | mode := 0 | wrong-type | expected a label
            mode := idle | mode := idel | unknown-name | did you mean 'idle'
            when d != 0 | when d | wrong-type | expected a condition
            when d != 0 | when mode == 1 | wrong-type | cannot compare a label and a number
            when d != 0 | when legal | wrong-type | only 'start where'
            when d != 0 | when any(neighbours) | wrong-type | takes a set
            = min(q in neighbours: q.d) | = nearest + 1 | cycle | defined by itself
            = min(q in neighbours: q.d) | = minn(q in neighbours: q.d) | unknown-name | did you mean 'min'
            = min(q in neighbours: q.d) | = min(q in range(1, 0): q) | empty | no min
            = min(q in neighbours: q.d) | = min(q in q: 1) | unknown-name | 'q'
            chance 0.5 | chance 0.4999 | bad-shares | sum to 0.9999
            chance 0.5 | chance d | wrong-type | cannot depend on the state
            to n - 1 | to -1 | empty | from 0 to -1
            var parent in neighbours | var parent from 0 to d | wrong-type | cannot depend on the state
            { idle, busy } | { idle, idle } | duplicate-name | 'idle'
            root at 0 | root at 4 | bad-index | no process 4
            root at 0 | root | missing-value | takes all the rest
            process node | process node at range(0, 3) | duplicate-entry | already of type 'root'
            p.d == distance | d == distance | wrong-type | say whose 'd'
            ring(n) | rng(n) | unknown-name | did you mean 'ring'
            ring(n) | grid(n) | wrong-type | grid(rows, columns)
            ring(n) | ring(1e5) | too-large | from 1 to 10000
            of tree | of bush | unknown-name | unknown program 'bush'
            share 0.25 | `` | missing-value | give each a 'share'
            where not legal | where n < 0 | empty | in no state
            retry cost 1 | `` | missing-value | 'retry cost'
            target 0.99 | target 0.99 method exact offset 5 | conflicting-options | needs no offset
            target 0.99 | target 0.99 retries 5 max window 4 | out-of-range | from 5 to
            """)
    void aFaultHasOneDiagnostic(String old, String changed, String code, String message) {
        assertThat(MODEL).contains(old);
        assertThat(Texts.diagnostics(MODEL.replace(old, changed)))
                .singleElement()
                .satisfies(found -> {
                    assertThat(found.code()).isEqualTo(code);
                    assertThat(found.message()).contains(message);
                });
    }

    @Test
    void aProgramTooLargeToWriteOutIsRefused() {
        assertThat(Texts.diagnostics("""
                model m
                program p on ring(1) {
                    var x from 0 to 1
                    do x := min(1, sum(i in range(1, 2e7): x))
                    legal true
                }
                """))
                .singleElement()
                .satisfies(found -> assertThat(found.code()).isEqualTo("too-large"));
    }
}
