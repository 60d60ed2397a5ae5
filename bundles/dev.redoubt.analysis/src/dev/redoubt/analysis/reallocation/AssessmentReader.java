package dev.redoubt.analysis.reallocation;

import dev.redoubt.analysis.reallocation.AssessmentSetup.Batch;
import dev.redoubt.core.system.SystemInstance;
import dev.redoubt.core.units.Dimension;
import dev.redoubt.model.Assessment;
import dev.redoubt.model.AssessmentMethod;
import dev.redoubt.model.Job;
import dev.redoubt.model.Model;
import dev.redoubt.model.Platform;
import dev.redoubt.model.Processor;
import dev.redoubt.model.ProcessorSelection;
import dev.redoubt.model.ReallocationPolicy;
import dev.redoubt.model.RedoubtPackage.Literals;
import dev.redoubt.model.Risk;
import dev.redoubt.model.TaskMove;
import dev.redoubt.model.check.Code;
import dev.redoubt.model.check.Findings;
import dev.redoubt.model.check.Limits;
import dev.redoubt.model.elaboration.Declarations;
import dev.redoubt.model.system.Subjects;
import dev.redoubt.model.system.SystemReader;
import dev.redoubt.model.value.Amounts;
import dev.redoubt.model.value.Expansion;
import dev.redoubt.model.workload.JobInstance;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Evaluates and checks the options of one assessment. */
final class AssessmentReader {
    private static final double INTEGRAL_PRECISION = 0.001;
    private static final double SAMPLED_PRECISION = 0.02;
    private static final double FINEST_PRECISION = 1e-7;
    private static final long DEFAULT_BUDGET = 300_000_000;

    private final Assessment assessment;
    private final SystemInstance system;
    private final Optional<SystemInstance> displaced;
    private final JobInstance job;
    private final Platform platform;
    private final Expansion processors;
    private final Amounts amounts;
    private final Findings findings;

    private AssessmentReader(Assessment assessment, SystemReader subject, JobInstance job, Declarations declared) {
        this.assessment = assessment;
        this.job = job;
        displaced = Optional.of(subject.instance()).filter(unused -> assessment.getJob() != null);
        system = displaced.map(own -> own.running(job.work())).orElse(subject.instance());
        platform = subject.platform().declaration();
        processors = subject.platform().expansion();
        amounts = declared.amounts();
        findings = declared.findings();
    }

    /** Empty if what the assessment is about is unknown or wrong, which has then been reported. */
    static Optional<AssessmentSetup> read(Assessment assessment, Declarations declared) {
        Job job = assessment.getJob();
        if (job == null) {
            return declared.system(assessment)
                    .filter(SystemReader::isSound)
                    .flatMap(system -> PlacedWork.of(system.instance(), assessment, declared.findings())
                            .map(work -> new AssessmentReader(assessment, system, work, declared).setup()));
        }
        Optional<JobInstance> work = declared.job(job);
        Optional<SystemReader> system = assessment.getSystem() != null
                ? declared.system(assessment)
                : work.flatMap(unused -> declared.system(job.getPlatform()));
        if (work.isEmpty() || system.isEmpty()) {
            return Optional.empty();
        }
        Platform platform = system.get().platform().declaration();
        if (!platform.equals(job.getPlatform())) {
            declared.findings()
                    .add(
                            Code.CONFLICTING_OPTIONS,
                            assessment,
                            Literals.ASSESSMENT__JOB,
                            "job '" + job.getName() + "' runs on '"
                                    + job.getPlatform().getName() + "', but this system is on '" + platform.getName()
                                    + "'");
            return Optional.empty();
        }
        return Optional.of(new AssessmentReader(assessment, system.get(), work.get(), declared).setup());
    }

    /** The keys of an assessment's metrics, and their dimensions in a model that uses units. */
    static Map<String, Dimension> metrics(Assessment assessment) {
        Map<String, Dimension> metrics = new LinkedHashMap<>();
        metrics.put("reliability", Dimension.NONE);
        metrics.put("unreliability", Dimension.NONE);
        // An unknown job or platform is reported once, and not again for each metric.
        Optional<Platform> platform = Subjects.platform(assessment);
        boolean unknown = platform.isEmpty();
        List<Risk> risks = platform.<List<Risk>>map(Platform::getRisks).orElseGet(() -> risksNearby(assessment));
        if (unknown || !risks.isEmpty()) {
            metrics.put("independentReliability", Dimension.NONE);
        }
        if (assessment.getJob() != null) {
            metrics.put("servedShare", Dimension.NONE);
        }
        metrics.put("completionTime", Dimension.TIME);
        metrics.put("movedTasks", Dimension.NONE);
        metrics.put("instant", Dimension.TIME);
        risks.forEach(risk -> metrics.put(AssessmentSetup.reliabilityKey(risk.getName()), Dimension.NONE));
        return metrics;
    }

    private static List<Risk> risksNearby(Assessment assessment) {
        return assessment.eContainer() instanceof Model model
                ? model.getDeclarations().stream()
                        .filter(Platform.class::isInstance)
                        .flatMap(platform -> ((Platform) platform).getRisks().stream())
                        .toList()
                : List.of();
    }

    private AssessmentSetup setup() {
        boolean sampled = assessment.getMethod() != AssessmentMethod.INTEGRAL;
        double precision = amounts.fraction(assessment.getPrecision(), "the precision")
                .orElse(sampled ? SAMPLED_PRECISION : INTEGRAL_PRECISION);
        if (precision < FINEST_PRECISION) {
            findings.add(Code.OUT_OF_RANGE, assessment.getPrecision(), "the precision must be at least 1e-7");
        }
        if (!sampled) {
            findings.forbid(assessment.getBudget(), "the integral draws no samples, so it takes no budget");
        }
        AssessmentSetup setup = new AssessmentSetup(
                system,
                displaced,
                job,
                assessment.getMethod(),
                assessment.getPolicy(),
                amounts.fraction(assessment.getFraction(), "the fraction").orElse(1.0),
                amounts.nonNegative(assessment.getInstant(), Dimension.TIME, "the instant", 0),
                moves(),
                precision,
                amounts.budget(assessment.getBudget(), DEFAULT_BUDGET));
        checkReallocation();
        if (platform.getRisks().isEmpty()
                && platform.getProcessors().stream().noneMatch(this::canFail)
                && system.platform().processors().stream()
                        .noneMatch(processor -> processor.failures().isPossible()
                                || !processor.needs().isEmpty())) {
            findings.add(
                    Code.NO_FAILURE_RATE,
                    assessment,
                    "nothing on platform '" + platform.getName()
                            + "' can fail: give it a 'risk', a 'lifetime' or a 'failure rate'");
        }
        return setup;
    }

    /** A lifetime or a rate that is wrong, or waits for another analysis, has no value and still counts. */
    private boolean canFail(Processor processor) {
        return processor.getLifetime() != null || amounts.isUnknown(processor.getFailureRate());
    }

    private void checkReallocation() {
        ReallocationPolicy policy = assessment.getPolicy();
        boolean listed = !assessment.getMoves().isEmpty();
        if (listed && assessment.isSetPolicy()) {
            findings.add(
                    Code.CONFLICTING_OPTIONS,
                    assessment,
                    Literals.ASSESSMENT__POLICY,
                    "give a policy or list the moves, not both");
        }
        if (!listed && policy == ReallocationPolicy.NONE) {
            if (!assessment.isSetPolicy() && (assessment.getFraction() != null || assessment.getInstant() != null)) {
                findings.add(Code.MISSING_VALUE, assessment, "nothing is reallocated: add a 'policy' or a 'move'");
            }
            return;
        }
        if (assessment.getJob() == null) {
            findings.add(
                    Code.CONFLICTING_OPTIONS,
                    assessment,
                    "the tasks of a system stay where they are placed; to reallocate, assess a 'job'");
        } else if (assessment.getJob().getTransfer() == null
                && assessment.getJob().getSize() == null) {
            findings.add(
                    Code.MISSING_VALUE,
                    assessment,
                    Literals.ASSESSMENT__JOB,
                    "to reallocate tasks, job '" + assessment.getJob().getName() + "' needs a 'transfer' or a 'size'");
        }
    }

    private List<Batch> moves() {
        List<Batch> batches = new ArrayList<>();
        Set<List<Integer>> pairs = new HashSet<>();
        long[] sent = new long[job.tasks().size()];
        for (TaskMove move : assessment.getMoves()) {
            int count = amounts.whole(move.getCount(), "the number of tasks", 0, Limits.JOB_TASKS)
                    .orElse(0);
            for (int from : select(move.getSource())) {
                for (int to : select(move.getTarget())) {
                    String sender = "'" + processors.name(from) + "'";
                    sent[from] += count;
                    if (from == to) {
                        return refuse(Code.BAD_MOVE, move, sender + " cannot send tasks to itself");
                    }
                    if (!pairs.add(List.of(from, to))) {
                        return refuse(
                                Code.DUPLICATE_ENTRY,
                                move,
                                sender + " already sends tasks to '" + processors.name(to) + "'");
                    }
                    if (sent[from] > job.tasks().get(from)) {
                        return refuse(
                                Code.BAD_MOVE,
                                move,
                                sender + " would send more than its "
                                        + job.tasks().get(from) + " tasks");
                    }
                    batches.add(new Batch(from, to, count));
                }
            }
        }
        return batches;
    }

    private List<Batch> refuse(Code code, TaskMove move, String message) {
        findings.add(code, move, message);
        return List.of();
    }

    private List<Integer> select(ProcessorSelection selection) {
        return processors.select(selection.getProcessor(), selection).orElse(List.of());
    }
}
