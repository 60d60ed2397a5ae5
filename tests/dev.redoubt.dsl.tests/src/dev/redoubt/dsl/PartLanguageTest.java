package dev.redoubt.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.redoubt.analysis.software.EvaluationKind;
import dev.redoubt.core.tolerance.Block;
import dev.redoubt.core.tolerance.Design;
import dev.redoubt.core.tolerance.Recovery;
import dev.redoubt.core.tolerance.Scheme;
import dev.redoubt.core.tolerance.Vote;
import dev.redoubt.model.elaboration.Elaboration;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each case changes one thing in a valid model. */
class PartLanguageTest {
    private static final String MODEL = """
            model m

            hardware cpu[3] { failure rate 0.001 detected 60 % hangs 40 % }
            version code { reliability 0.999999999 time 2 transient 50 % }
            operator pilot { failure probability 0.02 }
            version bubble { failure probability 0.1 }
            version shaker { failure probability 0.2 }
            computation long { work 100 failure rate 0.01 checkpoint taking 1 every 9 journal replay 10 % }

            redundancy phased is scop(2, 1)
            redundancy tested is recoveryBlock(2) { acceptance coverage 0.9 }

            series lane[3] of cpu, code
            scheme voted of lane { redundancy phased timeout 5 results 256 }
            retry again of voted { attempts 3 }
            watchdog guard of again after 50
            standby top of guard, lane[1], long { needs 2 switch pilot }
            scheme sorts of bubble, shaker { redundancy tested false alarms 1 % }

            evaluate e of top against voted { mission 10 }
            campaign c of sorts { errors swap, flip }

            require e.hung < 1 and c.coverage > 0
            """;

    private static <B extends Block> List<B> named(Design design, String name, Class<B> kind) {
        return design.blocks().stream()
                .filter(block -> block.name().equals(name) && kind.isInstance(block))
                .map(kind::cast)
                .toList();
    }

    @Test
    void theModelMeansWhatItSays() {
        Elaboration model = Texts.valid(MODEL);
        Design design = model.setup(new EvaluationKind(), model.analyses().get(0))
                .designs()
                .get(0)
                .design();
        assertThat(model.findings()).isEmpty();
        assertThat(named(design, "code", Block.Basic.class))
                .containsExactly(new Block.Basic("code", 1e-9, 0.5, 0, 0, 2));
        assertThat(named(design, "cpu", Block.Basic.class)).hasSize(3).allSatisfy(cpu -> {
            assertThat(cpu.failure()).isCloseTo(1 - Math.exp(-0.01), within(1e-15));
            assertThat(cpu.wrong()).isZero();
        });
        List<Block.Series> lanes = named(design, "lane", Block.Series.class);
        assertThat(lanes).map(lane -> lane.members().get(0)).hasSize(3).doesNotHaveDuplicates();
        assertThat(lanes.stream().map(lane -> lane.members().get(1)).distinct()).hasSize(1);
        assertThat(named(design, "voted", Block.Watchdog.class)).hasSize(3);
        assertThat(named(design, "voted", Block.Redundant.class).get(0).scheme())
                .isEqualTo(Scheme.majority(2, 1));
        assertThat(named(design, "again", Block.Redundant.class).get(0).scheme())
                .isEqualTo(Scheme.of(new Vote.Acceptance(0), List.of(1, 1, 1)));
        Block.Redundant top = (Block.Redundant) design.block(design.top());
        assertThat(top.scheme()).isEqualTo(Scheme.of(new Vote.Acceptance(1), List.of(2, 1)));
        assertThat(design.block(top.members().get(1))).isEqualTo(lanes.get(1));
        assertThat(design.block(top.switchover().orElseThrow()).name()).isEqualTo("pilot");
        assertThat(design.block(top.members().get(2)))
                .isEqualTo(new Block.Computation(
                        "long",
                        100,
                        0.01,
                        OptionalDouble.of(1),
                        OptionalDouble.of(9),
                        new Recovery(1, 0, 0, 0, 0, 0, 0.1, 0)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            failure probability 0.02 | time 1 | missing-value | needs exactly one of
            failure probability 0.02 | reliability 1 failure rate 1 | conflicting-options | needs exactly one of
            reliability 0.999999999 | reliability 99.9 | out-of-range | from 0 to 1
            hangs 40 % | hangs 41 % | bad-shares | sum to 101
            time 2 | time 2 s | mixed-units | has a unit
            operator pilot | version cpu { reliability 1 } operator pilot | duplicate-name | 'cpu'
            operator pilot | series cpu of code operator pilot | duplicate-name | 'cpu'
            of cpu, code | of cpu, cod | unknown-name | did you mean 'code'
            of cpu, code | of cpu, again | cycle | lane -> again -> voted -> lane
            cpu[3] | cpu[2] | array-mismatch | but that has 2
            lane[1] | lane[3] | bad-index | from 0 to 2
            of voted { | of lane { | array-mismatch | takes one part
            switch pilot | switch cpu | array-mismatch | such as cpu[0]
            against voted | against lane | array-mismatch | such as lane[0]
            against voted | against top | duplicate-entry | already listed
            voted of lane | voted of code | conflicting-options | independent copies
            redundancy phased timeout | redundancy phase timeout | unknown-name | did you mean 'phased'
            results 256 | results 1 | out-of-range | at least 2
            results 256 | false alarms 0.1 | conflicting-options | has no test
            false alarms 1 % | results 4 | conflicting-options | has no vote
            standby top | parallel top | conflicting-options | nothing is switched
            needs 2 | needs 4 | too-large | from 1 to 3
            needs 2 | cold spares | conflicting-options | used nowhere else
            attempts 3 | attempts 0 | out-of-range | attempts
            after 50 | after 0 | out-of-range | more than 0
            needs 2 | timeout 200 | conflicting-options | only 'method simulation'
            work 100 | downtime 1 | missing-value | 'work'
            taking 1 | taking 0 | out-of-range | more than 0
            every 9 | every 1e-20 | too-large | checkpoints
            mission 10 | method exact | missing-value | 'cpu' has a failure rate
            mission 10 | mission 10 precision 1 % | conflicting-options | only 'method simulation'
            mission 10 | mission 10 method simulation precision 0 | out-of-range | more than 0
            false alarms 1 % | timeout 0 | out-of-range | more than 0
            c of sorts | c of pilot | conflicting-options | no 'scheme'
            of bubble, shaker | of bubble, pilot | unknown-name | need a 'subject'
            of bubble, shaker | of bubble, code | conflicting-options | transient
            probability 0.2 | probability 0.2 hangs 1 % | conflicting-options | needs a 'timeout'
            swap, flip | swap, flop | unknown-name | did you mean 'flip'
            c.coverage | c.meanTime | unknown-name | no metric
            hangs 40 % | time 0 | unknown-name | no metric 'hung'
            """)
    void aFaultIsNamedOnce(String old, String changed, String code, String words) {
        assertThat(MODEL).containsOnlyOnce(old);
        assertThat(Texts.diagnostics(MODEL.replace(old, changed)))
                .singleElement()
                .satisfies(diagnostic -> {
                    assertThat(diagnostic.code()).isEqualTo(code);
                    assertThat(diagnostic.message()).contains(words);
                });
    }

    @ParameterizedTest
    @CsvSource({"60, 1, nested deeper", "25, 2, more often"})
    void nestingHasLimits(int depth, int uses, String words) {
        StringBuilder text = new StringBuilder("model m version p0 { reliability 0.9 } evaluate e of p" + depth);
        for (int level = 1; level <= depth; level++) {
            text.append(" series p" + level + " of p0" + (", p" + (level - 1)).repeat(uses));
        }
        assertThat(Texts.diagnostics(text.toString()))
                .singleElement()
                .satisfies(found -> assertThat(found.message()).contains(words));
    }
}
