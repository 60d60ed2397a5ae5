package dev.redoubt.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.Strictness;
import dev.redoubt.core.Redoubt;
import dev.redoubt.core.result.Judgement.Verdict;
import dev.redoubt.core.result.Result;
import dev.redoubt.core.result.Run;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class JsonResultsTest {
    @Test
    void holdsBaseUnitsAtFullPrecision() {
        Run run = Samples.run(List.of(Samples.requirement(Verdict.MET)), Samples.plan(Samples.slots()));
        assertThat(parse(run))
                .isEqualTo(JsonParser.parseString("""
                { "format": 1, "version": "%s", "model": "brakes", "seed": 7,
                  "analyses": [ {
                    "name": "plan", "kind": "schedule", "method": "bsh", "status": "finished",
                    "parameters": { "target": %s },
                    "metrics": { "length": { "value": 0.0315, "unit": "s" },
                                 "loss": { "value": 1e-20, "low": 0, "high": 3e-20 } },
                    "tables": { "slots": [
                      { "task": "sense", "start": 0.30000000000000004, "block": 1234567, "late": true },
                      { "task": "act", "start": -1e-20 } ] },
                    "units": { "parameters": { "target": "1/s" }, "tables": { "slots": { "start": "s" } } },
                    "notes": [ "The reason." ] } ],
                  "requirements": [ { "text": "plan.length <= 60 ms", "verdict": "met" } ] }
                """.formatted(Redoubt.VERSION, Samples.PER_HOUR.toBase(1e-9))));
    }

    @Test
    void hasNoUnitsWhereNothingHasADimension() {
        JsonObject analysis =
                parse(Samples.everywhere("x")).getAsJsonArray("analyses").get(0).getAsJsonObject();
        assertThat(analysis.keySet()).contains("tables").doesNotContain("units");
    }

    @Test
    void pointsAreWrittenLikeOtherResultsAtAnyThreadCount() throws IOException {
        Result result = Samples.plan(Samples.slots(), Samples.texts("names", List.of(Samples.UNPRINTABLE)));
        List<List<Result>> points = IntStream.range(0, 101)
                .mapToObj(point -> Collections.nCopies(point % 3, result))
                .toList();
        Run study = new Run("brakes", "", 7, List.of(), List.of(), List.of(), List.of(new Run.Points("grid", points)));
        String plain = JsonResults.render(
                Samples.run(points.stream().flatMap(List::stream).toArray(Result[]::new)));
        assertThat(JsonResults.render(study).replaceAll(" *\"(point|study|studies)\": .*\n", ""))
                .isEqualTo(plain);
        assertThat(parse(study).getAsJsonArray("analyses").asList())
                .map(entry -> entry.getAsJsonObject().get("point").getAsInt())
                .isSorted()
                .startsWith(1, 2, 2, 4)
                .endsWith(100);
        for (int threads : new int[] {2, 7, 200}) {
            StringWriter text = new StringWriter();
            JsonResults.write(study, text, threads);
            assertThat(text).hasToString(JsonResults.render(study));
        }
    }

    @Test
    void anyTextSurvivesUtf8Unchanged() {
        String text = Samples.MARKUP + Samples.UNPRINTABLE + "\r\n";
        assertThat(parse(Samples.everywhere(text)).get("model").getAsString()).isEqualTo(text);
    }

    @Test
    void neitherJsonNorTheSummaryMakesADetail() {
        Run run = Samples.run(Samples.drawing(Samples.plot("front", 2, () -> {
            throw new AssertionError("a detail was made");
        })));
        assertThat(List.of(JsonResults.render(run), TerminalSummary.render(run)))
                .allMatch(text -> text.contains("plan"));
    }

    private static JsonObject parse(Run run) {
        byte[] stored = JsonResults.render(run).getBytes(StandardCharsets.UTF_8);
        return new GsonBuilder()
                .setStrictness(Strictness.STRICT)
                .create()
                .fromJson(new String(stored, StandardCharsets.UTF_8), JsonObject.class);
    }
}
