package dev.redoubt.fitting;

import static dev.redoubt.fitting.Results.model;
import static dev.redoubt.fitting.Results.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.redoubt.core.Progress;
import dev.redoubt.core.diagnostic.BadInputException;
import dev.redoubt.core.result.Result;
import dev.redoubt.core.table.Notation;
import dev.redoubt.core.table.ReadOptions;
import dev.redoubt.core.table.ReadOptions.Role;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LifetimesTest {
    private static final String CENSORED =
            "time,status,count/5,0,1/12,1,1/30,1,2/45,0,1/45,1,1/71,1,3/90,0,2/102,1,1/120,0,4";

    static Result fit(String text, ReadOptions reading) {
        return Lifetimes.fit(Results.file(text), reading, Optional.empty(), Progress.NONE);
    }

    static Result fit(String text) {
        return fit(text, ReadOptions.INFERRED);
    }

    /** The expected values maximise SciPy's logpdf and logsf. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            weibull, shape, 1.41925346, scale, 123.924260, -47.131469734, 2
            gamma, shape, 1.69597551, scale, 68.882530, -47.046715515, 2
            lognormal, median, 94.0666092, sigma, 1.01233587, -46.884893073, 2
            extremeValue, location, 73.299529, scale, 53.426568, -47.843320980, 2
            smallestExtremeValue, location, 117.011601, scale, 44.461101, -49.694756448, 2
            pareto, shape, 0.31759107, scale, 12, -47.682901769, 2
            uniform, min, 12, max, 189.612937, -46.545653500, 2
            exponential, rate, 0.00700525379, mean, 142.75, -47.688758788, 1
            """)
    void agreesWithAnotherImplementation(
            String name, String a, double first, String b, double second, double logLikelihood, int parameters) {
        Map<String, Object> row = model(fit(CENSORED), name);
        assertThat((double) row.get(a)).isCloseTo(first, withinPercentage(2e-5));
        assertThat((double) row.get(b)).isCloseTo(second, withinPercentage(2e-5));
        assertThat((double) row.get("logLikelihood")).isCloseTo(logLikelihood, within(1e-8));
        assertThat((double) row.get("aic")).isCloseTo(2 * parameters - 2 * logLikelihood, within(1e-7));
    }

    /** From a numerical Hessian of SciPy's likelihood in the parameters' logarithms. */
    @ParameterizedTest
    @CsvSource({
        "weibull, shape, 2.606715",
        "weibull, scale, 208.7711",
        "gamma, shape, 4.034292",
        "gamma, scale, 237.0477"
    })
    void givesWaldIntervals(String model, String parameter, double high) {
        assertThat(rows(fit(CENSORED), "intervals"))
                .filteredOn(row ->
                        row.get("model").equals(model) && row.get("parameter").equals(parameter))
                .singleElement()
                .satisfies(row -> assertThat((double) row.get("high")).isCloseTo(high, withinPercentage(1e-3)));
    }

    @Test
    void aUnitCensoredAtAFailureWasAtRiskOfIt() {
        List<Map<String, Object>> steps = rows(fit(CENSORED), "survival");
        assertThat(steps).extracting(row -> row.get("atRisk")).containsExactly(15L, 14L, 12L, 10L, 5L);
        assertThat((double) steps.get(4).get("survival")).isCloseTo(11.0 / 15 * 7 / 10 * 4 / 5, within(1e-15));
    }

    @Test
    void theWeibullEstimateSolvesItsScoreEquationAtAnyScaleAndCensoring() {
        Random random = new Random(1);
        for (int trial = 0; trial < 60; trial++) {
            double scale = Math.pow(10, random.nextInt(18) - 8);
            double power = Math.exp(5 * random.nextDouble() - 4);
            double[] times = random.doubles(2 + random.nextInt(20))
                    .map(u -> Math.pow(-Math.log(u), power))
                    .sorted()
                    .toArray();
            double last = times[times.length - 1];
            long survivors = (long) Math.pow(10, random.nextInt(7)) - 1;
            Result result = fit(Arrays.stream(times)
                    .mapToObj(time -> time * scale + ",F,1/")
                    .collect(Collectors.joining("", "time,status,count/", last * scale + ",S," + survivors)));
            assertThat(rows(result, "models"))
                    .as("trial %d", trial)
                    .filteredOn(row -> !row.get("model").toString().endsWith("Mixture"))
                    .hasSize(8)
                    .allSatisfy(row -> assertThat(row).containsKey("aic"));
            double shape = (double) model(result, "weibull").get("shape");
            double weight = survivors
                    + Arrays.stream(times).map(t -> Math.pow(t / last, shape)).sum();
            double moment = Arrays.stream(times)
                    .map(t -> Math.pow(t / last, shape) * Math.log(t / last))
                    .sum();
            double meanLog =
                    Arrays.stream(times).map(t -> Math.log(t / last)).average().orElseThrow();
            assertThat(shape * (moment / weight - meanLog)).isCloseTo(1, within(1e-7));
        }
    }

    @Test
    void aFamilyWithoutAnEstimateSaysSoAndTheOthersGoOn() {
        assertThat(rows(fit("5/5/5"), "models"))
                .filteredOn(row -> row.containsKey("aic"))
                .extracting(row -> row.get("model"))
                .containsExactly("exponential");
        Result zero = fit("0/1/5");
        assertThat(model(zero, "weibull")).containsOnlyKeys("model", "note");
        assertThat(zero.notes())
                .contains("weibull, gamma, lognormal, pareto have no finite estimate: a unit failed at time 0.");
        assertThat(fit("hours/5/5/5").notes()).contains("All the lives are equal. In a model: lifetime 5 h");
        assertThat(model(zero, "exponential")).containsEntry("mean", 2.0);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time,censored/1,0/2,no/3,TRUE",
                "Hours;Status/1;Failed/2,0;F/3;Right-censored",
                "id,ttf,event,qty/a,1.5,1,2/b,3,0,1",
                "Installed,Removed,Failed/2024-02-28,2024-02-29,y/2024-02-28,2024-03-01,y/2024-01-01,2024-01-04,n"
            })
    void readsTheUsualLayouts(String text) {
        assertThat(model(fit(text), "exponential")).containsEntry("mean", 3.0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            time,censor/1,0/2,1 ! --failed
            time,status/1,1/2,2 ! '2' under 'status'
            time,status (1=censored)/1,0/2,1 ! --failed
            time,intact/1,0/2,1 ! --status 'intact'
            time,n/1,4/2,7 ! --count 'n'
            time,status/1,1/2, ! the status is missing
            time,age/1,2 ! choose one with --time
            time,count/1,1.5 ! whole number
            time,status/1,0 ! no unit failed
            start,end/1,2 ! between two inspections
            start,end/2024-01-02,2024-01-01 ! ends before it starts
            a,b/1,2 ! --time
            5 100/7 200 ! several columns
            time,result/1,pass/2,fail ! --status 'result'
            time,event/1,fault_start/2,fault_end ! log of events
            time ! no data
            lower,upper/5,3 ! below the lower
            lower,upper,count/1,2,1/,,1 ! both bounds
            lower,upper,status/1,,F ! no upper bound
            time,status/4,interval ! --lower and --upper
            lower (h),upper (d)/1,2 ! same unit
            node,time,event/a,1,fault_start/a,2,fault_end ! a second time
            """)
    void refusesToGuess(String text, String message) {
        assertThatThrownBy(() -> fit(text))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aFewLivesAreNotTakenToRuleOutEarlyFailures() {
        Random random = new Random(1);
        List<Result> results = Stream.generate(() -> fit(random.doubles(12)
                        .mapToObj(u -> Double.toString(Math.sqrt(-Math.log(u))))
                        .collect(Collectors.joining("/"))))
                .limit(40)
                .toList();
        assertThat(results)
                .filteredOn(
                        result -> rows(result, "ranking").get(0).get("model").equals("uniform"))
                .as("AIC is fooled by these Weibull lives")
                .hasSizeGreaterThan(20);
        assertThat(results).noneMatch(result -> result.notes().toString().contains("lifetime uniform"));
    }

    @Test
    void manyUniformLivesAreAdvisedAsSuchWithAWarning() {
        Result result =
                fit(IntStream.range(100, 200).mapToObj(Integer::toString).collect(Collectors.joining("/")));
        assertThat(result.notes())
                .anyMatch(note -> note.startsWith("uniform allows no failure"))
                .endsWith("For a processor in a model: lifetime uniform(min: 100, max: 199)");
    }

    @Test
    void optionsOverrideTheHeadings() {
        Result result = fit(
                "time,b,code,count/9,1,2,5/9,2,2,5/9,3,1,5",
                new ReadOptions(
                        Map.of(Role.TIME, "B", Role.STATUS, "code", Role.COUNT, "none"),
                        List.of("2"),
                        Notation.INFERRED));
        assertThat(model(result, "exponential")).containsEntry("mean", 3.0);
        assertThat(result.notes()).contains("Read 'b' as the time, 'code' as the status; ignored 'time', 'count'.");
    }
}
