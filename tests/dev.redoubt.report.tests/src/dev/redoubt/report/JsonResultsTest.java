package dev.redoubt.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.Strictness;
import dev.redoubt.core.Redoubt;
import dev.redoubt.core.result.Judgement.Verdict;
import dev.redoubt.core.result.Run;
import java.nio.charset.StandardCharsets;
import java.util.List;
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
