package dev.redoubt.analysis.software;

import dev.redoubt.analysis.spi.ExecutionSite;
import dev.redoubt.analysis.spi.Job;
import dev.redoubt.analysis.spi.Plugins;
import dev.redoubt.analysis.spi.ResultBuilder;
import dev.redoubt.analysis.spi.TableBuilder;
import dev.redoubt.core.Progress;
import dev.redoubt.core.estimation.Estimate;
import dev.redoubt.core.format.Numbers;
import dev.redoubt.core.result.Comparison;
import dev.redoubt.core.result.Metric;
import dev.redoubt.core.result.Result;
import dev.redoubt.core.tolerance.Block;
import dev.redoubt.core.tolerance.Vote;
import dev.redoubt.core.units.Unit;
import dev.redoubt.model.part.DesignInstance;
import dev.redoubt.software.NoAnswerException;
import dev.redoubt.software.Outcomes;
import dev.redoubt.software.injection.Campaign;
import dev.redoubt.software.injection.Measurements;
import dev.redoubt.software.injection.Measurements.Miss;
import dev.redoubt.software.injection.Measurements.OfError;
import dev.redoubt.software.injection.Measurements.OfScheme;
import dev.redoubt.software.injection.Measurements.OfVersion;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** A {@code campaign} analysis. */
final class CampaignJob implements Job {
    private static final List<Measure> OUTCOMES = List.of(Measure.CORRECT, Measure.DETECTED, Measure.UNDETECTED);
    private static final int LONGEST_EXAMPLE = 200;

    private final String name;
    private final CampaignSetup setup;
    private final Plugins plugins;
    private final long seed;

    CampaignJob(String name, CampaignSetup setup, Plugins plugins, long seed) {
        this.name = name;
        this.setup = setup;
        this.plugins = plugins;
        this.seed = seed;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String kind() {
        return "campaign";
    }

    @Override
    public String method() {
        return "injection";
    }

    @Override
    public void run(ResultBuilder result, int threads, ExecutionSite site, Progress progress) {
        result.explain(Explanations.ofCampaign());
        Campaign campaign = new Campaign(
                setup.designs().stream().map(DesignInstance::design).toList(), setup.errors(), setup.trials(), seed);
        Measurements found;
        try {

            found = campaign.run(plugins.subject(setup.subject()), threads, progress);
        } catch (NoAnswerException e) {
            result.fallShort(Result.Status.FAILED, e.getMessage());
            return;
        }
        for (Measure measure : List.of(Measure.CORRECT, Measure.UNRELIABILITY, Measure.DETECTED, Measure.UNDETECTED)) {
            result.metric(measure.metric(found.schemes().get(0).measured()));
        }
        result.metric(found.coverage().asMetric("coverage", "Errors that the test rejects", Unit.NONE));
        result.metric(found.falseAlarms().asMetric("falseAlarms", "Correct results that it rejects", Unit.NONE));
        result.metric(found.agreement().asMetric("agreement", "Two wrong results agree", Unit.NONE));
        addSchemes(result, found);
        addErrors(result, found.errors());
        addVersions(result, found);
    }

    private void addSchemes(ResultBuilder result, Measurements found) {
        TableBuilder outcomes = new TableBuilder(
                        "outcomes", "Measured, and predicted from the measured test and agreement")
                .column("part", "Part")
                .column("outcome", "Outcome")
                .column("measured", "Measured")
                .column("low", "from")
                .column("high", "to")
                .column("predicted", "Predicted")
                .column("predictedLow", "from")
                .column("predictedHigh", "to");
        TableBuilder schemes = new TableBuilder("schemes", "Side by side")
                .column("part", "Part")
                .column("trials", "Trials")
                .column("versionsRun", "Versions run per trial")
                .column("agrees", "Agrees with the prediction");
        List<Map.Entry<String, Outcomes>> rivals = new ArrayList<>();
        for (int index = 0; index < found.schemes().size(); index++) {
            OfScheme scheme = found.schemes().get(index);
            DesignInstance instance = setup.designs().get(index);
            for (Measure measure : OUTCOMES) {
                Estimate seen = measure.of(scheme.measured());
                Estimate due = measure.of(scheme.predicted());
                outcomes.row(
                        instance.name(),
                        measure.key(),
                        seen.value(),
                        seen.low(),
                        seen.high(),
                        due.value(),
                        due.low(),
                        due.high());
            }
            schemes.row(instance.name(), setup.trials(), scheme.versionsRun(), scheme.agrees());
            rivals.add(Map.entry(instance.name() + ", measured", scheme.measured()));
            rivals.add(Map.entry(instance.name() + ", predicted", scheme.predicted()));
            if (!scheme.agrees()) {
                result.note("'" + instance.name() + "' does not behave as predicted. That happens now and then by"
                        + " chance; if it stays with another seed, its versions have faults of their own or are not"
                        + " independent.");
            }
            if (instance.design().block(instance.design().top()) instanceof Block.Redundant top
                    && top.scheme().vote() instanceof Vote.Acceptance test
                    && test.coverage() > found.coverage().high()) {
                result.note("The model gives '" + instance.name() + "' a coverage of "
                        + Numbers.rounded(test.coverage(), 10) + ", which is more than was measured.");
            }
        }
        result.table(outcomes.buildSummary());
        result.table(schemes.build());
        for (Measure measure : List.of(Measure.DETECTED, Measure.UNDETECTED)) {
            result.chart(measure.sideBySide(rivals, "The share of trials"));
        }
    }

    private static void addErrors(ResultBuilder result, List<OfError> errors) {
        TableBuilder table = new TableBuilder("errors", "The acceptance test, by kind of error")
                .column("error", "Error")
                .column("injected", "Injected")
                .column("missed", "Missed")
                .column("coverage", "Coverage")
                .column("low", "from")
                .column("high", "to");
        TableBuilder blind = new TableBuilder("blindSpots", "Wrong results that passed the test")
                .column("error", "Error")
                .column("correct", "Correct result")
                .column("passed", "Passed");
        List<Metric> missed = new ArrayList<>();
        for (OfError error : errors.stream().filter(each -> each.injected() > 0).toList()) {
            Estimate coverage = Estimate.proportion(error.injected() - error.missed(), error.injected());
            table.row(
                    error.kind(), error.injected(), error.missed(), coverage.value(), coverage.low(), coverage.high());
            missed.add(Estimate.proportion(error.missed(), error.injected())
                    .asMetric("missed", error.kind(), Unit.PERCENT));
            error.example().ifPresent(miss -> blind.row(error.kind(), cut(miss.correct()), cut(miss.passed())));
        }
        result.table(table.buildSummary());
        result.table(blind.build());
        result.chart(new Comparison(
                "What the acceptance test misses", "The share of each kind of error that passes.", false, missed));
        errors.stream()
                .filter(error -> error.missed() > 0)
                .max(Comparator.comparingDouble(error -> (double) error.missed() / error.injected()))
                .ifPresent(worst -> {
                    Miss miss = worst.example().orElseThrow();
                    result.note("The test has a blind spot. After the error '" + worst.kind() + "' it passed "
                            + cut(miss.passed()) + " for " + cut(miss.correct()) + ".");
                });
    }

    private static void addVersions(ResultBuilder result, Measurements found) {
        TableBuilder table = new TableBuilder("versions", "The versions with no error injected")
                .column("version", "Version")
                .column("runs", "Runs")
                .column("failures", "Failures")
                .column("high", "Probability of failure, at most");
        for (OfVersion version : found.versions()) {
            double most = version.runs() == 0
                    ? 1
                    : Estimate.proportion(version.failures(), version.runs()).high();
            table.row(version.name(), version.runs(), version.failures(), most);
            if (version.failures() > 0) {
                result.note("'" + version.name() + "' failed " + version.failures() + " of " + version.runs()
                        + " runs with no error injected. The prediction leaves such failures out.");
            }
        }
        result.table(table.build());
        if (found.timeouts() > 0) {
            result.note(
                    "Versions timed out " + found.timeouts() + " times with no hang injected. That can depend on the"
                            + " machine's load, so another run with this seed may differ.");
        }
    }

    private static String cut(String text) {
        return text.codePointCount(0, text.length()) <= LONGEST_EXAMPLE
                ? text
                : text.substring(0, text.offsetByCodePoints(0, LONGEST_EXAMPLE)) + "...";
    }
}
