package dev.redoubt.model.semantics;

import dev.redoubt.model.Analysis;
import dev.redoubt.model.Application;
import dev.redoubt.model.Assessment;
import dev.redoubt.model.DistributedProgram;
import dev.redoubt.model.GrowthAnalysis;
import dev.redoubt.model.Job;
import dev.redoubt.model.Model;
import dev.redoubt.model.NamedElement;
import dev.redoubt.model.PartAnalysis;
import dev.redoubt.model.Platform;
import dev.redoubt.model.SchedulingAnalysis;
import dev.redoubt.model.Simulation;
import dev.redoubt.model.Study;
import dev.redoubt.model.WindowAnalysis;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;

/** Reads each declaration with the reader for its kind, after those that it rests on, and keeps what they give. */
final class Declarations {
    final Map<Platform, PlatformReader> platforms = new LinkedHashMap<>();
    final Map<Application, ApplicationReader> applications = new LinkedHashMap<>();
    final Map<SchedulingAnalysis, SchedulingReader> schedulings = new HashMap<>();
    final Map<Simulation, SimulationSetup> simulations = new HashMap<>();
    final Map<Assessment, AssessmentSetup> assessments = new HashMap<>();
    final Map<DistributedProgram, ProgramReader> programs = new LinkedHashMap<>();
    final Map<WindowAnalysis, WindowSetup> windows = new HashMap<>();
    final Map<Study, StudySetup> studies = new HashMap<>();
    final Map<GrowthAnalysis, GrowthSetup> growths = new HashMap<>();
    final Map<PartAnalysis, PartsSetup> partAnalyses = new HashMap<>();

    private final Set<String> processorNames = new HashSet<>();
    private final Model model;
    private final List<Model> models;
    private final Predicate<Object> isNeeded;
    private final Evaluator evaluator;
    private final DataFiles dataFiles;
    private final Findings findings;

    /** The first of the models is the one that imports the others. */
    Declarations(
            List<Model> models,
            Predicate<Object> isNeeded,
            Evaluator evaluator,
            DataFiles dataFiles,
            Findings findings) {
        this.models = models;
        this.isNeeded = isNeeded;
        this.evaluator = evaluator;
        this.dataFiles = dataFiles;
        this.findings = findings;
        model = models.get(0);
    }

    /**
     * Reads everything but the parameters, and returns whether the model uses units.
     *
     * @param whole whether to read what is the same at every point of a study too
     */
    boolean read(boolean whole, Dependencies dependencies) {
        if (whole) {
            checkNames();
        }
        Amounts amounts = new Amounts(evaluator, findings);
        TimeReader times = new TimeReader(amounts, dataFiles, findings);
        readPlatforms(needed(models, Platform.class), amounts, times);
        Predicate<String> mayBeProcessor = name -> {
            if (!processorNames.contains(name)) {
                readPlatforms(Imports.declarations(models, Platform.class), amounts, times); // those not needed so far
            }
            return processorNames.contains(name)
                    || !platforms.values().stream()
                            .allMatch(reader -> reader.expansion().isComplete());
        };
        for (Application application : needed(models, Application.class)) {
            applications.put(application, new ApplicationReader(application, mayBeProcessor, amounts, findings));
        }
        List<SchedulingReader> readers = new ArrayList<>();
        for (SchedulingAnalysis analysis : needed(List.of(model), SchedulingAnalysis.class)) {
            ApplicationReader application = applications.get(analysis.getApplication());
            PlatformReader platform = platforms.get(analysis.getPlatform());
            if (application != null && platform != null) {
                SchedulingReader reader = new SchedulingReader(analysis, application, platform, amounts, findings);
                readers.add(reader);
                schedulings.put(analysis, reader);
            }
        }
        if (whole || !needed(models, Simulation.class).isEmpty()) {
            simulations.putAll(new Simulations(models, platforms, amounts, times, findings).setups());
        }
        readJobs(amounts, times);
        if (whole || !needed(models, PartAnalysis.class).isEmpty()) {
            partAnalyses.putAll(new Parts(models, amounts, findings).setups());
        }
        for (GrowthAnalysis growth : needed(List.of(model), GrowthAnalysis.class)) {
            new GrowthReader(growth, amounts, dataFiles, findings)
                    .setup()
                    .ifPresent(setup -> growths.put(growth, setup));
        }
        readPrograms(amounts);
        for (Study study : Imports.declarations(whole ? List.of(model) : List.of(), Study.class)) {
            studies.put(study, new StudyReader(study, evaluator, amounts, times, findings).setup(dependencies));
        }
        boolean withUnits = amounts.settleUnits();
        readers.forEach(reader -> reader.checkDefaults(withUnits));
        return withUnits;
    }

    private <T extends EObject> List<T> needed(List<Model> sources, Class<T> kind) {
        return Imports.declarations(sources, isNeeded, kind);
    }

    private void readPlatforms(List<Platform> wanted, Amounts amounts, TimeReader times) {
        for (Platform platform : wanted) {
            if (platforms.containsKey(platform)) {
                continue;
            }
            PlatformReader reader = new PlatformReader(platform, amounts, times, findings);
            // Only a schedule needs links, but a platform that has some was surely meant to have enough.
            if (!platform.getLinks().isEmpty()
                    || Imports.declarations(List.of(model), SchedulingAnalysis.class).stream()
                            .anyMatch(analysis -> platform.equals(analysis.getPlatform()))) {
                reader.checkConnected();
            }
            reader.instance().processors().forEach(processor -> processorNames.add(processor.name()));
            platforms.put(platform, reader);
        }
    }

    private void readJobs(Amounts amounts, TimeReader times) {
        for (Job job : needed(models, Job.class)) {
            PlatformReader platform = platforms.get(job.getPlatform());
            if (platform == null || !platform.expansion().isComplete()) {
                continue;
            }
            Optional<JobInstance> instance = new JobReader(job, platform, amounts, times, findings).instance();
            for (Assessment assessment : needed(List.of(model), Assessment.class)) {
                if (instance.isPresent() && job.equals(assessment.getJob())) {
                    assessments.put(
                            assessment,
                            new AssessmentReader(assessment, instance.get(), platform.expansion(), amounts, findings)
                                    .setup());
                }
            }
        }
    }

    /**
     * Takes over the valid programs that are the same here, before {@link #read}: writing one out can take longer
     * than analysing it. The condition of a {@code start} would add terms to a reader that threads share.
     */
    void adoptPrograms(Declarations other, Predicate<DistributedProgram> isSame) {
        other.programs.forEach((program, reader) -> {
            if (isNeeded.test(program)
                    && reader.instance().isPresent()
                    && isSame.test(program)
                    && needed(List.of(model), WindowAnalysis.class).stream()
                            .allMatch(each -> each.getStarts().isEmpty())) {
                programs.put(program, reader);
            }
        });
    }

    private void readPrograms(Amounts amounts) {
        for (DistributedProgram program : needed(models, DistributedProgram.class)) {
            if (programs.containsKey(program)) {
                continue;
            }
            ProgramReader.of(program, platforms.get(program.getPlatform()), evaluator, amounts, findings)
                    .ifPresent(reader -> programs.put(program, reader));
        }
        for (WindowAnalysis analysis : needed(List.of(model), WindowAnalysis.class)) {
            Optional.ofNullable(programs.get(analysis.getProgram()))
                    .flatMap(program -> new WindowReader(analysis, program, amounts, findings).setup())
                    .ifPresent(setup -> windows.put(analysis, setup));
        }
    }

    /** Imported names come first, so that a clash is reported in the file that imports. */
    private void checkNames() {
        List<Model> importedFirst = new ArrayList<>(models);
        Collections.reverse(importedFirst);
        Map<Class<?>, Names> namespaces = new HashMap<>();
        for (NamedElement element : Imports.declarations(importedFirst, NamedElement.class)) {
            if (!(element instanceof Analysis) || model.equals(element.eContainer())) {
                Class<?> kind = element instanceof Analysis ? Analysis.class : element.getClass();
                namespaces.computeIfAbsent(kind, unused -> new Names(findings)).claim(element.getName(), element);
            }
        }
    }
}
