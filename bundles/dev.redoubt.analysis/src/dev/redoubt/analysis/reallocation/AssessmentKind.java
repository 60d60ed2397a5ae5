package dev.redoubt.analysis.reallocation;

import dev.redoubt.analysis.spi.AnalysisKind;
import dev.redoubt.analysis.spi.Job;
import dev.redoubt.analysis.spi.JobContext;
import dev.redoubt.analysis.spi.Trend;
import dev.redoubt.core.system.DeclaredFeatures;
import dev.redoubt.core.system.Feature;
import dev.redoubt.core.system.PlatformInstance;
import dev.redoubt.core.system.SystemInstance;
import dev.redoubt.core.units.Dimension;
import dev.redoubt.model.Assessment;
import dev.redoubt.model.elaboration.Declarations;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;

/** The {@code assess} analysis, which knows crashes and no other failure. */
public final class AssessmentKind implements AnalysisKind<Assessment, AssessmentSetup> {
    @Override
    public Class<Assessment> type() {
        return Assessment.class;
    }

    @Override
    public String keyword() {
        return "assess";
    }

    @Override
    public Map<String, Dimension> metrics(Assessment analysis) {
        return AssessmentReader.metrics(analysis);
    }

    @Override
    public Job job(String name, AssessmentSetup setup, JobContext context) {
        return new AssessmentJob(name, setup, context.units(), context.seed());
    }

    @Override
    public Optional<AssessmentSetup> read(Assessment analysis, Declarations declared) {
        return AssessmentReader.read(analysis, declared);
    }

    /** Links matter only to what crosses them, and an idle processor only if tasks may move to it. */
    @Override
    public DeclaredFeatures declared(AssessmentSetup setup) {
        SystemInstance system = setup.system();
        PlatformInstance platform = system.platform();
        List<Integer> tasks = setup.job().tasks();
        IntPredicate working = position -> position < tasks.size() && (tasks.get(position) > 0 || setup.reallocates());
        boolean transfers = setup.reallocates() || !system.application().flows().isEmpty();
        return new DeclaredFeatures()
                .addPlatform(platform, position -> working.test(position) || (transfers && position >= tasks.size()))
                .addUnstated(
                        platform,
                        position -> working.test(position)
                                && platform.risks().stream()
                                        .noneMatch(risk -> risk.members().containsKey(position)))
                .addTasks(system, task -> true)
                .addNeeds(system, task -> true);
    }

    @Override
    public Set<Feature> honours() {
        return Set.of(
                Feature.FAILURE_RATES, Feature.PERMANENT_FAULTS, Feature.LIFETIMES, Feature.RISKS, Feature.PLACEMENT);
    }

    @Override
    public boolean counts(AssessmentSetup setup, Feature feature) {
        PlatformInstance platform = setup.system().platform();
        return switch (feature) {
            // The engine has one time to a crash, which is the lifetime if there is one.
            case FAILURE_RATES, PERMANENT_FAULTS ->
                platform.processors().stream()
                        .noneMatch(each -> each.failures().lifetime().isPresent()
                                && each.failures().permanentRate() > 0);
            case COMMON_CAUSES -> setup.commonCause().isPresent();
            case LINK_DELAYS -> setup.job().size().isPresent();
            default -> honours().contains(feature);
        };
    }

    @Override
    public Trend trend(AssessmentSetup setup, Feature feature, String metric) {
        return switch (metric) {
            case "movedTasks", "instant" -> Trend.NONE;
            case "completionTime" ->
                Set.of(Feature.FLOWS, Feature.LINK_DELAYS, Feature.REDUNDANCY).contains(feature)
                        ? Trend.RISES
                        : Trend.NONE;
            // What a common cause takes together, its members no longer lose apart.
            default ->
                feature == Feature.COMMON_CAUSES
                        ? Trend.EITHER
                        : metric.equals("unreliability") ? Trend.RISES : Trend.FALLS;
        };
    }

    @Override
    public Optional<String> studiedFaults() {
        return Optional.of("permanent");
    }

    @Override
    public Optional<String> advice(Feature feature) {
        return switch (feature) {
            case FAILURE_RATES, PERMANENT_FAULTS ->
                Optional.of("Give a processor a 'lifetime' or a 'failure rate', not both.");
            case LINK_DELAYS -> Optional.of("Batches cross the links if their job has a 'size'.");
            case COMMON_CAUSES ->
                Optional.of(
                        "One common cause is counted on a platform without risks, and 'evaluate' counts any number.");
            default -> Optional.empty();
        };
    }
}
