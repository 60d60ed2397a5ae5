package dev.redoubt.model.elaboration;

import dev.redoubt.core.system.ApplicationInstance;
import dev.redoubt.core.tolerance.Scheme;
import dev.redoubt.model.Analysis;
import dev.redoubt.model.Application;
import dev.redoubt.model.DiagnosisStrategy;
import dev.redoubt.model.DistributedProgram;
import dev.redoubt.model.FaultModel;
import dev.redoubt.model.Job;
import dev.redoubt.model.Model;
import dev.redoubt.model.NamedElement;
import dev.redoubt.model.Platform;
import dev.redoubt.model.Redundancy;
import dev.redoubt.model.RewardStructure;
import dev.redoubt.model.Study;
import dev.redoubt.model.SystemAnalysis;
import dev.redoubt.model.SystemDefinition;
import dev.redoubt.model.WindowAnalysis;
import dev.redoubt.model.Workload;
import dev.redoubt.model.check.Code;
import dev.redoubt.model.check.Findings;
import dev.redoubt.model.check.Names;
import dev.redoubt.model.feed.Dependencies;
import dev.redoubt.model.file.DataFiles;
import dev.redoubt.model.file.Imports;
import dev.redoubt.model.part.Parts;
import dev.redoubt.model.program.ProgramReader;
import dev.redoubt.model.study.StudyReader;
import dev.redoubt.model.system.ApplicationReader;
import dev.redoubt.model.system.PlatformReader;
import dev.redoubt.model.system.Subjects;
import dev.redoubt.model.system.SystemReader;
import dev.redoubt.model.tolerance.DiagnosisInstance;
import dev.redoubt.model.tolerance.DiagnosisReader;
import dev.redoubt.model.tolerance.FaultModelReader;
import dev.redoubt.model.tolerance.RedundancyReader;
import dev.redoubt.model.value.Amounts;
import dev.redoubt.model.value.Evaluator;
import dev.redoubt.model.value.TimeReader;
import dev.redoubt.model.workload.JobInstance;
import dev.redoubt.model.workload.JobReader;
import dev.redoubt.model.workload.RewardInstance;
import dev.redoubt.model.workload.RewardReader;
import dev.redoubt.model.workload.WorkloadReader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/**
 * Reads each declaration once, with the reader for its kind, and keeps what that gives. An analysis asks here for what
 * it names, and gets nothing if that is unknown or wrong, which has then been reported.
 */
public final class Declarations {
    private final List<Model> models;
    private final Predicate<Object> isNeeded;
    private final AnalysisReaders readers;
    private final Evaluator evaluator;
    private final DataFiles dataFiles;
    private final Findings findings;
    private final Amounts amounts;
    private final TimeReader times;
    private final Map<EObject, Optional<?>> read = new HashMap<>();
    private final Map<Analysis, Optional<?>> setups = new HashMap<>();
    private final Map<List<?>, SystemReader> unnamed = new HashMap<>();
    private final Set<String> processorNames = new HashSet<>();
    private final List<Consumer<Boolean>> unitChecks = new ArrayList<>();
    private @Nullable Parts parts;

    /** The first of the models is the one that imports the others. */
    Declarations(
            List<Model> models,
            Predicate<Object> isNeeded,
            AnalysisReaders readers,
            Evaluator evaluator,
            DataFiles dataFiles,
            Findings findings) {
        this.models = models;
        this.isNeeded = isNeeded;
        this.readers = readers;
        this.evaluator = evaluator;
        this.dataFiles = dataFiles;
        this.findings = findings;
        amounts = new Amounts(evaluator, findings);
        times = new TimeReader(amounts, dataFiles, findings);
    }

    public Amounts amounts() {
        return amounts;
    }

    public Findings findings() {
        return findings;
    }

    public DataFiles dataFiles() {
        return dataFiles;
    }

    /** Runs a check once it is known whether the model uses units, and tells it. */
    public void onceUnitsAreKnown(Consumer<Boolean> check) {
        unitChecks.add(check);
    }

    /** The system that an analysis is asked for, or that a definition is. */
    public Optional<SystemReader> system(Analysis analysis) {
        Optional<SystemDefinition> named = Subjects.system(analysis);
        if (named.isEmpty()
                && analysis instanceof SystemAnalysis asked
                && !(asked.getSystem() != null && asked.getSystem().eIsProxy())) {
            findings.add(
                    asked.getSystem() == null ? Code.MISSING_VALUE : Code.WRONG_TYPE,
                    analysis,
                    asked.getSystem() == null
                            ? "say which system this is 'for'"
                            : "'" + asked.getSystem().getName() + "' is no system, and 'for' must name one");
        }
        return once(named.orElse(null), system -> {
            Optional<ApplicationReader> application = application(system.getApplication());
            return platform(system.getPlatform())
                    .filter(unused -> application.isPresent() || system.getApplication() == null)
                    .map(platform -> new SystemReader(named, application, platform, amounts, findings));
        });
    }

    /** The system without a name that is an application on a platform. */
    public Optional<SystemReader> system(Application application, Platform platform) {
        return application(application)
                .flatMap(work -> platform(platform).map(board -> unnamed(Optional.of(work), board)));
    }

    /** The system without a name that is a platform alone. */
    public Optional<SystemReader> system(Platform platform) {
        return platform(platform).map(board -> unnamed(Optional.empty(), board));
    }

    public Optional<Scheme> scheme(@Nullable Redundancy redundancy) {
        return once(redundancy, each -> new RedundancyReader(each, amounts, findings).scheme());
    }

    public Optional<DiagnosisInstance> diagnosis(@Nullable DiagnosisStrategy strategy) {
        return once(strategy, each -> new DiagnosisReader(each, amounts, times, findings).instance());
    }

    public Optional<ApplicationInstance> workload(@Nullable Workload workload) {
        return once(workload, each -> new WorkloadReader(each, amounts, times, findings).instance());
    }

    public Optional<RewardInstance> reward(RewardStructure structure) {
        return once(structure, each -> Optional.of(new RewardReader(each, amounts, findings).instance()));
    }

    public Optional<JobInstance> job(@Nullable Job job) {
        return once(
                job,
                each -> platform(each.getPlatform())
                        .filter(platform -> platform.expansion().isComplete())
                        .flatMap(platform -> new JobReader(each, platform, amounts, times, findings).instance()));
    }

    public Optional<ProgramReader> program(DistributedProgram program) {
        return once(
                program,
                each -> ProgramReader.of(
                        each, platform(each.getPlatform()).orElse(null), evaluator, amounts, findings));
    }

    public Parts parts() {
        if (parts == null) {
            parts = new Parts(models, readers::metrics, amounts, findings);
        }
        return parts;
    }

    /** The inputs of an analysis. The reader must be of the class that is registered for it. */
    public <A extends Analysis, S> Optional<S> setup(AnalysisReader<A, S> reader, Analysis analysis) {
        return once(setups, analysis, each -> reader.read(reader.type().cast(each), this));
    }

    Optional<PlatformReader> platform(@Nullable Platform platform) {
        return once(platform, each -> {
            PlatformReader reader = new PlatformReader(each, amounts, times, findings);
            // Only a schedule needs links, but a platform that has some was surely meant to have enough.
            if (!each.getLinks().isEmpty()) {
                reader.checkConnected();
            }
            reader.instance().processors().forEach(processor -> processorNames.add(processor.name()));
            return Optional.of(reader);
        });
    }

    Optional<ApplicationReader> application(@Nullable Application application) {
        return once(
                application, each -> Optional.of(new ApplicationReader(each, this::mayBeProcessor, amounts, findings)));
    }

    /** What has been read for a declaration, without reading anything; several threads may ask. */
    <T> Optional<T> known(EObject declaration, Class<T> type) {
        return read.getOrDefault(declaration, Optional.empty()).map(type::cast);
    }

    /** Whether an analysis has been read, and was right. */
    boolean hasSetup(Analysis analysis) {
        return setups.getOrDefault(analysis, Optional.empty()).isPresent();
    }

    /** The model's own analyses and studies, after the systems that it imports. */
    List<Analysis> analyses() {
        List<Analysis> all =
                new ArrayList<>(Imports.declarations(models.subList(1, models.size()), SystemDefinition.class));
        all.addAll(Imports.declarations(models.subList(0, 1), Analysis.class));
        return all;
    }

    /**
     * Reads all that is needed but the parameters, and returns whether the model uses units.
     *
     * @param whole whether to read what is the same at every point of a study too
     */
    boolean read(boolean whole, Dependencies dependencies) {
        if (whole) {
            checkNames();
        }
        needed(Platform.class).forEach(this::platform);
        needed(Application.class).forEach(this::application);
        for (Analysis analysis : analyses()) {
            if (isNeeded.test(analysis)) {
                readers.of(analysis).ifPresent(reader -> setup(reader, analysis));
            }
        }
        needed(DistributedProgram.class).forEach(this::program);
        if (whole) {
            readUnused();
            for (Study study : Imports.declarations(models.subList(0, 1), Study.class)) {
                once(
                        study,
                        each -> Optional.of(
                                new StudyReader(each, evaluator, amounts, times, findings).setup(dependencies)));
            }
        }
        boolean withUnits = amounts.settleUnits();
        unitChecks.forEach(check -> check.accept(withUnits));
        return withUnits;
    }

    /**
     * Takes over the valid programs that are the same here, before {@link #read}: writing one out can take longer than
     * analysing it. The condition of a {@code start} would add terms to a reader that threads share.
     */
    void adoptPrograms(Declarations other, Predicate<DistributedProgram> isSame) {
        for (DistributedProgram program : needed(DistributedProgram.class)) {
            Optional<ProgramReader> reader = other.known(program, ProgramReader.class);
            if (reader.flatMap(ProgramReader::instance).isPresent()
                    && isSame.test(program)
                    && Imports.declarations(models.subList(0, 1), isNeeded, WindowAnalysis.class).stream()
                            .allMatch(each -> each.getStarts().isEmpty())) {
                read.put(program, reader);
            }
        }
    }

    /** A declaration is checked even if no analysis names it. */
    private void readUnused() {
        needed(FaultModel.class).forEach(each -> new FaultModelReader(each, amounts, findings).mix());
        needed(Redundancy.class).forEach(this::scheme);
        needed(DiagnosisStrategy.class).forEach(this::diagnosis);
        needed(Workload.class).forEach(this::workload);
        needed(RewardStructure.class).forEach(this::reward);
        needed(Job.class).forEach(this::job);
        parts();
    }

    private SystemReader unnamed(Optional<ApplicationReader> application, PlatformReader platform) {
        return unnamed.computeIfAbsent(
                List.of(application, platform),
                unused -> new SystemReader(Optional.empty(), application, platform, amounts, findings));
    }

    private boolean mayBeProcessor(String name) {
        if (processorNames.contains(name)) {
            return true;
        }
        List<PlatformReader> all = Imports.declarations(models, Platform.class).stream()
                .flatMap(each -> platform(each).stream())
                .toList();
        return processorNames.contains(name)
                || !all.stream().allMatch(reader -> reader.expansion().isComplete());
    }

    private <T extends EObject> List<T> needed(Class<T> kind) {
        return Imports.declarations(models, isNeeded, kind);
    }

    private <D extends EObject, V> Optional<V> once(@Nullable D declaration, Function<D, Optional<V>> reader) {
        return once(read, declaration, reader);
    }

    /** A kind of declaration has one reader, so what is kept for it has that reader's type. */
    @SuppressWarnings("unchecked")
    private static <D extends EObject, V> Optional<V> once(
            Map<? super D, Optional<?>> kept, @Nullable D declaration, Function<D, Optional<V>> reader) {
        if (declaration == null || declaration.eIsProxy()) {
            return Optional.empty();
        }
        if (!kept.containsKey(declaration)) {
            kept.put(declaration, reader.apply(declaration));
        }
        return (Optional<V>) kept.getOrDefault(declaration, Optional.empty());
    }

    /** Imported names come first, so that a clash is reported in the file that imports. */
    private void checkNames() {
        List<Model> importedFirst = new ArrayList<>(models);
        Collections.reverse(importedFirst);
        Set<Analysis> analyses = new HashSet<>(analyses());
        Map<Class<?>, Names> namespaces = new HashMap<>();
        for (NamedElement element : Imports.declarations(importedFirst, NamedElement.class)) {
            if (!(element instanceof Analysis analysis) || analyses.contains(analysis)) {
                Class<?> kind = element instanceof Analysis ? Analysis.class : element.getClass();
                namespaces.computeIfAbsent(kind, unused -> new Names(findings)).claim(element.getName(), element);
            }
        }
    }
}
