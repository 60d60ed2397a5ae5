package dev.redoubt.exchange;

import dev.redoubt.analysis.scheduling.ScheduleOutput;
import dev.redoubt.analysis.software.EvaluationKind;
import dev.redoubt.analysis.software.EvaluationSetup;
import dev.redoubt.analysis.spi.Output;
import dev.redoubt.analysis.stabilization.WindowKind;
import dev.redoubt.core.diagnostic.BadInputException;
import dev.redoubt.core.diagnostic.Diagnostic;
import dev.redoubt.core.diagnostic.Place;
import dev.redoubt.core.diagnostic.Spelling;
import dev.redoubt.core.result.Metric;
import dev.redoubt.core.result.Network;
import dev.redoubt.core.result.Omission;
import dev.redoubt.core.result.Result;
import dev.redoubt.core.tolerance.Block;
import dev.redoubt.core.tolerance.Design;
import dev.redoubt.core.units.Quantity;
import dev.redoubt.exchange.Export.Document;
import dev.redoubt.exchange.internal.export.FaultTree;
import dev.redoubt.exchange.internal.export.FaultTreeBuilder;
import dev.redoubt.exchange.internal.export.Graph;
import dev.redoubt.exchange.internal.export.Identifiers;
import dev.redoubt.exchange.internal.export.InexpressibleException;
import dev.redoubt.exchange.internal.export.OpenPsaWriter;
import dev.redoubt.exchange.internal.export.PrismModel;
import dev.redoubt.model.Analysis;
import dev.redoubt.model.Application;
import dev.redoubt.model.DistributedProgram;
import dev.redoubt.model.Evaluation;
import dev.redoubt.model.MetricReference;
import dev.redoubt.model.NamedElement;
import dev.redoubt.model.ParetoAnalysis;
import dev.redoubt.model.Platform;
import dev.redoubt.model.ScheduleAnalysis;
import dev.redoubt.model.SystemDefinition;
import dev.redoubt.model.WindowAnalysis;
import dev.redoubt.model.check.Code;
import dev.redoubt.model.check.Finding;
import dev.redoubt.model.elaboration.Elaboration;
import dev.redoubt.model.feed.MetricKey;
import dev.redoubt.model.file.Imports;
import dev.redoubt.model.part.DesignInstance;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** The one way in which a model is exported, from the command line or the workbench. */
public final class Exporter {
    private static final String REFUSED = "not-exportable";

    private final Elaboration model;
    private final String file;
    private final Services services;
    private final Map<String, Result> results = new HashMap<>();
    private final Map<String, Output> outputs = new HashMap<>();
    private final Set<String> notes = new LinkedHashSet<>();
    private final Identifiers fileNames = new Identifiers();

    /**
     * What other bundles do for an export.
     *
     * @param run runs an analysis or a point of one, by name, after those that feed it, and returns all their results
     * @param networks the graphs of a model's applications, then those of its platforms and its systems
     * @param svg draws graphs, unless one is too large
     */
    public record Services(
            Function<String, Outcome> run,
            Function<Elaboration, List<Network>> networks,
            Function<List<Network>, Optional<String>> svg,
            Supplier<String> xmi) {}

    /** The results of a run, and by their names what their jobs found. */
    public record Outcome(List<Result> results, Map<String, Output> outputs) {}

    /** An analysis that the export needs was stopped, or failed. */
    public static final class UnfinishedException extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private UnfinishedException(Result result) {
            super(result.name() + ": " + result.notes().get(0));
        }
    }

    /** Prepares one export of a valid model, which messages blame on a file. */
    public Exporter(Elaboration model, String file, Services services) {
        this.model = model;
        this.file = file;
        this.services = services;
    }

    /** The names of all that a format takes from a model. */
    public static List<String> choices(Elaboration model, ExportFormat format) {
        return subjects(model, format).stream()
                .map(NamedElement::getName)
                .distinct()
                .toList();
    }

    /**
     * Exports all that a format takes, or what has one name.
     *
     * @param apart whether each picture and each chain gets a file of its own; if not, the first document holds all
     *     pictures, or the first chain
     * @throws BadInputException if the format can take nothing of that
     */
    public Export export(ExportFormat format, Optional<String> only, boolean apart) {
        String whole = only.orElse(model.model().getName());
        List<Document> documents = switch (format) {
            case PRISM -> chains(select(format, only), apart);
            case OPEN_PSA ->
                List.of(document(whole, "xml", OpenPsaWriter.write(model.model().getName(), trees(only))));
            case XMI -> List.of(xmi(only));
            case DOT, SVG -> pictures(format, select(format, only), apart ? Optional.empty() : Optional.of(whole));
        };
        return new Export(documents, List.copyOf(notes));
    }

    private static List<NamedElement> subjects(Elaboration model, ExportFormat format) {
        return switch (format) {
            case PRISM ->
                List.copyOf(model.analyses().stream()
                        .filter(WindowAnalysis.class::isInstance)
                        .toList());
            case OPEN_PSA ->
                List.copyOf(model.analyses().stream()
                        .filter(each -> each instanceof ScheduleAnalysis || each instanceof Evaluation)
                        .toList());
            case XMI -> List.of();
            case DOT, SVG -> {
                List<NamedElement> drawn = new ArrayList<>();
                for (var kind :
                        List.of(Application.class, Platform.class, SystemDefinition.class, DistributedProgram.class)) {
                    drawn.addAll(Imports.declarations(Imports.closure(model.model()), kind));
                }
                yield drawn;
            }
        };
    }

    private List<NamedElement> select(ExportFormat format, Optional<String> only) {
        List<String> names = choices(model, format);
        if (names.isEmpty()) {
            throw refusal(
                    "there is nothing to export as " + format.word() + ": the model has no " + format.subject()
                            + (format == ExportFormat.OPEN_PSA ? pointHint() : ""),
                    Code.EMPTY.id());
        }
        if (only.isPresent() && !names.contains(only.get())) {

            throw refusal(
                    "there is no " + format.subject() + " '" + only.get() + "'"
                            + Spelling.suggestion(only.get(), names, "the model has")
                            + (format == ExportFormat.OPEN_PSA ? pointHint() : ""),
                    Code.UNKNOWN_NAME.id());
        }
        return subjects(model, format).stream()
                .filter(each -> only.isEmpty() || only.get().equals(each.getName()))
                .toList();
    }

    private String pointHint() {
        return curves().stream()
                .findFirst()
                .map(curve -> " (a point of a curve is named like '" + curve.getName() + "[0]')")
                .orElse("");
    }

    private List<ParetoAnalysis> curves() {
        return Imports.declarations(List.of(model.model()), ParetoAnalysis.class);
    }

    /** Translates each of some things. One that a format cannot state is left out with a note, unless all are. */
    private <T, R> List<R> each(List<T> things, Function<T, String> name, Function<T, List<R>> translation) {
        List<R> done = new ArrayList<>();
        List<Diagnostic> refusals = new ArrayList<>();
        for (T thing : things) {
            try {
                done.addAll(translation.apply(thing));
            } catch (InexpressibleException e) {
                notes.add("'" + name.apply(thing) + "' is left out: " + e.getMessage() + ".");
                refusals.add(Diagnostic.error(
                        Place.of(file), "cannot export '" + name.apply(thing) + "': " + e.getMessage(), REFUSED));
            }
        }
        if (done.isEmpty()) {
            throw new BadInputException(refusals);
        }
        return done;
    }

    private Document xmi(Optional<String> only) {
        if (only.isPresent()) {
            throw refusal("XMI holds the whole model, so nothing can be chosen", Code.CONFLICTING_OPTIONS.id());
        }
        if (!model.dataFiles().isEmpty()) {
            notes.add("The XMI does not hold its data files. To find them, it must stand in the folder that it is"
                    + " written to or, if it is printed, beside the model.");
        }
        return document(model.model().getName(), "xmi", services.xmi().get());
    }

    private List<Document> chains(List<NamedElement> analyses, boolean apart) {
        if (!apart && analyses.size() > 1) {
            notes.add("A PRISM model holds one analysis, and this is '"
                    + analyses.get(0).getName() + "'. --only chooses another, and --out writes all.");
        }
        return each(apart ? analyses : analyses.subList(0, 1), NamedElement::getName, each -> {
            WindowAnalysis analysis = (WindowAnalysis) each;
            PrismModel chain = new PrismModel(analysis.getName(), fed(analysis).setup(new WindowKind(), analysis));
            String name = fileNames.of(analysis.getName());
            return List.of(
                    new Document(name + ".pm", chain.model()), new Document(name + ".props", chain.properties()));
        });
    }

    /** A tree that is still to be made. */
    private record Planned(String name, Supplier<FaultTree> tree) {}

    private List<FaultTree> trees(Optional<String> only) {
        List<Planned> planned = new ArrayList<>();
        for (ParetoAnalysis curve : curves()) {
            only.filter(name -> !choices(model, ExportFormat.OPEN_PSA).contains(name))
                    .filter(name -> name.startsWith(curve.getName())
                            && name.substring(curve.getName().length()).matches("\\[\\d+]"))
                    .ifPresent(point -> planned.add(new Planned(point, () -> schedule(point))));
        }
        for (NamedElement each : planned.isEmpty() ? select(ExportFormat.OPEN_PSA, only) : List.<NamedElement>of()) {
            if (each instanceof Evaluation evaluation) {
                for (int i = 0; i <= evaluation.getRivals().size(); i++) {
                    int index = i;
                    String name = each.getName()
                            + (i == 0
                                    ? ""
                                    : " "
                                            + evaluation
                                                    .getRivals()
                                                    .get(i - 1)
                                                    .getPart()
                                                    .getName());
                    planned.add(new Planned(name, () -> part(evaluation, index, name)));
                }
            } else {
                planned.add(new Planned(each.getName(), () -> schedule(each.getName())));
            }
        }
        return each(planned, Planned::name, each -> List.of(each.tree().get()));
    }

    private FaultTree schedule(String name) {
        Result result = result(name);
        if (!(outputs.get(name) instanceof ScheduleOutput found)) {
            throw new InexpressibleException(
                    "it has no schedule. " + result.notes().get(0).replaceFirst("\\.$", ""));
        }
        if (result.status() != Result.Status.FINISHED) {
            notes.add(name + ": " + result.notes().get(0));
        }
        noteOmissions(name, result.omissions().stream().map(Omission::subject).toList());
        return FaultTree.of(name, found);
    }

    private void noteOmissions(String tree, List<String> subjects) {
        if (!subjects.isEmpty()) {
            notes.add("Like its metric 'unreliability', the tree of '" + tree + "' leaves out "
                    + String.join("; ", subjects) + ".");
        }
    }

    private FaultTree part(Evaluation evaluation, int index, String name) {
        EvaluationKind kind = new EvaluationKind();
        EvaluationSetup setup = fed(evaluation).setup(kind, evaluation);
        DesignInstance instance = setup.designs().get(index);
        noteOmissions(
                evaluation.getName(),
                kind.declared(setup).owners().entrySet().stream()
                        .filter(each -> !kind.counts(setup, each.getKey()))
                        .map(each -> each.getKey().of(each.getValue()))
                        .toList());
        Design design = instance.design();
        for (DesignInstance.Fitted fitted : instance.fitted()) {
            double rate = input(new MetricKey(fitted.growth(), "failureRate")).value();
            Block.Basic part = (Block.Basic) design.block(fitted.position());
            design = design.with(fitted.position(), part.failing(-StrictMath.expm1(-rate * fitted.exposure())));
        }
        return FaultTreeBuilder.of(name, design);
    }

    private List<Document> pictures(ExportFormat format, List<NamedElement> chosen, Optional<String> together) {
        if (together.isEmpty()) {
            return each(
                    chosen,
                    NamedElement::getName,
                    each -> List.of(drawing(format, each.getName(), List.of(picture(each)))));
        }
        List<Graph> pictures = each(chosen, NamedElement::getName, each -> List.of(picture(each)));
        return each(List.of(together.get()), name -> name, name -> List.of(drawing(format, name, pictures)));
    }

    private Graph picture(NamedElement element) {
        Elaboration values = fed(element);
        if (element instanceof DistributedProgram program) {
            return Graph.of(program.getName(), values.network(program).orElseThrow());
        }
        int index = subjects(model, ExportFormat.DOT).indexOf(element);
        return new Graph(
                element.getName(),
                services.networks().apply(values).get(index),
                element instanceof Application
                        ? Optional.of(values.applications().get(index))
                        : Optional.empty());
    }

    private Document drawing(ExportFormat format, String name, List<Graph> pictures) {
        if (format == ExportFormat.SVG) {
            return document(
                    name,
                    "svg",
                    services.svg()
                            .apply(pictures.stream().map(Graph::network).toList())
                            .orElseThrow(() -> new InexpressibleException(
                                    "a graph is too large to lay out; export it as dot, for Graphviz")));
        }
        pictures.stream()
                .filter(Graph::hasListedTimes)
                .forEach(each -> notes.add("Of the lists of times in '" + each.name()
                        + "', the graph keeps each task's longest, and none of a flow's."));
        return document(
                name,
                "dot",
                pictures.stream().map(each -> each.dot(model.usesUnits())).collect(Collectors.joining("\n")));
    }

    /** The model with the metrics that an element rests on, for which their analyses run. */
    private Elaboration fed(NamedElement element) {
        Map<MetricKey, Quantity> inputs = new HashMap<>();
        for (MetricReference use : model.dependencies().metricsOf(element)) {
            MetricKey key = MetricKey.of(use);
            if (result(key.analysis()).status() != Result.Status.FINISHED) {
                throw new InexpressibleException("it needs " + key.label() + ", whose analysis fell short");
            }
            inputs.put(key, input(key));
        }
        Elaboration values = inputs.isEmpty() ? model : model.fed(inputs);
        for (Finding finding : values.findings()) {
            if (finding.isError()
                    && (!(element instanceof Analysis analysis)
                            || values.dependencies().concerns(finding, analysis))) {
                throw new InexpressibleException("with the results that feed it, " + finding.message());
            }
        }
        return values;
    }

    private Quantity input(MetricKey key) {
        Metric metric = result(key.analysis())
                .metric(key.metric())
                .orElseThrow(() -> new InexpressibleException("it needs " + key.label() + ", which has no value"));
        if (metric.interval().isPresent()) {
            notes.add("The export has the estimate of " + key.label() + ", without its interval.");
        }
        return new Quantity(metric.value(), metric.unit());
    }

    private Result result(String name) {
        Result result = results.get(name);
        if (result == null) {
            Outcome outcome = services.run().apply(name);
            List<Result> all = outcome.results();
            outputs.putAll(outcome.outputs());
            all.forEach(each -> results.put(each.name(), each));
            result = all.get(all.size() - 1);
        }
        if (result.status() != Result.Status.FINISHED && result.status() != Result.Status.UNREACHABLE) {
            throw new UnfinishedException(result);
        }
        return result;
    }

    private Document document(String name, String extension, String text) {
        return new Document(fileNames.of(name) + "." + extension, text);
    }

    private BadInputException refusal(String message, String code) {
        return new BadInputException(Diagnostic.error(Place.of(file), message, code));
    }
}
