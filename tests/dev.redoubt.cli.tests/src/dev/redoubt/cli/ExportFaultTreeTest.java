package dev.redoubt.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.redoubt.core.format.NameToken;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Element;

/** SCRAM subtracts from 1 and prints six digits, so the probabilities that it is asked for are moderate. */
class ExportFaultTreeTest {
    private static final String SCHEDULES = """
            model schedules
            param rate = 1e-2
            application app {
                task %s wcet 5
                task b wcet 7
                task B wcet 3
                flow %1$s -> b size 3
                flow %1$s -> B size 1
                flow B -> b size 2
            }
            platform hw {
                processor P[5] failure rate rate
                mesh net connects P failure rate 2 * rate
            }
            schedule single of app on hw
            schedule replicated of app on hw { gsfr rate / 5 }
            redundancy triple is tmr
            application voting {
                task law wcet 4 redundancy triple voter wcet 1
                task act wcet 2
                flow law -> act size 1
            }
            schedule voted of voting on hw { gsfr rate }
            pareto curve of app on hw { gsfr from rate to rate / 10 points 2 }
            """.formatted(NameToken.of(OtherTool.ODD + "\u0001"));

    @TempDir
    Path folder;

    private Path write(String text) throws Exception {
        return Files.writeString(folder.resolve("m.rdt"), text);
    }

    /** The exact probability of each top event. */
    private Map<String, Double> scram(Invocation export) throws Exception {
        Files.writeString(folder.resolve("trees.xml"), export.expect(0).out());
        OtherTool.onPath("scram")
                .run(folder, "--bdd", "--probability", "true", "--limit-order", "1", "-o", "report.xml", "trees.xml");
        Map<String, Double> found = new HashMap<>();
        for (Element sum : OtherTool.elements(Files.readString(folder.resolve("report.xml")), "sum-of-products")) {
            found.put(sum.getAttribute("name"), Double.valueOf(sum.getAttribute("probability")));
        }
        return found;
    }

    private Map<String, Double> agree(Path model) throws Exception {
        Map<String, Double> theirs = scram(Invocation.of("export", model, "--to", "open-psa"));
        Invocation ours = Invocation.of("run", model, "--json");
        theirs.forEach((name, value) ->
                assertThat(value).as(name).isCloseTo(ours.metric(name, "unreliability"), withinPercentage(5e-4)));
        return theirs;
    }

    @Test
    void scramAgreesOnSchedules() throws Exception {
        Map<String, Double> found = agree(write(SCHEDULES));

        assertThat(found).containsOnlyKeys("single", "replicated", "voted");
        assertThat(folder.resolve("trees.xml")).content().contains("<atleast min=\"2\">");
        assertThat(found.get("replicated")).isLessThan(found.get("single"));
    }

    @Test
    void scramAgreesOnAPointOfACurve() throws Exception {
        Path model = write(SCHEDULES);
        double ours =
                Invocation.of("run", model, "--only", "curve[1]", "--json").metric("curve[1]", "unreliability");

        assertThat(scram(Invocation.of("export", model, "--to", "open-psa", "--only", "curve[1]"))
                        .get("curve_1"))
                .isCloseTo(ours, withinPercentage(5e-4));
    }

    @Test
    void scramAgreesOnRandomNestingsOfParts() throws Exception {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder("""
                model nestings
                redundancy twoPlusOne { replicas 2 then 1 }
                redundancy plural { replicas 3 vote plurality }
                redundancy block is recoveryBlock(3) { acceptance coverage 0.7 }
                """);
        List<String> basics =
                List.of("", "detected 1", "detected 0.4", "transient 0.5", "transient 0.6 detected 0.5", "hangs 0.3");
        List<String> composites = List.of(
                "series %s of %s, %s",
                "scheme %s of %s, %s, %s { common mode 0.05 results 3 }",
                "scheme %s of %s, %s, %s { redundancy twoPlusOne voter %s switch %s }",
                "scheme %s of %s, %s, %s { redundancy plural timeout 1000 }",
                "scheme %s of %s, %s, %s { redundancy block false alarms 0.1 switch %s }",
                "parallel %s of %s, %s, %s { needs 2 false alarms 0.1 }",
                "parallel %s of %s, %s { coverage 0.5 common mode 0.1 timeout 1000 }",
                "standby %s of %s, %s, %s { needs 2 switch %s }",
                "standby %s of %s, %s { coverage 0.8 }",
                "retry %s of %s { attempts 3 coverage 1 }",
                "retry %s of %s",
                "watchdog %s of %s after 1000 coverage 0.9");
        for (int design = 0; design < 120; design++) {
            List<String> parts = new ArrayList<>();
            for (int i = 0; i < 6; i++) {
                String name = "p" + design + "_" + i;
                if (i < 4) {
                    text.append("version " + name + " { time 1 failure probability 0." + (10 + random.nextInt(30)) + " "
                            + basics.get(random.nextInt(basics.size())) + " }\n");
                } else {
                    List<Object> members = new ArrayList<>(List.of(name));
                    random.ints(5, 0, i).forEach(member -> members.add(parts.get(member)));
                    members.set(1, parts.get(i - 1));
                    text.append(
                            composites.get(random.nextInt(composites.size())).formatted(members.toArray()) + "\n");
                    text.append("evaluate e" + name + " of " + name + "\n");
                }
                parts.add(name);
            }
        }

        assertThat(agree(write(text.toString()))).hasSizeGreaterThan(120);
    }

    @Test
    void smallProbabilitiesKeepTheirDigitsAndNamesStayText() throws Exception {
        String xml = Invocation.of(
                        "export", write(SCHEDULES), "--to", "open-psa", "--only", "single", "--set", "rate=1e-25")
                .expect(0)
                .out();
        Element first = OtherTool.elements(xml, "define-basic-event").stream()
                .filter(each -> each.getTextContent().strip().startsWith(OtherTool.ODD + "\\u0001 on P["))
                .findFirst()
                .orElseThrow();

        assertThat(Double.valueOf(((Element) first.getElementsByTagName("float").item(0)).getAttribute("value")))
                .isCloseTo(5e-25, within(1e-39));
    }

    @Test
    void resultsThatFeedAPartAreFilledIn() throws Exception {
        Map<String, Double> found = scram(Invocation.of("export", write("""
                model fed
                growth g { model constant-removal  faults 130  removal rate 15  tested 4  hazard 1e-3 }
                version v { failure rate from g }
                evaluate first of v { mission 2 }
                hardware h[2] { failure probability first.unreliability }
                series both of h
                evaluate second of both against h[0]
                """), "--to", "open-psa"));

        assertThat(found.get("first")).isCloseTo(-Math.expm1(-0.14), within(1e-6));
        assertThat(found.get("second")).isCloseTo(-Math.expm1(-0.28), within(1e-6));
        assertThat(found.get("second_h")).isEqualTo(found.get("first"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "standby top of v { cold spares } | cold spares",
                "watchdog top of v[0] after 0.5 | timeout",
                "parallel top of v[0], stuck | can hang",
                "redundancy r { replicas 4 vote plurality } scheme top of v { redundancy r } | which"
                        + " wrong results agree",
                "parallel top of v { needs 2 coverage 0.5 } | lets wrong ones through",
                "computation top { work 10 failure rate 0.1 } | is a computation"
            })
    void whatIsNoFaultTreeIsRefusedWithTheReason(String part, String reason) throws Exception {
        Path model = write("""
                model m
                version v[4] { failure rate 0.1 time 1 }
                version stuck { failure probability 0.1 hangs 1 }
                evaluate plain of stuck
                evaluate e of top { mission 1 }
                """ + part);

        assertThat(Invocation.of("export", model, "--to", "open-psa", "--only", "e")
                        .expect(2)
                        .err())
                .contains("cannot export 'e': 'top'", reason);
        assertThat(Invocation.of("export", model, "--to", "open-psa").expect(0).err())
                .contains("'e' is left out", reason);
    }

    @Test
    void anInterruptedExportPrintsNothing() throws Exception {
        assertThat(Invocation.interruptedWhen(() -> true, "export", write(SCHEDULES), "--to", "open-psa")
                        .expect(3)
                        .out())
                .isEmpty();
    }
}
