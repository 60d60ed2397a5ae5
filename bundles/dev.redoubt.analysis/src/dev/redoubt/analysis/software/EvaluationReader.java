package dev.redoubt.analysis.software;

import dev.redoubt.core.format.Numbers;
import dev.redoubt.core.system.SystemInstance;
import dev.redoubt.core.tolerance.Block;
import dev.redoubt.core.tolerance.Design;
import dev.redoubt.core.units.Dimension;
import dev.redoubt.model.BasicPart;
import dev.redoubt.model.Computation;
import dev.redoubt.model.Evaluation;
import dev.redoubt.model.EvaluationMethod;
import dev.redoubt.model.GrowthAnalysis;
import dev.redoubt.model.Part;
import dev.redoubt.model.PartAnalysis;
import dev.redoubt.model.PartSelection;
import dev.redoubt.model.SparedPart;
import dev.redoubt.model.check.Code;
import dev.redoubt.model.check.Findings;
import dev.redoubt.model.elaboration.Declarations;
import dev.redoubt.model.part.DesignInstance;
import dev.redoubt.model.part.DesignScope;
import dev.redoubt.model.part.Parts;
import dev.redoubt.model.system.Subjects;
import dev.redoubt.model.system.SystemReader;
import dev.redoubt.model.value.Amounts;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;

/** Evaluates the options of an evaluation, and checks that it can deal with its parts. */
final class EvaluationReader {
    private static final double PRECISION = 0.02;
    private static final long BUDGET = 100_000_000;
    private static final double MOST_RUNS = 1e6;
    private static final int MOST_FITS = 8;

    private final Evaluation evaluation;
    private final Declarations declared;
    private final Amounts amounts;
    private final Findings findings;

    EvaluationReader(Evaluation evaluation, Declarations declared) {
        this.evaluation = evaluation;
        this.declared = declared;
        amounts = declared.amounts();
        findings = declared.findings();
    }

    /** The part that an analysis names, then its rivals. */
    static List<PartSelection> selections(PartAnalysis analysis) {
        return Stream.concat(Stream.ofNullable(analysis.getPart()), analysis.getRivals().stream())
                .toList();
    }

    /** Adds a design to those of an analysis, which must all differ. */
    static void add(List<DesignInstance> designs, DesignInstance design, PartSelection place, Findings findings) {
        if (designs.stream().anyMatch(other -> other.name().equals(design.name()))) {
            findings.add(Code.DUPLICATE_ENTRY, place, "'" + design.name() + "' is already listed");
        }
        designs.add(design);
    }

    static Map<String, Dimension> metrics(Evaluation evaluation) {
        Map<String, Dimension> metrics = new LinkedHashMap<>();
        List.of("correct", "unreliability", "detected", "undetected").forEach(key -> metrics.put(key, Dimension.NONE));
        if (evaluation.getPart() == null) {
            metrics.keySet().retainAll(List.of("correct", "unreliability"));
            return metrics;
        }
        Part top = evaluation.getPart().getPart();
        if (top != null
                && Parts.within(top).stream()
                        .anyMatch(part -> part instanceof BasicPart basic && basic.getHangShare() != null)) {
            metrics.put("hung", Dimension.NONE);
        }
        metrics.put("meanTime", Dimension.TIME);
        if (top instanceof Computation computation) {
            metrics.put("completionTime", Dimension.TIME);
            metrics.put("availability", Dimension.NONE);
            if (computation.getCheckpointTime() != null) {
                metrics.put("bestInterval", Dimension.TIME);
            }
        }
        return metrics;
    }

    /** Empty if a part or the system is unknown or wrong, which has then been reported. */
    Optional<EvaluationSetup> setup() {
        if (evaluation.getMethod() == EvaluationMethod.EXACT) {
            Stream.of(evaluation.getPrecision(), evaluation.getBudget())
                    .forEach(option ->
                            findings.forbid(option, "only 'method simulation' takes a precision or a budget"));
        }
        double precision = amounts.positiveFraction(evaluation.getPrecision(), "the precision")
                .orElse(PRECISION);
        long budget = amounts.budget(evaluation.getBudget(), BUDGET);
        boolean ofFunctions = evaluation.getPart() == null;
        boolean forSystem = ofFunctions || evaluation.getSystem() != null;
        Optional<SystemReader> system =
                forSystem ? declared.system(evaluation).filter(SystemReader::isSound) : Optional.empty();
        DesignScope scope = new DesignScope(evaluation, mission(system), system);
        if (forSystem && system.isEmpty()) {
            return Optional.empty();
        }
        List<DesignInstance> designs = new ArrayList<>();
        if (ofFunctions) {
            functions(scope).ifPresent(designs::add);
        }
        List<PartSelection> selections = selections(evaluation);
        for (PartSelection selection : selections) {
            declared.parts().design(selection, scope).ifPresent(design -> {
                checkSize(design.design(), selection);
                checkFits(selection);
                checkColdSpares(design, selection, scope.mission().isPresent());
                if (evaluation.getMethod() == EvaluationMethod.EXACT) {
                    checkTimeLimits(design.design(), selection);
                }
                add(designs, design, selection, findings);
            });
        }
        return designs.size() < Math.max(1, selections.size())
                ? Optional.empty()
                : Optional.of(new EvaluationSetup(
                        designs,
                        system.map(SystemReader::instance),
                        ofFunctions,
                        scope.mission().isPresent(),
                        metrics(evaluation).keySet(),
                        evaluation.getMethod(),
                        precision,
                        budget));
    }

    /** A mission that is wrong has been reported, and counts as 1 so that no more is. */
    private Optional<Double> mission(Optional<SystemReader> system) {
        if (evaluation.getMission() != null) {
            return Optional.of(amounts.positiveValue(evaluation.getMission(), Dimension.TIME, "the mission")
                    .orElse(1.0));
        }
        return system.filter(unused -> Subjects.hasMission(evaluation))
                .map(found -> found.instance().mission().orElse(1));
    }

    private Optional<DesignInstance> functions(DesignScope scope) {
        SystemInstance system = scope.system().orElseThrow().instance();
        if (system.functions().isEmpty() && system.application().tasks().isEmpty()) {
            findings.add(
                    Code.EMPTY, evaluation, "system '" + system.name() + "' has no function and no task to evaluate");
            return Optional.empty();
        }
        DesignInstance design = declared.parts().functions(scope);
        checkSize(design.design(), evaluation);
        return Optional.of(design);
    }

    private void checkSize(Design design, EObject place) {
        double[] runs = new double[design.blocks().size()];
        for (int position = 0; position < runs.length; position++) {
            runs[position] = 1
                    + design.block(position).uses().stream()
                            .mapToDouble(used -> runs[used])
                            .sum();
        }
        if (runs[design.top()] > MOST_RUNS) {
            findings.add(
                    Code.TOO_LARGE,
                    place,
                    (place instanceof PartSelection
                                    ? "one demand could run parts more often than"
                                    : "the chains of needs, counted path by path, pass")
                            + " the limit of " + Numbers.exact(MOST_RUNS));
        }
    }

    private void checkColdSpares(DesignInstance instance, PartSelection place, boolean mission) {
        boolean rated = mission
                && Parts.within(place.getPart()).stream()
                        .flatMap(part -> part instanceof SparedPart own && own.isCold()
                                ? own.getMembers().stream()
                                : Stream.empty())
                        .allMatch(member -> member.getPart() instanceof BasicPart basic
                                && (basic.getFailureRate() != null || basic.getGrowth() != null));
        for (Block block : instance.design().blocks()) {
            if (block instanceof Block.Redundant standby
                    && standby.cold()
                    && !(rated && instance.design().canBeCold(standby))) {
                findings.add(
                        Code.CONFLICTING_OPTIONS,
                        place,
                        "the cold spares of '" + block.name()
                                + "' need a 'mission', and a 'standby' that needs one member and has no false alarms,"
                                + " common mode or timeout. Each member must be used nowhere else,"
                                + " and have a 'failure rate' of its own and no transient failures");
            }
        }
    }

    private void checkFits(PartSelection place) {
        List<GrowthAnalysis> fits = Parts.within(place.getPart()).stream()
                .flatMap(part -> Stream.ofNullable(part instanceof BasicPart basic ? basic.getGrowth() : null))
                .distinct()
                .toList();
        if (fits.size() > MOST_FITS) {
            findings.add(Code.TOO_LARGE, place, "this takes rates from more fits than the limit of " + MOST_FITS);
        }
        fits.stream()
                .filter(fit -> !fit.eIsProxy() && !evaluation.eContainer().equals(fit.eContainer()))
                .forEach(fit -> findings.add(
                        Code.BAD_IMPORT,
                        place,
                        "this takes a rate from '" + fit.getName() + "', but the analyses of an imported file are not"
                                + " run; move the fit and its version here"));
    }

    private void checkTimeLimits(Design design, PartSelection place) {
        List<BitSet> contents = design.contents();
        for (int position = 0; position < contents.size(); position++) {
            if (design.block(position) instanceof Block.Watchdog watchdog) {
                contents.get(position).stream()
                        .mapToObj(design::block)
                        .filter(Block.Computation.class::isInstance)
                        .findFirst()
                        .ifPresent(computation -> findings.add(
                                Code.CONFLICTING_OPTIONS,
                                place,
                                "'" + watchdog.name() + "' puts a time limit on the computation '" + computation.name()
                                        + "', which only 'method simulation' can follow"));
            }
        }
    }
}
