package dev.redoubt.model.semantics;

import dev.redoubt.core.units.Dimension;
import dev.redoubt.model.Assessment;
import dev.redoubt.model.AssessmentMethod;
import dev.redoubt.model.Model;
import dev.redoubt.model.Platform;
import dev.redoubt.model.Processor;
import dev.redoubt.model.ProcessorSelection;
import dev.redoubt.model.ReallocationPolicy;
import dev.redoubt.model.RedoubtPackage.Literals;
import dev.redoubt.model.Risk;
import dev.redoubt.model.TaskMove;
import dev.redoubt.model.semantics.AssessmentSetup.Batch;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Evaluates and checks the options of one assessment. */
final class AssessmentReader {
    private static final double INTEGRAL_PRECISION = 0.001;
    private static final double SAMPLED_PRECISION = 0.02;
    private static final double FINEST_PRECISION = 1e-7;
    private static final long DEFAULT_BUDGET = 300_000_000;

    private final Assessment assessment;
    private final JobInstance job;
    private final Expansion processors;
    private final Amounts amounts;
    private final Findings findings;

    AssessmentReader(Assessment assessment, JobInstance job, Expansion processors, Amounts amounts, Findings findings) {
        this.assessment = assessment;
        this.job = job;
        this.processors = processors;
        this.amounts = amounts;
        this.findings = findings;
    }

    /** The keys of an assessment's metrics, and their dimensions in a model that uses units. */
    static Map<String, Dimension> metrics(Assessment assessment) {
        Map<String, Dimension> metrics = new LinkedHashMap<>();
        metrics.put("reliability", Dimension.NONE);
        metrics.put("unreliability", Dimension.NONE);
        // An unknown job or platform is reported once, and not again for each metric.
        Platform platform = assessment.getJob().getPlatform();
        boolean unknown = platform == null || platform.eIsProxy();
        List<Risk> risks = unknown ? risksNearby(assessment) : platform.getRisks();
        if (unknown || !risks.isEmpty()) {
            metrics.put("independentReliability", Dimension.NONE);
        }
        metrics.put("servedShare", Dimension.NONE);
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

    AssessmentSetup setup() {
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
                job,
                amounts.fraction(assessment.getFraction(), "the fraction").orElse(1.0),
                amounts.nonNegative(assessment.getInstant(), Dimension.TIME, "the instant", 0),
                moves(),
                precision,
                amounts.budget(assessment.getBudget(), DEFAULT_BUDGET));
        checkReallocation();
        if (assessment.getJob().getPlatform().getRisks().isEmpty()
                && job.platform().processors().stream().noneMatch(this::canFail)) {
            findings.add(
                    Code.NO_FAILURE_RATE,
                    assessment,
                    "nothing on platform '" + job.platform().name()
                            + "' can fail: give it a 'risk', a 'lifetime' or a 'failure rate'");
        }
        return setup;
    }

    /** A lifetime or a rate that is wrong, or waits for another analysis, has no value and still counts. */
    private boolean canFail(PlatformInstance.ProcessorInstance processor) {
        Processor declared = processor.declaration();
        return processor.lifetime().isPresent()
                || declared.getLifetime() != null
                || amounts.isUnknown(declared.getFailureRate());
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
        if (assessment.getJob().getTransfer() == null && assessment.getJob().getSize() == null) {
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
