package dev.redoubt.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;

import dev.redoubt.dsl.ide.assist.Completion;
import dev.redoubt.dsl.ide.assist.Completions;
import dev.redoubt.dsl.ide.assist.Hover;
import dev.redoubt.dsl.ide.assist.QuickFix;
import dev.redoubt.dsl.ide.navigation.Rename;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The editor knows the statements of systems. */
class SystemAssistanceTest {
    private static final String MODEL = """
            model m
            application app {
                task read wcet 1 needs any of angle
            }
            platform car {
                device angle[2] failure rate 1e-6 cost 15
                processor cpu failure rate 0 needs angle[0]
                common cause 2 % of angle
            }
            system steer of app on car {
                place read on cpu
                function steering needs read and all of angle
            }
            hardware sensor[2] is angle
            evaluate loss of sensor[0] for steer { mission 1 }
            """;

    private static List<String> labels(String marked) {
        Caret caret = Caret.in(marked);
        return Completions.at(caret.source(), caret.offset()).stream()
                .map(Completion::label)
                .toList();
    }

    @Test
    void completionOffersWhatFits() {
        assertThat(labels(MODEL + "schedule plan for | ")).containsExactly("steer");
        assertThat(labels(MODEL + "schedule plan for steer { pin | }")).containsExactly("read");
        assertThat(labels(MODEL + "simulate sim for steer { ignore | }")).contains("permanent faults", "risks");
        assertThat(labels(MODEL.replace("needs read and all of angle", "needs |")))
                .contains("read", "angle", "cpu", "any", "majority");
        assertThat(labels(MODEL.replace("needs angle[0]", "needs |")))
                .contains("angle")
                .doesNotContain("read");
        assertThat(labels(MODEL.replace("read and all of angle", "read |"))).contains("and", "or");
        assertThat(labels(MODEL + "require steer.|")).containsExactly("cost");
    }

    @Test
    void renamingADeviceReachesEveryKindOfUse() {
        Caret caret = Caret.in(MODEL.replace("device angle", "device |angle"));
        assertThat(Edit.apply(
                        MODEL,
                        Rename.edits(caret.source(), caret.offset(), "tilt", List.of())
                                .get(caret.source().path())))
                .isEqualTo(MODEL.replace("angle", "tilt"));
    }

    @Test
    void hoverTellsValuesAndNeeds() {
        Caret device = Caret.in(MODEL.replace("any of angle", "any of an|gle"));
        assertThat(Hover.at(device.source(), device.offset()).orElseThrow().lines())
                .contains("cost: 15");
        Caret task = Caret.in(MODEL.replace("place read", "place re|ad"));
        assertThat(Hover.at(task.source(), task.offset()).orElseThrow().lines()).contains("needs any of angle");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            needs any of angle | needs battery | Declare device battery
            needs angle[0] | needs battery | Declare device battery
            place read on cpu | place read on cpu place read on cpu | Remove this placement
            for steer | for stear | Change to 'steer'
            """)
    void aQuickFixMendsTheModel(String valid, String faulty, String label) {
        Source source = Caret.in(MODEL.replace(valid, faulty)).source();
        QuickFix fix = QuickFix.of(source, source.problems().get(0)).get(0);
        assertThat(fix.label()).isEqualTo(label);
        assertThat(Caret.in(Edit.apply(source.text(), List.of(fix.edit())))
                        .source()
                        .problems())
                .isEmpty();
    }
}
