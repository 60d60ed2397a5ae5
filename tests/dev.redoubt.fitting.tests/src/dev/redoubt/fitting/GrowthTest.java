package dev.redoubt.fitting;

import static dev.redoubt.fitting.Results.metric;
import static dev.redoubt.fitting.Results.model;
import static dev.redoubt.fitting.Results.rows;
import static dev.redoubt.fitting.Results.value;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.redoubt.core.Progress;
import dev.redoubt.core.growth.FailureHistory;
import dev.redoubt.core.growth.GrowthModel;
import dev.redoubt.core.growth.GrowthQuestion;
import dev.redoubt.core.growth.GrowthQuestion.Estimator;
import dev.redoubt.core.result.Metric;
import dev.redoubt.core.result.Result;
import dev.redoubt.core.table.ReadOptions;
import dev.redoubt.core.units.Unit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class GrowthTest {
    private static final double TARGET = 0.01;
    private static final double CUT = 3.841458820694124 / 2;
    private static final FailureHistory TIMES =
            GrowthFormulas.sample(t -> 110 * (1 - Math.exp(-Math.pow(t / 450, 0.9))), 1000, new Random(5));
    private static final FailureHistory COUNTS = GrowthFormulas.grouped(TIMES, 14);
    private static final Map<FailureHistory, Result> FITS = Map.of(TIMES, fit(TIMES), COUNTS, fit(COUNTS));

    private static Result fit(FailureHistory history) {
        return fit(history, Optional.empty(), Estimator.LIKELIHOOD);
    }

    private static Result fit(FailureHistory history, Optional<GrowthModel> model, Estimator estimator) {
        return Growth.study(
                history,
                new GrowthQuestion(model, estimator, Optional.of(10.0), Optional.of(TARGET)),
                Unit.NONE,
                Progress.NONE);
    }

    private static Result fit(String text) {
        return fit(FailureHistory.read(Results.file(text), ReadOptions.INFERRED, Optional.empty()));
    }

    @Test
    void anMttfBeyondAllTheTestingIsFlaggedAndNoRateIsCertainlyZero() {
        for (String end : List.of("60", "1e7")) {
            FailureHistory history = FailureHistory.read(
                    Results.file("time,count/1,40/2,20/3,9/4,3/5,1/" + end + ",0"),
                    ReadOptions.INFERRED,
                    Optional.empty());
            Result result = fit(history, Optional.of(GrowthModel.GOEL_OKUMOTO), Estimator.LIKELIHOOD);
            assertThat(result.notes()).anyMatch(note -> note.contains("longer than all the testing"));
            assertThat(result.metric("failureRate").orElseThrow().range().high())
                    .isPositive();
        }
        assertThat(fit(TIMES).notes()).noneMatch(note -> note.contains("longer than all the testing"));
    }

    private static Map<String, Object> row(Result result, String table, String model, String key, String value) {
        return rows(result, table).stream()
                .filter(row -> row.get("model").equals(model) && row.get(key).equals(value))
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @EnumSource
    void everyEstimateIsAMaximumOfTheTextbookLikelihood(GrowthModel kind) {
        String name = kind.label();
        FITS.forEach((history, result) -> {
            Map<String, Object> row = model(result, name);
            double best = GrowthFormulas.logLikelihood(name, row, history);
            int parameters = kind == GrowthModel.NO_GROWTH ? 1 : name.matches("weibull|linear-removal") ? 3 : 2;
            assertThat((double) row.get("logLikelihood")).isCloseTo(best, within(1e-6));
            assertThat((double) row.get("aic")).isCloseTo(2 * parameters - 2 * best, within(2e-6));
            for (String key :
                    List.of("totalFaults", "hazard", "rate", "initialRate", "shape", "scale", "removalRate", "decay")) {
                for (double factor : row.containsKey(key) ? new double[] {0.999, 1.001} : new double[0]) {
                    Map<String, Object> moved = new HashMap<>(row);
                    moved.put(key, factor * (double) row.get(key));
                    assertThat(GrowthFormulas.logLikelihood(name, moved, history))
                            .as(key)
                            .isLessThan(best);
                }
            }
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"goel-okumoto", "musa-okumoto", "delayed-s-shaped", "weibull", "power-law", "constant-removal"})
    void forecastsFollowFromTheParameters(String name) {
        Map<String, Object> row = model(FITS.get(COUNTS), name);
        DoubleUnaryOperator mean = GrowthFormulas.mean(name, row);
        double rate = GrowthFormulas.slope(mean, 1000);
        assertThat((double) row.get("failureRate")).isCloseTo(rate, withinPercentage(1e-5));
        assertThat((double) row.get("mttf")).isCloseTo(1 / rate, withinPercentage(1e-5));
        assertThat(GrowthFormulas.slope(mean, 1000 + (double) row.get("furtherTesting")))
                .isCloseTo(Math.min(rate, TARGET), withinPercentage(1e-5));
    }

    /** The highest likelihood at which a figure has a value, over a grid of one free parameter. */
    private static double profile(
            String name, FailureHistory history, DoubleFunction<Map<String, Object>> row, double centre) {
        double best = Double.NEGATIVE_INFINITY;
        double at = centre;
        for (double width = 1; width > 1e-4; width /= 5) {
            double middle = at;
            for (int i = -5; i <= 5; i++) {
                double x = middle * Math.exp(width * i / 5);
                double height = GrowthFormulas.logLikelihood(name, row.apply(x), history);
                if (height > best) {
                    best = height;
                    at = x;
                }
            }
        }
        return best;
    }

    @ParameterizedTest
    @ValueSource(strings = {"low", "high"})
    void theProfileLikelihoodIsAtItsCutAtEachEndOfAnInterval(String end) {
        FITS.forEach((history, result) -> {
            double rate = (double) row(result, "intervals", "goel-okumoto", "figure", "failureRate")
                    .get(end);
            assertThat(profile(
                            "goel-okumoto",
                            history,
                            b -> Map.of("rate", b, "totalFaults", rate * Math.exp(1000 * b) / b),
                            0.002))
                    .isCloseTo(value(result, "goel-okumoto", "logLikelihood") - CUT, within(1e-4));
            double faults = (double) row(result, "intervals", "jelinski-moranda", "figure", "totalFaults")
                    .get(end);
            double margin = profile("jelinski-moranda", history, k -> Map.of("hazard", k, "totalFaults", faults), 0.002)
                    - (value(result, "jelinski-moranda", "logLikelihood") - CUT);
            // There cannot be fewer faults than were found, so the interval may stop short there.
            assertThat(margin).isBetween(-1e-4, faults == metric(result, "failures") ? CUT : 1e-4);
        });
        Result result = FITS.get(COUNTS);
        double rate = (double)
                row(result, "intervals", "weibull", "figure", "failureRate").get(end);
        double best = IntStream.rangeClosed(120, 240)
                .mapToDouble(i -> i / 200.0)
                .map(shape -> profile(
                        "weibull",
                        COUNTS,
                        scale -> {
                            double u = Math.pow(1000 / scale, shape);
                            return Map.of(
                                    "shape",
                                    shape,
                                    "scale",
                                    scale,
                                    "totalFaults",
                                    rate * 1000 * Math.exp(u) / u / shape);
                        },
                        500))
                .max()
                .orElseThrow();
        assertThat(best).isCloseTo(value(result, "weibull", "logLikelihood") - CUT, within(1e-3));
    }

    @Test
    void withoutANamedModelTheIntervalSpansThePlausibleOnes() {
        Result open = FITS.get(TIMES);
        Result named = fit(TIMES, GrowthModel.named(open.method()), Estimator.LIKELIHOOD);
        Metric wide = open.metric("failureRate").orElseThrow();
        Metric narrow = named.metric("failureRate").orElseThrow();
        assertThat(wide.value()).isEqualTo(narrow.value());
        assertThat(wide.interval().orElseThrow().high())
                .isGreaterThan(narrow.interval().orElseThrow().high());
        assertThat(open.metric("reliability")
                        .orElseThrow()
                        .interval()
                        .orElseThrow()
                        .low())
                .isCloseTo(Math.exp(-10 * wide.interval().orElseThrow().high()), within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            goel-okumoto ! totalFaults 3000 rate 0.002
            musa-okumoto ! initialRate 10 rate 0.01
            delayed-s-shaped ! totalFaults 3000 rate 0.005
            weibull ! totalFaults 3000 shape 1.5 scale 400
            power-law ! shape 0.8 scale 0.05
            """)
    void recoversKnownParametersFromFailureTimes(String name, String parameters) {
        Map<String, Object> truth = truth(parameters);
        Result result = fit(GrowthFormulas.sample(GrowthFormulas.mean(name, truth), 1000, new Random(1)));
        truth.forEach((key, value) -> {
            Map<String, Object> interval = row(result, "intervals", name, "figure", key);
            double width = (double) interval.get("high") - (double) interval.get("low");
            assertThat((double) interval.get("value")).as(key).isCloseTo((double) value, within(0.8 * width));
        });
        assertThat(value(result, name, "aic") - value(result, result.method(), "aic"))
                .isLessThan(4);
    }

    private static Map<String, Object> truth(String parameters) {
        String[] words = parameters.split(" ", -1);
        return IntStream.range(0, words.length / 2)
                .boxed()
                .collect(Collectors.toMap(i -> words[2 * i], i -> Double.valueOf(words[2 * i + 1])));
    }

    /** With these hazards, the faults removed by time 1000 are the failures expected by then, as the fit assumes. */
    @ParameterizedTest
    @CsvSource(delimiter = '!', textBlock = """
            constant-removal ! totalFaults 1e6 removalRate 800 hazard 0.00133333333333
            linear-removal ! totalFaults 1e6 removalRate 1200 removalEnd 1500 hazard 0.0015
            exponential-removal ! totalFaults 1e6 decay 0.002 hazard 0.002
            """)
    void everyEstimatorRecoversTheConstantsOfARemovalModel(String name, String constants) {
        Map<String, Object> truth = truth(constants);
        DoubleUnaryOperator mean = GrowthFormulas.mean(name, truth);
        Random random = new Random(1);
        List<FailureHistory.Entry> periods = IntStream.range(0, 10)
                .mapToObj(i -> {
                    double expected = mean.applyAsDouble(100 * i + 100) - mean.applyAsDouble(100 * i);
                    return new FailureHistory.Entry(
                            100 * i + 100, Math.rint(expected + Math.sqrt(expected) * random.nextGaussian()));
                })
                .toList();
        Result result = fit(new FailureHistory(periods, true, Unit.NONE, List.of()));
        for (Estimator estimator : Estimator.values()) {
            Map<String, Object> row = row(result, "removal", name, "method", estimator.label());
            truth.forEach((key, value) -> assertThat((double) row.get(key))
                    .as("%s by %s", key, estimator)
                    .isCloseTo((double) value, withinPercentage(key.equals("removalEnd") ? 6 : 2)));
        }
    }

    @Test
    void momentsAndLeastSquaresSolveTheirOwnEquations() {
        Result result = FITS.get(TIMES);
        List<FailureHistory.Entry> failures =
                TIMES.entries().subList(0, TIMES.entries().size() - 1);
        double middle = failures.stream()
                        .mapToDouble(FailureHistory.Entry::time)
                        .average()
                        .orElseThrow()
                / 1000;
        // With the share u of the faults removed, the mean failure time is (1/2 - u/3) / (1 - u/2).
        assertThat((double) row(result, "removal", "constant-removal", "method", "moments")
                        .get("totalFaults"))
                .isCloseTo(failures.size() / Math.min(1, (3 - 6 * middle) / (2 - 3 * middle)), withinPercentage(1e-6));
        assertThat((double) row(result, "removal", "exponential-removal", "method", "moments")
                        .get("decay"))
                .isCloseTo(value(result, "goel-okumoto", "rate"), withinPercentage(1e-6));
        Result doubling = fit("time,total/1,64/2,96/3,112/4,120/5,124");
        assertThat((double) row(doubling, "removal", "exponential-removal", "method", "leastSquares")
                        .get("totalFaults"))
                .isCloseTo(128, within(1e-6));
        Result named = fit(TIMES, Optional.of(GrowthModel.EXPONENTIAL_REMOVAL), Estimator.LEAST_SQUARES);
        assertThat(metric(named, "totalFaults"))
                .isEqualTo(row(result, "removal", "exponential-removal", "method", "leastSquares")
                        .get("totalFaults"))
                .isNotEqualTo(value(result, "exponential-removal", "totalFaults"));
    }

    @Test
    void thePredictionErrorIsThatOfAFitToTheEarlierRows() {
        Result early = fit(new FailureHistory(COUNTS.entries().subList(0, 11), true, Unit.NONE, List.of()));
        DoubleUnaryOperator mean = GrowthFormulas.mean("musa-okumoto", model(early, "musa-okumoto"));
        double seen = mean.applyAsDouble(COUNTS.entries().get(10).time());
        double squares = 0;
        for (FailureHistory.Entry entry : COUNTS.entries().subList(11, 14)) {
            seen += entry.failures();
            squares += Math.pow(mean.applyAsDouble(entry.time()) - seen, 2);
        }
        assertThat(value(FITS.get(COUNTS), "musa-okumoto", "predictionError"))
                .isCloseTo(Math.sqrt(squares / 3), within(1e-8));
        assertThat(rows(FITS.get(COUNTS), "models").stream()
                        .filter(row -> row.containsKey("predictionRank"))
                        .sorted(Comparator.comparingDouble(row -> (double) row.get("predictionError")))
                        .map(row -> (Long) row.get("predictionRank")))
                .startsWith(1L)
                .isSorted();
    }

    @Test
    void laplacesFactorIsTheTextbooks() {
        assertThat(metric(fit("failure time/1/2/6/10"), "trend"))
                .isCloseTo((3 - 5) / (10 / Math.sqrt(36)), within(1e-12));
        assertThat(metric(fit("failure time,status/1,F/2,F/6,F/10,ok"), "trend"))
                .isCloseTo(-1.2, within(1e-12));
        assertThat(metric(fit("count/5/3/2/0"), "trend"))
                .isCloseTo((7 - 1.5 * 10) / Math.sqrt(15.0 / 12 * 10), within(1e-12));
    }

    /** With four failures until 100, the limits are sums of 200, 250 and 266.67. */
    @ParameterizedTest
    @CsvSource({
        "goel-okumoto, 10/30/59.999/100, 10/30/60/100",
        "constant-removal, 10/30/59.999/100, 10/30/60/100",
        "jelinski-moranda, 25/50/74.999/100, 25/50/75/100",
        "delayed-s-shaped, 30/60/76.66/100, 30/60/76.67/100"
    })
    void anEstimateExistsExactlyWhenItsConditionHolds(String name, String inside, String outside) {
        assertThat(value(fit(inside), name, "totalFaults")).isGreaterThan(1000);
        assertThat(model(fit(outside), name)).containsOnlyKeys("model", "note");
    }

    @Test
    void musaAndOkumotosModelMayHaveAnEstimateWhereTheMeanTimeShowsNoGrowth() {
        Result result = fit("0.00001/0.00002/80/90/95/100");
        assertThat(model(result, "goel-okumoto")).containsOnlyKeys("model", "note");
        assertThat(value(result, "musa-okumoto", "logLikelihood"))
                .isGreaterThan(value(result, "no-growth", "logLikelihood"));
    }

    @Test
    void withoutGrowthTheOthersGoOnAndANamedModelFallsShort() {
        Result result = fit("count/4/4/4/4/4/4");
        assertThat(result.method()).isEqualTo("no-growth");
        assertThat(metric(result, "mttf")).isCloseTo(0.25, within(1e-15));
        assertThat(model(result, "goel-okumoto").get("note").toString()).startsWith("no finite estimate");
        assertThat(result.notes().get(0)).contains("no amount of testing");
        FailureHistory worse =
                FailureHistory.read(Results.file("tbf/9/7/5/3/1"), ReadOptions.INFERRED, Optional.empty());
        Result named = fit(worse, Optional.of(GrowthModel.JELINSKI_MORANDA), Estimator.LIKELIHOOD);
        assertThat(named.status()).isEqualTo(Result.Status.UNREACHABLE);
        assertThat(named.metric("failureRate")).isEmpty();
    }

    @Test
    void anEstimateOfNoFaultLeftKeepsAnUpperBound() {
        FailureHistory quiet = FailureHistory.read(Results.file("1/2/4/7/12"), ReadOptions.INFERRED, Optional.empty())
                .observedUntil(40)
                .orElseThrow();
        Result result = fit(quiet, Optional.of(GrowthModel.JELINSKI_MORANDA), Estimator.LIKELIHOOD);
        assertThat(metric(result, "remainingFaults")).isZero();
        assertThat(result.metric("mttf")).isEmpty();
        assertThat(result.metric("failureRate")
                        .orElseThrow()
                        .interval()
                        .orElseThrow()
                        .high())
                .isGreaterThan(1e-3);
    }

    @Test
    void oddHistoriesGiveFiniteTablesAndIntervalsThatHoldTheirEstimates() {
        Random random = new Random(2);
        List<String> texts = new ArrayList<>(List.of(
                "5",
                "0/0/3",
                "7/7/7",
                "count/9/0/0",
                "count/0/0/9",
                "count/0/5/6/0",
                "count/3",
                "1e-12/1e-6/1/1e6/1e12",
                "count/1000000000000/1000/1",
                "1000001/1000002/1000003/1000005/1000009"));
        for (int trial = 0; trial < 20; trial++) {
            texts.add(random.doubles(2 + random.nextInt(6))
                    .mapToObj(u -> String.valueOf((int) Math.pow(30, u * u) - 1))
                    .collect(Collectors.joining("/", trial % 2 == 0 ? "count/1/" : "tbf/1/", "")));
        }
        for (String text : texts) {
            Result result = fit(text);
            result.tables().stream()
                    .flatMap(table -> table.rows().stream())
                    .flatMap(row -> row.values().stream())
                    .filter(Double.class::isInstance)
                    .forEach(cell -> assertThat((double) cell).as(text).isFinite());
            rows(result, "intervals")
                    .forEach(row -> assertThat((double) row.get("value"))
                            .as("%s %s", text, row)
                            .isBetween(
                                    (double) row.get("low") * (1 - 1e-6),
                                    (double) row.getOrDefault("high", Double.MAX_VALUE / 2) * (1 + 1e-6)));
            assertThat(result.metric("failureRate")
                            .orElseThrow()
                            .interval()
                            .orElseThrow()
                            .high())
                    .as(text)
                    .isGreaterThan(1e-200) // which would stand for an underflow
                    .isFinite();
        }
    }

    @Test
    void stopsWhenCancelled() {
        assertThatThrownBy(() -> Growth.study(TIMES, GrowthQuestion.PLAIN, Unit.NONE, () -> true))
                .isInstanceOf(CancellationException.class);
    }
}
