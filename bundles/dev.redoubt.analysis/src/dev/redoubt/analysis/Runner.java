package dev.redoubt.analysis;

import dev.redoubt.analysis.cluster.Dispatcher;
import dev.redoubt.analysis.cluster.Recipe;
import dev.redoubt.analysis.cluster.Replay;
import dev.redoubt.analysis.cluster.Task;
import dev.redoubt.analysis.cluster.Wire;
import dev.redoubt.analysis.cluster.Workers;
import dev.redoubt.analysis.run.Execution;
import dev.redoubt.analysis.run.Judge;
import dev.redoubt.analysis.spi.Job;
import dev.redoubt.analysis.spi.Output;
import dev.redoubt.analysis.spi.Plugins;
import dev.redoubt.analysis.study.StudyContext;
import dev.redoubt.analysis.study.StudyJob;
import dev.redoubt.core.Progress;
import dev.redoubt.core.diagnostic.BadInputException;
import dev.redoubt.core.diagnostic.Diagnostic;
import dev.redoubt.core.diagnostic.Place;
import dev.redoubt.core.diagnostic.Spelling;
import dev.redoubt.core.result.Judgement;
import dev.redoubt.core.result.Run;
import dev.redoubt.core.table.TableFile;
import dev.redoubt.model.Analysis;
import dev.redoubt.model.Study;
import dev.redoubt.model.check.Code;
import dev.redoubt.model.elaboration.Elaboration;
import dev.redoubt.model.file.Origin;
import dev.redoubt.model.study.StudySetup;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The one way in which a model is run, from the command line or the workbench. */
public final class Runner {
    private static final Pattern PART = Pattern.compile("(.*)\\[(\\d{1,9})]", Pattern.DOTALL);

    private final Elaboration model;
    private final Origin origin;
    private final RunOptions options;
    private final Plugins plugins;
    private final Set<Step> steps = new LinkedHashSet<>();
    private final List<StudyJob> studies = new ArrayList<>();
    private final Map<String, StudyJob> served = new ConcurrentHashMap<>();

    private Map<String, Output> outputs = Map.of();

    /** An analysis, or one point of it. */
    private record Step(Analysis analysis, OptionalInt part) {
        static Step whole(Analysis analysis) {
            return new Step(analysis, OptionalInt.empty());
        }

        Job pick(Job whole) {
            return part.isEmpty() ? whole : whole.part(part.getAsInt()).orElseThrow();
        }
    }

    /**
     * Prepares to run a valid model.
     *
     * @throws BadInputException if the options name an analysis that it does not have, or that they cannot sweep,
     *     or a plug-in that cannot be used
     */
    public Runner(Elaboration model, Origin origin, RunOptions options) {
        if (!model.isValid()) {
            throw new IllegalArgumentException("only a valid model can be analysed");
        }
        this.model = model;
        this.origin = origin;
        this.options = options;
        plugins = new Plugins(options.plugins());
        List<Step> asked = options.only().isEmpty()
                ? model.analyses().stream()
                        .map(Step::whole)
                        .filter(step -> options.sweep().isEmpty() || canSweep(step))
                        .toList()
                : options.only().stream().map(this::select).toList();
        if (!options.sweep().isEmpty() && !asked.stream().allMatch(this::canSweep)) {
            throw refusal(
                    "a list of values cannot sweep a study, what a study feeds, or one point of an analysis",
                    Code.CONFLICTING_OPTIONS);
        }
        for (Step step : asked) {
            model.dependencies().withFeeders(List.of(step.analysis())).stream()
                    .map(each -> each.equals(step.analysis()) ? step : Step.whole(each))
                    .forEach(steps::add);
        }
    }

    /**
     * Runs the analyses in order, each after those that feed it.
     *
     * @param faults receives the cause of each failure, for a log
     */
    public Run run(Progress progress, Consumer<Throwable> faults) {
        return run(context(Optional.empty(), faults), progress);
    }

    /** The same, with points and replications on workers whose runners have this model and these options. */
    public Run run(Workers workers, Progress progress, Consumer<Throwable> faults) {
        return run(context(Optional.of(new Dispatcher(workers)), faults), progress);
    }

    /** Does a worker's part in such a run. Several threads may call this at once. */
    public List<byte[]> serve(byte[] task, Progress progress) {
        Object asked = Wire.decode(task);
        if (asked instanceof Task.Shares shares) {
            Recipe job = shares.job();
            Analysis analysis = find(job.analysis()).orElseThrow();
            return Replay.shares(shares, Execution.jobOf(analysis, job.appliedTo(model), job.seed()), progress);
        }
        Task.Points points = (Task.Points) asked;
        // The driver runs a point that failed again, and logs the cause.
        return served.computeIfAbsent(points.study(), name -> study(name, context(Optional.empty(), fault -> {})))
                .serve(points.numbers(), progress);
    }

    private Run run(StudyContext context, Progress progress) {
        Execution execution = context.execution(model, Map.of(), options.seed(), options.threads(), progress);
        List<Judgement> judgements;
        if (options.sweep().isEmpty()) {
            for (Step step : steps) {
                if (step.analysis() instanceof Study study) {
                    execution.run(begin(study(study.getName(), context)));
                } else {
                    execution.run(step.analysis(), step::pick);
                }
            }
            judgements = new Judge(model, origin, execution.results()).judgements();
        } else {
            StudyJob sweep = begin(study("sweep", context));
            execution.run(sweep);
            judgements = sweep.judgements();
        }
        outputs = execution.outputs();
        // A sweep that was stopped before its first point has judged nothing.
        Set<String> ran = !options.sweep().isEmpty() && judgements.isEmpty()
                ? Set.of()
                : steps.stream()
                        .filter(step -> step.part().isEmpty())
                        .map(step -> step.analysis().getName())
                        .collect(Collectors.toSet());
        return new Run(
                model.model().getName(),
                origin.documentationOf(model.model()),
                options.seed(),
                context.inputs(),
                execution.results(),
                judgements,
                studies.stream().map(StudyJob::points).toList(),
                Judge.notRun(model, origin, ran));
    }

    /** By the name of a result, what the jobs of the last run found in their engines' own types. */
    public Map<String, Output> outputs() {
        return outputs;
    }

    /** How many points of studies were taken from an earlier run that had not ended. */
    public int resumedPoints() {
        return studies.stream().mapToInt(StudyJob::resumed).sum();
    }

    /**
     * Call when the results are safe elsewhere: finished studies give up their journals. Their points stay readable.
     */
    public void dropJournals() {
        studies.forEach(StudyJob::dropJournal);
    }

    /** Every file that the results depend on: the model, what it imports, and its data. */
    public static List<Run.Input> inputs(Origin origin, Elaboration model) {
        List<Run.Input> inputs = new ArrayList<>(origin.inputs());
        for (TableFile data : model.dataFiles()) {
            inputs.add(new Run.Input(
                    Path.of(inputs.get(0).file())
                            .resolveSibling(data.name())
                            .normalize()
                            .toString(),
                    data.sha256(),
                    data.transcript()));
        }
        return inputs;
    }

    private StudyContext context(Optional<Dispatcher> cluster, Consumer<Throwable> faults) {
        List<Run.Input> inputs = inputs(origin, model);
        inputs.addAll(plugins.inputs());
        return new StudyContext(model, origin, inputs, options.seed(), options.journals(), plugins, cluster, faults);
    }

    /** The sweep of the options, which takes the place of all others; or else the model's study of that name. */
    private StudyJob study(String name, StudyContext context) {
        if (options.sweep().isEmpty()) {
            return new StudyJob(name, model.setup((Study) find(name).orElseThrow()), false, context);
        }
        List<Analysis> swept = steps.stream().map(Step::analysis).toList();
        return new StudyJob(name, StudySetup.sweep(swept, options.sweep()), true, context);
    }

    private StudyJob begin(StudyJob study) {
        studies.add(study);
        return study;
    }

    private boolean canSweep(Step step) {
        return step.part().isEmpty() && model.dependencies().areFreeOfStudies(List.of(step.analysis()));
    }

    private Step select(String name) {
        Matcher part = PART.matcher(name);
        Optional<Analysis> whole = part.matches() ? find(part.group(1)) : Optional.empty();
        if (find(name).isPresent() || whole.isEmpty()) {
            return Step.whole(find(name).orElseThrow(() -> unknown(name)));
        }
        if (whole.get() instanceof Study
                || !model.dependencies().metricsOf(whole.get()).isEmpty()) {
            throw refusal("'" + part.group(1) + "' runs only as a whole; --set gives one point", Code.UNKNOWN_NAME);
        }
        int index = Integer.parseInt(part.group(2));
        if (Execution.jobOf(whole.get(), model, options.seed()).part(index).isEmpty()) {
            throw refusal(
                    "'" + part.group(1) + "' has no point " + part.group(2) + "; points count from 0",
                    Code.UNKNOWN_NAME);
        }
        return new Step(whole.get(), OptionalInt.of(index));
    }

    private BadInputException unknown(String name) {
        List<String> names = model.analyses().stream().map(Analysis::getName).toList();

        return refusal(
                "there is no analysis '" + name + "'" + Spelling.suggestion(name, names, "the model has"),
                Code.UNKNOWN_NAME);
    }

    private BadInputException refusal(String message, Code code) {
        return new BadInputException(
                Diagnostic.error(Place.of(origin.inputs().get(0).file()), message, code.id()));
    }

    private Optional<Analysis> find(String name) {
        return model.analyses().stream()
                .filter(analysis -> analysis.getName().equals(name))
                .findFirst();
    }
}
