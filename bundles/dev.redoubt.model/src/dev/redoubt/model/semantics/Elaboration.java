package dev.redoubt.model.semantics;

import dev.redoubt.core.result.Judgement.Verdict;
import dev.redoubt.core.result.Metric;
import dev.redoubt.core.result.Metric.Interval;
import dev.redoubt.core.text.TableFile;
import dev.redoubt.core.units.Dimension;
import dev.redoubt.core.units.Quantity;
import dev.redoubt.model.Analysis;
import dev.redoubt.model.Assessment;
import dev.redoubt.model.DistributedProgram;
import dev.redoubt.model.Expression;
import dev.redoubt.model.GrowthAnalysis;
import dev.redoubt.model.MetricReference;
import dev.redoubt.model.Model;
import dev.redoubt.model.Parameter;
import dev.redoubt.model.PartAnalysis;
import dev.redoubt.model.Requirement;
import dev.redoubt.model.SchedulingAnalysis;
import dev.redoubt.model.Simulation;
import dev.redoubt.model.Study;
import dev.redoubt.model.WindowAnalysis;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * A model and its imports, evaluated and checked under some values of its parameters. The analyses and requirements of
 * imported files play no part.
 */
public final class Elaboration {
    private final Model model;
    private final Findings findings = new Findings();
    private final Parameters parameters;
    private final List<Model> models;
    private final Map<String, Quantity> overrides;
    private final MetricValues metricValues;
    private final Dependencies dependencies;
    private final Predicate<Object> isNeeded;
    private final DataFiles dataFiles;
    private final Declarations declarations;
    private final List<Requirement> requirements;
    private final boolean units;

    private Elaboration(Model model, Map<String, Quantity> overrides, Optional<Boolean> withUnits) {
        this.model = model;
        this.overrides = Map.copyOf(overrides);
        isNeeded = declaration -> true;
        requirements = Imports.declarations(List.of(model), Requirement.class);
        dataFiles = new DataFiles(model);
        dependencies = new Dependencies(overrides.keySet());
        models = Imports.closure(model, findings);
        boolean complete = models.stream()
                .filter(each -> !Structure.isComplete(each, findings))
                .toList()
                .isEmpty();
        metricValues = new MetricValues(model, Map.of(), withUnits, findings);
        List<Model> sound = complete ? models : List.of();
        parameters = new Parameters(Imports.declarations(sound, Parameter.class), overrides, metricValues, findings);
        metricValues.evaluateWith(parameters.evaluator());
        declarations = new Declarations(models, isNeeded, parameters.evaluator(), dataFiles, findings);
        units = complete && declarations.read(true, dependencies);
        if (complete) {
            checkUsesOfMetrics();
        }
    }

    private Elaboration(
            Elaboration base,
            Map<String, Quantity> overrides,
            Map<MetricKey, Quantity> metrics,
            Predicate<Object> isNeeded) {
        this.isNeeded = isNeeded;
        this.overrides = overrides;
        model = base.model;
        models = base.models;
        requirements = base.requirements;
        dataFiles = base.dataFiles;
        units = base.units;
        dependencies = base.dependencies.overriding(overrides.keySet());

        metricValues = new MetricValues(model, metrics, Optional.of(units), findings);
        parameters = base.parameters.under(overrides, metricValues, findings);
        metricValues.evaluateWith(parameters.evaluator());
        declarations = new Declarations(models, isNeeded, parameters.evaluator(), dataFiles, findings);
        declarations.adoptPrograms(
                base.declarations,
                program -> dependencies.metricsOf(program).isEmpty()
                        && parameters.agree(base.parameters, dependencies.declarationsOf(program)));
        declarations.read(false, dependencies);
    }

    /** Elaborates a model, with some parameters' values replaced by name. */
    public static Elaboration of(Model model, Map<String, Quantity> overrides) {
        Elaboration first = new Elaboration(model, overrides, Optional.empty());
        return first.metricValues.wasDeferred() ? new Elaboration(model, overrides, Optional.of(first.units)) : first;
    }

    /**
     * This valid model at one point of a study: with further parameters replaced, and with only what some analyses
     * need. It reads no file again and has no studies. Several threads may call this at once.
     */
    public Elaboration at(Map<String, Quantity> settings, List<Analysis> wanted) {
        return new Elaboration(this, overriddenBy(settings), Map.of(), dependencies.declarationsOf(wanted)::contains);
    }

    /** This model with the metrics that feed other analyses, as far as they are known. It has no studies. */
    public Elaboration fed(Map<MetricKey, Quantity> metrics) {
        return new Elaboration(this, overrides, metrics, isNeeded);
    }

    /** The parameters whose declared values were replaced. */
    public Map<String, Quantity> overrides() {
        return overrides;
    }

    public Dependencies dependencies() {
        return dependencies;
    }

    public Model model() {
        return model;
    }

    /** Every violated constraint, in this model and in those that it imports. */
    public List<Finding> findings() {
        return findings.list();
    }

    /** Whether there is no error. Only then may the model be analysed. */
    public boolean isValid() {
        return findings().stream().noneMatch(Finding::isError);
    }

    /** Whether times, sizes and rates have units. If so, their values are in seconds and bytes. */
    public boolean usesUnits() {
        return units;
    }

    /** The parameters by name and in order of declaration. One that waits for an analysis is not-a-number. */
    public Map<String, Quantity> parameters() {
        return parameters.byName();
    }

    /** The value of an expression without metrics, if it has one. */
    public Optional<Quantity> value(Expression expression) {
        return parameters
                .evaluator()
                .withMetrics(new Findings(), metric -> Optional.empty())
                .value(expression);
    }

    /** The same with further parameters replaced, for far less work than a whole elaboration. */
    public Optional<Quantity> value(Expression expression, Map<String, Quantity> settings) {
        return parameters
                .under(overriddenBy(settings), metric -> Optional.empty(), new Findings())
                .evaluator()
                .value(expression);
    }

    /** The value of an expression for given values of its metrics, with the range that their intervals allow. */
    public Optional<Metric> measure(
            Expression expression, Function<MetricReference, Optional<Metric>> metrics, String key, String label) {
        Evaluator evaluator = parameters
                .evaluator()
                .withMetrics(
                        new Findings(),
                        use -> metrics.apply(use).map(found -> new Quantity(found.value(), found.unit())));
        return evaluator.value(expression).map(value -> {
            Interval range =
                    new Enclosures(evaluator, use -> metrics.apply(use).flatMap(Metric::interval)).of(expression);
            Interval known = Double.isNaN(range.low()) ? Interval.UNBOUNDED : range;
            return new Metric(
                    key,
                    label,
                    value.value(),
                    value.unit(),
                    Optional.of(known).filter(each -> each.low() < each.high()));
        });
    }

    /** The dimension that a metric will have; empty if the analysis has no such metric. */
    public Optional<Dimension> dimension(Analysis analysis, String metric) {
        return metricValues.dimension(analysis, metric);
    }

    /** The inputs of one of a valid model's studies. */
    public StudySetup setup(Study study) {
        return Objects.requireNonNull(declarations.studies.get(study), "the study is not valid");
    }

    /** The model's own analyses, in order. */
    public List<Analysis> analyses() {
        return Imports.declarations(List.of(model), Analysis.class);
    }

    /** The model's own requirements, in order. */
    public List<Requirement> requirements() {
        return requirements;
    }

    /** Every visible application, expanded as far as its faults allow. */
    public List<ApplicationInstance> applications() {
        return declarations.applications.values().stream()
                .map(ApplicationReader::instance)
                .toList();
    }

    /** Every visible platform, expanded as far as its faults allow. */
    public List<PlatformInstance> platforms() {
        return declarations.platforms.values().stream()
                .map(PlatformReader::instance)
                .toList();
    }

    /** Every visible program that has no error. */
    public List<ProgramInstance> programs() {
        return declarations.programs.values().stream()
                .flatMap(reader -> reader.instance().stream())
                .toList();
    }

    /** The processes of a visible program, unless its topology is wrong. */
    public Optional<ProcessNetwork> network(DistributedProgram program) {
        return Optional.ofNullable(declarations.programs.get(program)).map(ProgramReader::network);
    }

    /** The inputs of one of a valid model's window analyses. */
    public WindowSetup setup(WindowAnalysis analysis) {
        return Objects.requireNonNull(declarations.windows.get(analysis), "the analysis is not valid");
    }

    /** The inputs of one of a valid model's analyses. */
    public SchedulingSetup setup(SchedulingAnalysis analysis) {
        return Objects.requireNonNull(declarations.schedulings.get(analysis), "the analysis is not valid")
                .setup();
    }

    /** The inputs of one of a valid model's simulations. */
    public SimulationSetup setup(Simulation simulation) {
        return Objects.requireNonNull(declarations.simulations.get(simulation), "the simulation is not valid");
    }

    /** The inputs of one of a valid model's assessments. */
    public AssessmentSetup setup(Assessment assessment) {
        return Objects.requireNonNull(declarations.assessments.get(assessment), "the assessment is not valid");
    }

    /** The inputs of one of a valid model's growth analyses. */
    public GrowthSetup setup(GrowthAnalysis growth) {
        return Objects.requireNonNull(declarations.growths.get(growth), "the growth analysis is not valid");
    }

    /** The inputs of one of a valid model's evaluations or campaigns. */
    public PartsSetup setup(PartAnalysis analysis) {
        return Objects.requireNonNull(declarations.partAnalyses.get(analysis), "the analysis is not valid");
    }

    /** The data files that were read, each named by its path from the model's folder. */
    public List<TableFile> dataFiles() {
        return dataFiles.all();
    }

    /** Decides a requirement for given values of its metrics. */
    public Verdict decide(Requirement requirement, Function<MetricReference, Optional<Quantity>> metrics) {
        return decide(requirement, metrics, metric -> Optional.empty());
    }

    /** The same where some metrics have intervals: the verdict is one that all values within them would get. */
    public Verdict decide(
            Requirement requirement,
            Function<MetricReference, Optional<Quantity>> metrics,
            Function<MetricReference, Optional<Interval>> intervals) {
        return decide(requirement, metrics, intervals, new Findings());
    }

    private Verdict decide(
            Requirement requirement,
            Function<MetricReference, Optional<Quantity>> metrics,
            Function<MetricReference, Optional<Interval>> intervals,
            Findings sink) {
        Evaluator evaluator = parameters.evaluator().withMetrics(sink, metrics);
        return new Conditions(evaluator, new Enclosures(evaluator, intervals), sink).decide(requirement.getCondition());
    }

    private Map<String, Quantity> overriddenBy(Map<String, Quantity> settings) {
        Map<String, Quantity> all = new HashMap<>(overrides);
        all.putAll(settings);
        return all;
    }

    private void checkUsesOfMetrics() {
        if (metricValues.hasFed()) {
            dependencies.checkCycles(analyses(), findings);
        }
        metricValues.settleUnits(units);
        requirements().forEach(requirement -> decide(requirement, metricValues, metric -> Optional.empty(), findings));
    }
}
