package dev.redoubt.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.redoubt.core.system.SystemInstance;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each case changes one thing in a valid model. */
class SystemLanguageTest {
    private static final String MODEL = """
            model m

            faults mixed {
                permanent 10 %
                transient 90 %
            }

            application control {
                task read wcet 1 needs 2 of angle
                task act[2] wcet { left: 2, right: 2 } needs winding and (battery[0] or battery[1])

                flow read -> act size 8
            }

            platform car {
                device battery[2] failure rate 1e-6 cost 60
                device angle[3] failure rate 1e-7 cost 15
                device winding[2] failure probability 1e-3 needs battery
                processor left failure rate 1e-5 faults mixed needs battery[0] cost 120
                processor right failure rate 1e-5 needs any of battery
                processor spare failure rate 0
                bus can connects left, right, spare failure rate 1e-6 faults mixed cost 10
                common cause 2 % of angle
            }

            system steer of control on car {
                mission 10
                place read on left, right
                place act[0] on left
                function steering needs any of act
                function sensing needs majority of angle and can
            }

            hardware computer is left

            schedule plan for steer {
                ignore permanent faults
                ignore needs
            }

            evaluate loss for steer

            simulate drive for steer {
                on left, right
                period 10
            }

            require steer.cost <= 300
            """;

    @Test
    void theFormatterRestoresTheLayout() {
        assertThat(Texts.diagnostics(MODEL)).isEmpty();
        assertThat(Texts.parse(MODEL.replaceAll("\\s+", " ")).formatted())
                .isEqualTo(MODEL.replace("\n\n    flow", "\n    flow"));
    }

    @Test
    void theModelMeansWhatItSays() {
        SystemInstance system = Texts.valid(MODEL).systems().get(0);
        assertThat(system.platform().components())
                .map(each -> each.name() + ": " + each.needs().text(system))
                .containsExactly(
                        "left: battery[0]",
                        "right: battery[0] or battery[1]",
                        "spare: ",
                        "can: ",
                        "battery[0]: ",
                        "battery[1]: ",
                        "angle[0]: ",
                        "angle[1]: ",
                        "angle[2]: ",
                        "winding[0]: battery[0]",
                        "winding[1]: battery[1]");
        assertThat(system.application().tasks())
                .map(task -> task.needs().text(system))
                .containsExactly(
                        "2 of angle[0], angle[1], angle[2]",
                        "winding[0] and (battery[0] or battery[1])",
                        "winding[1] and (battery[0] or battery[1])");
        assertThat(system.functions())
                .map(function -> function.needs().text(system))
                .containsExactly("act[0] or act[1]", "(2 of angle[0], angle[1], angle[2]) and can");
        assertThat(system.placement()).isEqualTo(Map.of(0, List.of(0, 1), 1, List.of(0)));
        assertThat(system.mission()).hasValue(10);
        assertThat(system.platform().commonCauses().get(0).members()).containsExactly(6, 7, 8);
        assertThat(system.platform().links().get(0).failures().permanentRate()).isCloseTo(1e-7, withinPercentage(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            1e-6 cost 60 | 1e-6 needs winding cost 60 | cycle | 18 | battery[0]
            needs 2 of angle | needs act[0] | cycle | 9 | read
            needs 2 of angle | needs 4 of angle | out-of-range | 9 | 3
            needs 2 of angle | needs 2 of angel | unknown-name | 9 | did you mean 'angle'
            needs battery[0] cost | needs battery[2] cost | bad-index | 19 | battery[2]
            1e-3 needs battery | 1e-3 needs angle | array-mismatch | 18 | pair up
            place act[0] on left | place act[0] on spare | bad-placement | 29 | cannot run task 'act'
            place read on left, right | place read on left, left | bad-placement | 28 | named twice
            place act[0] on left | place read on left | duplicate-entry | 29 | already placed
            failure probability 1e-3 | failure probability 1 | no-provider | 30 | can provide function 'steering'
            function sensing | function steering | duplicate-name | 31 | steering
            common cause 2 % | common cause 120 % | out-of-range | 23 | from 0 to 1
            cost 15 | cost -15 | negative-value | 17 | cost
            mission 10 | mission 0 | out-of-range | 27 | mission
            loss for steer | loss for stear | unknown-name | 41 | unknown system 'stear'
            loss for steer | loss for plan | wrong-type | 41 | system
            on car { | on cart { | unknown-name | 26 | cart
            ignore needs | pin read to left | duplicate-entry | 38 | placed by its system
            loss for steer | loss of computer | missing-value | 41 | 'for' a system
            steer.cost | steer.price | unknown-name | 48 | no metric 'price'
            """)
    void aFaultIsNamedAtItsPlace(String valid, String faulty, String code, int line, String message) {
        assertThat(MODEL).containsOnlyOnce(valid);
        assertThat(Texts.diagnostics(MODEL.replace(valid, faulty)))
                .singleElement()
                .satisfies(fault -> {
                    assertThat(fault.code()).isEqualTo(code);
                    assertThat(fault.message()).contains(message);
                    assertThat(fault.place().line()).isEqualTo(line);
                });
    }

    @Test
    void theNewKeywordsWorkAsNames() {
        SystemInstance system = Texts.valid("""
                model system
                application function { task place wcet 1 needs all and any of device }
                platform cause { device device[2] device all processor needs needs all }
                system system of function on cause { place place on needs function function needs place }
                """).systems().get(0);
        assertThat(system.application().tasks().get(0).needs().text(system))
                .isEqualTo("all and (device[0] or device[1])");
    }
}
