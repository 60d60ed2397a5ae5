package dev.redoubt.model.elaboration;

import dev.redoubt.core.result.Judgement.Verdict;
import dev.redoubt.core.result.Metric;
import dev.redoubt.core.result.Metric.Interval;
import dev.redoubt.core.system.ApplicationInstance;
import dev.redoubt.core.system.PlatformInstance;
import dev.redoubt.core.system.SystemInstance;
import dev.redoubt.core.table.TableFile;
import dev.redoubt.core.units.Dimension;
import dev.redoubt.core.units.Quantity;
import dev.redoubt.model.Analysis;
import dev.redoubt.model.Application;
import dev.redoubt.model.DistributedProgram;
import dev.redoubt.model.Expression;
import dev.redoubt.model.MetricReference;
import dev.redoubt.model.Model;
import dev.redoubt.model.Parameter;
import dev.redoubt.model.Platform;
import dev.redoubt.model.Requirement;
import dev.redoubt.model.Study;
import dev.redoubt.model.SystemDefinition;
import dev.redoubt.model.check.Finding;
import dev.redoubt.model.check.Findings;
import dev.redoubt.model.check.Structure;
import dev.redoubt.model.feed.Dependencies;
import dev.redoubt.model.feed.MetricKey;
import dev.redoubt.model.file.DataFiles;
import dev.redoubt.model.file.Imports;
import dev.redoubt.model.program.ProcessNetwork;
import dev.redoubt.model.program.ProgramInstance;
import dev.redoubt.model.program.ProgramReader;
import dev.redoubt.model.study.StudySetup;
import dev.redoubt.model.system.ApplicationReader;
import dev.redoubt.model.system.PlatformReader;
import dev.redoubt.model.system.SystemReader;
import dev.redoubt.model.value.Conditions;
import dev.redoubt.model.value.Enclosures;
import dev.redoubt.model.value.Evaluator;
import dev.redoubt.model.value.Parameters;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;

/**
 * A model and its imports, evaluated and checked under some values of its parameters. The analyses and requirements of
 * imported files play no part, but their systems do.
 */
public final class Elaboration {
    private final Model model;
    private final AnalysisReaders readers;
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

    private Elaboration(
            Model model, AnalysisReaders readers, Map<String, Quantity> overrides, Optional<Boolean> withUnits) {
        this.model = model;
        this.readers = readers;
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
        metricValues = new MetricValues(model, readers, Map.of(), withUnits, findings);
        List<Model> sound = complete ? models : List.of();
        parameters = new Parameters(Imports.declarations(sound, Parameter.class), overrides, metricValues, findings);
        metricValues.evaluateWith(parameters.evaluator());
        declarations = new Declarations(models, isNeeded, readers, parameters.evaluator(), dataFiles, findings);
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
        readers = base.readers;
        models = base.models;
        requirements = base.requirements;
        dataFiles = base.dataFiles;
        units = base.units;
        dependencies = base.dependencies.overriding(overrides.keySet());

        metricValues = new MetricValues(model, readers, metrics, Optional.of(units), findings);
        parameters = base.parameters.under(overrides, metricValues, findings);
        metricValues.evaluateWith(parameters.evaluator());
        declarations = new Declarations(models, isNeeded, readers, parameters.evaluator(), dataFiles, findings);
        declarations.adoptPrograms(
                base.declarations,
                program -> dependencies.metricsOf(program).isEmpty()
                        && parameters.agree(base.parameters, dependencies.declarationsOf(program)));
        declarations.read(false, dependencies);
    }

    /** Elaborates a model, with some parameters' values replaced by name. */
    public static Elaboration of(Model model, AnalysisReaders readers, Map<String, Quantity> overrides) {
        Elaboration first = new Elaboration(model, readers, overrides, Optional.empty());
        return first.metricValues.wasDeferred()
                ? new Elaboration(model, readers, overrides, Optional.of(first.units))
                : first;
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

    /** The kinds of analysis that it was read with. */
    public AnalysisReaders readers() {
        return readers;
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
        return declarations.known(study, StudySetup.class).orElseThrow();
    }

    /** The systems that the model imports, then its own systems, analyses and studies in order. */
    public List<Analysis> analyses() {
        return declarations.analyses();
    }

    /** The model's own requirements, in order. */
    public List<Requirement> requirements() {
        return requirements;
    }

    /** Every visible application, expanded as far as its faults allow. */
    public List<ApplicationInstance> applications() {
        return known(Application.class, ApplicationReader.class)
                .map(ApplicationReader::instance)
                .toList();
    }

    /** Every visible platform, expanded as far as its faults allow. */
    public List<PlatformInstance> platforms() {
        return known(Platform.class, PlatformReader.class)
                .map(PlatformReader::instance)
                .toList();
    }

    /** Every visible system whose application and platform are known, expanded as far as its faults allow. */
    public List<SystemInstance> systems() {
        return known(SystemDefinition.class, SystemReader.class)
                .map(SystemReader::instance)
                .toList();
    }

    /** Every visible program that has no error. */
    public List<ProgramInstance> programs() {
        return known(DistributedProgram.class, ProgramReader.class)
                .flatMap(reader -> reader.instance().stream())
                .toList();
    }

    /** The processes of a visible program, unless its topology is wrong. */
    public Optional<ProcessNetwork> network(DistributedProgram program) {
        return declarations.known(program, ProgramReader.class).map(ProgramReader::network);
    }

    /** The inputs of one of a valid model's analyses, given its kind. */
    public <S> S setup(AnalysisReader<?, S> reader, Analysis analysis) {
        if (!declarations.hasSetup(analysis) || !reader.type().isInstance(analysis)) {
            throw new IllegalArgumentException("'" + analysis.getName() + "' is no valid analysis of this kind");
        }
        return declarations.setup(reader, analysis).orElseThrow();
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
        return conditions(metrics, intervals, new Findings()).decide(requirement.getCondition());
    }

    /** The comparisons of a requirement, as they are evaluated on the way to that verdict. */
    public List<Conditions.Compared> comparisons(
            Requirement requirement,
            Function<MetricReference, Optional<Quantity>> metrics,
            Function<MetricReference, Optional<Interval>> intervals) {
        Conditions conditions = conditions(metrics, intervals, new Findings());
        conditions.decide(requirement.getCondition());
        return conditions.compared();
    }

    private Conditions conditions(
            Function<MetricReference, Optional<Quantity>> metrics,
            Function<MetricReference, Optional<Interval>> intervals,
            Findings sink) {
        Evaluator evaluator = parameters.evaluator().withMetrics(sink, metrics);
        return new Conditions(evaluator, new Enclosures(evaluator, intervals), sink);
    }

    private <T> Stream<T> known(Class<? extends EObject> kind, Class<T> reader) {
        return Imports.declarations(models, kind).stream().flatMap(each -> declarations.known(each, reader).stream());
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
        requirements()
                .forEach(requirement -> conditions(metricValues, metric -> Optional.empty(), findings)
                        .decide(requirement.getCondition()));
    }
}
