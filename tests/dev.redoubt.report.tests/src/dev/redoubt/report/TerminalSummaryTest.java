package dev.redoubt.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.redoubt.core.result.Judgement.Verdict;
import dev.redoubt.core.result.Result.Status;
import dev.redoubt.core.result.Run;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class TerminalSummaryTest {
    @Test
    void showsAnalysesThenRequirements() {
        Run run = Samples.run(
                List.of(Samples.requirement(Verdict.MET), Samples.requirement(Verdict.UNDECIDED)),
                Samples.result("plan", Status.UNREACHABLE, List.of(Samples.slots())));
        assertThat(TerminalSummary.render(run)).isEqualTo("""
                plan (schedule, bsh): UNREACHABLE
                  Length  31.5 ms                 plan.length
                  Loss    1e-20    in [0, 3e-20]  plan.loss

                  Slots:
                    Task   Start (ms)    Block  Late
                    sense         300  1234567  yes
                    act        -1e-17

                  note: The reason.

                Requirements: 1 of 2 met
                  met        plan.length <= 60 ms
                               plan.length = 31.5 ms
                  UNDECIDED  plan.length <= 60 ms
                               plan.length = 31.5 ms
                """);
    }

    @Test
    void saysWhenItCutsATable() {
        Run run = Samples.run(Samples.plan(Samples.texts("name", Collections.nCopies(500, "x"))));
        assertThat(TerminalSummary.render(run)).contains("the first 60 of 500 rows");
    }

    @Test
    void controlCharactersShowInsteadOfAct() {
        assertThat(TerminalSummary.render(Samples.everywhere(Samples.UNPRINTABLE)))
                .contains(Samples.UNPRINTABLE_SHOWN)
                .matches("[ -~\\n]*");
    }
}
