package dev.redoubt.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.redoubt.core.result.Judgement.Verdict;
import dev.redoubt.core.system.ApplicationInstance;
import dev.redoubt.core.system.LinkInstance;
import dev.redoubt.core.system.PlatformInstance;
import dev.redoubt.core.system.ProcessorInstance;
import dev.redoubt.core.system.TaskInstance;
import dev.redoubt.core.units.Quantity;
import dev.redoubt.model.elaboration.Elaboration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.IGrammarAccess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What valid texts mean. */
class MeaningTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 + 2 * 3 - 4 / 8 | 6.5 |
            10 - 2 - 3 | 5 |
            -2 ^ 2 | -4 |
            2 ^ 3 ^ 2 | 512 |
            2 ^ -1 + .5 | 1 |
            min(3, 1, 2) + max(4, 5) + abs(-1) + round(2.5) + floor(1.9) + ceil(1.1) | 13 |
            ln(exp(2)) * log10(1e3) * sqrt(16) | 24 |
            5ms + 1 s | 1.005 | s
            1 kB / 8 Mbit/s | 0.001 | s
            1 / 1e-3 / h | 3.6e6 | s
            7200/h | 2 | 1/s
            100 B / 2 s | 50 | B/s
            2 min / 30 s | 4 |
            200 FIT * 1 y | 1.752e-3 |
            sqrt((3 s) ^ 2) | 3 | s
            25 % | 0.25 |
            floor(300 ms / 100 ms) | 3 |
            ceil(7 % * 100) | 7 |
            round(150 ms / 100 ms) | 2 |
            div(0.3, 0.1) + mod(0.3, 0.1) | 3 |
            floor(2.999999999999) + ceil(1e-20) | 3 |
            mod(4e15 - 1, 2) + mod(-1, 3) | 3 |
            5\u00A0µs | 5e-6 | s
            """)
    void expressionsHaveValuesInSecondsAndBytes(String expression, double value, String dimension) {
        Quantity found = Language.quantity(expression, "test");
        assertThat(found.value()).isCloseTo(value, withinPercentage(1e-12));
        assertThat(found.dimension().symbol()).isEqualTo(dimension == null ? "" : dimension);
    }

    /** The length is known to be 10, and the GSFR is not known. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            p.length <= 10 and p.length >= 10 and p.length == 10 | MET
            p.length < 10 or p.length > 10 or p.length != 10 | UNMET
            0.1 + 0.2 <= 0.3 | MET
            p.length <= 9.999999999 | UNMET
            1e-20 <= 0 | UNMET
            1 - 1e-13 >= 1 - 1e-14 | UNMET
            p.gsfr < 1 | UNDECIDED
            not p.gsfr < 1 | UNDECIDED
            p.gsfr < 1 and p.length < 5 | UNMET
            p.gsfr < 1 or not p.length < 5 | MET
            1 / (p.length - 10) < 1 | UNDECIDED
            """)
    void requirementsAreDecidedInThreeValues(String condition, Verdict verdict) {
        Elaboration model = Texts.valid(
                "model m application a { task t wcet 1 } platform h { processor P } schedule p of a on h require "
                        + condition);
        assertThat(model.decide(
                        model.requirements().get(0),
                        metric -> Optional.of(Quantity.of(10))
                                .filter(ten -> metric.getMetric().equals("length"))))
                .isEqualTo(verdict);
    }

    @Test
    void everyKeywordButNotWorksAsAnyName() {
        Set<String> keywords = GrammarUtil.getAllKeywords(
                Language.injector().getInstance(IGrammarAccess.class).getGrammar());
        List<String> words = keywords.stream()
                .filter(word -> word.matches("\\w+") && !word.equals("not"))
                .toList();
        assertThat(words).contains("rate", "size", "s", "link");
        for (String word : words) {
            Elaboration model = Texts.valid("""
                    model X param X = 2
                    application X { task X wcet X task other wcet { X: X } flow X -> other size X }
                    platform X { processor X speed X processor second link wire connects second, X latency X }
                    schedule X of X on X { max replicas X pin X to X } require X.length <= X""".replace("X", word));
            assertThat(model.applications().get(0).tasks().get(0).name()).isEqualTo(word);
        }
    }

    @Test
    void parametersMayComeInAnyOrderAndFormLongChains() {
        String chain = IntStream.range(0, 5000)
                .mapToObj(i -> "param p" + i + " = p" + (i + 1) + " + 1\n")
                .collect(Collectors.joining());
        ModelFile file = Texts.parse("model m " + chain + "param p5000 = 0");
        assertThat(file.check(Map.of())
                        .elaboration()
                        .orElseThrow()
                        .parameters()
                        .get("p0")
                        .value())
                .isEqualTo(5000);
        assertThat(file.check(Map.of("p10", Quantity.of(0)))
                        .elaboration()
                        .orElseThrow()
                        .parameters()
                        .get("p0")
                        .value())
                .isEqualTo(10);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ring | 4 | [[0, 1], [1, 2], [2, 3], [3, 0]]
            ring | 2 | [[0, 1]]
            star | 4 | [[0, 1], [0, 2], [0, 3]]
            mesh | 3 | [[0, 1], [0, 2], [1, 2]]
            mesh | 1 | []
            bus | 3 | [[0, 1, 2]]
            link | 3 | [[0, 1, 2]]
            """)
    void topologiesExpandToLinks(String topology, int count, String ends) {
        PlatformInstance platform = Texts.valid(
                        "model m platform p { processor n[" + count + "] " + topology + " net connects n }")
                .platforms()
                .get(0);
        assertThat(platform.links().stream().map(LinkInstance::ends).toList()).hasToString(ends);
    }

    @Test
    void arraysOfTasksFanOutPairUpAndFanIn() {
        ApplicationInstance application = Texts.valid("model m application a { task x task y[2] task z[2] task w"
                        + " flow x -> y flow y -> z flow z -> w }")
                .applications()
                .get(0);
        assertThat(application.flows())
                .map(flow -> application.tasks().get(flow.source()).name() + ">"
                        + application.tasks().get(flow.target()).name())
                .containsExactly("x>y[0]", "x>y[1]", "y[0]>z[0]", "y[1]>z[1]", "z[0]>w", "z[1]>w");
    }

    @Test
    void speedDividesAPlainWcetAndListedTimesGoByNameOnEveryPlatform() {
        Elaboration model = Texts.valid("""
                model m
                application a { task plain wcet 6 task listed wcet { n: 5, n[1]: 4 } }
                platform small { processor n }
                platform large { processor n[2] speed 2 processor other bus b connects n, other }""");
        List<TaskInstance> tasks = model.applications().get(0).tasks();
        List<ProcessorInstance> processors = model.platforms().get(1).processors();
        assertThat(processors)
                .map(processor -> tasks.get(0).timeOn(processor).orElse(-1))
                .containsExactly(3.0, 3.0, 6.0);
        assertThat(processors)
                .map(processor -> tasks.get(1).timeOn(processor).orElse(-1))
                .containsExactly(5.0, 4.0, -1.0);
    }
}
