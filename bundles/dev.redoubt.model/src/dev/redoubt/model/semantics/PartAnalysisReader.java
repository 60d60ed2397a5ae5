package dev.redoubt.model.semantics;

import dev.redoubt.core.text.Numbers;
import dev.redoubt.core.text.Spelling;
import dev.redoubt.core.tolerance.Block;
import dev.redoubt.core.tolerance.Design;
import dev.redoubt.core.tolerance.Scheme;
import dev.redoubt.core.tolerance.Vote;
import dev.redoubt.core.units.Dimension;
import dev.redoubt.model.BasicPart;
import dev.redoubt.model.Campaign;
import dev.redoubt.model.Evaluation;
import dev.redoubt.model.EvaluationMethod;
import dev.redoubt.model.GrowthAnalysis;
import dev.redoubt.model.PartAnalysis;
import dev.redoubt.model.PartSelection;
import dev.redoubt.model.RedoubtPackage.Literals;
import dev.redoubt.model.RedundantPart;
import dev.redoubt.model.SparedPart;
import dev.redoubt.model.semantics.DesignInstance.Fitted;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Evaluates the options of an evaluation or a campaign, and checks that it can deal with its parts. */
final class PartAnalysisReader {
    private static final double PRECISION = 0.02;
    private static final long BUDGET = 100_000_000;
    private static final int TRIALS = 50_000;
    private static final double MOST_RUNS = 1e6;
    private static final int MOST_FITS = 8;
    private static final List<String> SORTS = List.of("bubble", "insertion", "shaker");
    private static final List<String> SORTING_ERRORS =
            List.of("carry", "doubleFlip", "flip", "overwrite", "shift", "swap");

    private final PartAnalysis analysis;
    private final Amounts amounts;
    private final Findings findings;

    PartAnalysisReader(PartAnalysis analysis, Amounts amounts, Findings findings) {
        this.analysis = analysis;
        this.amounts = amounts;
        this.findings = findings;
    }

    /** A mission that is wrong has been reported, and counts as 1 so that no more is. */
    Optional<Double> mission() {
        if (analysis instanceof Evaluation evaluation && evaluation.getMission() != null) {
            return Optional.of(amounts.positiveValue(evaluation.getMission(), Dimension.TIME, "the mission")
                    .orElse(1.0));
        }
        return Optional.empty();
    }

    PartsSetup setup(List<DesignInstance> designs) {
        if (analysis instanceof Campaign campaign) {
            checkErrors(campaign);
            return new PartsSetup(
                    designs,
                    0,
                    amounts.whole(campaign.getTrials(), "the number of trials", 1, 2_000_000_000)
                            .orElse(TRIALS));
        }
        Evaluation evaluation = (Evaluation) analysis;
        if (evaluation.getMethod() == EvaluationMethod.EXACT) {
            Stream.of(evaluation.getPrecision(), evaluation.getBudget())
                    .forEach(option ->
                            findings.forbid(option, "only 'method simulation' takes a precision or a budget"));
        }
        return new PartsSetup(
                designs,
                amounts.positiveFraction(evaluation.getPrecision(), "the precision")
                        .orElse(PRECISION),
                amounts.budget(evaluation.getBudget(), BUDGET));
    }

    void check(DesignInstance instance, PartSelection place) {
        Design design = instance.design();
        if (analysis instanceof Campaign campaign) {
            obstacle(instance, place)
                    .ifPresentOrElse(
                            reason -> findings.add(
                                    Code.CONFLICTING_OPTIONS,
                                    place,
                                    "a campaign cannot run '" + instance.name() + "': " + reason),
                            () -> checkSorts(campaign, design, place));
            return;
        }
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
                    "one demand could run parts more often than the limit of " + Numbers.exact(MOST_RUNS));
        }
        checkFits(instance, place);
        checkColdSpares(instance, place);
        if (((Evaluation) analysis).getMethod() == EvaluationMethod.EXACT) {
            checkTimeLimits(design, place);
        }
    }

    private void checkColdSpares(DesignInstance instance, PartSelection place) {
        boolean rated = ((Evaluation) analysis).getMission() != null
                && instance.parts().stream()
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
                                + " and have a 'failure rate' and no transient failures");
            }
        }
    }

    private void checkFits(DesignInstance instance, PartSelection place) {
        List<GrowthAnalysis> fits =
                instance.fitted().stream().map(Fitted::growth).distinct().toList();
        if (fits.size() > MOST_FITS) {
            findings.add(Code.TOO_LARGE, place, "this takes rates from more fits than the limit of " + MOST_FITS);
        }
        fits.stream()
                .filter(fit -> !fit.eIsProxy() && !analysis.eContainer().equals(fit.eContainer()))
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

    /** Why the recovery library could not run a design, if it could not. */
    private static Optional<String> obstacle(DesignInstance instance, PartSelection place) {
        Design design = instance.design();
        if (!(place.getPart() instanceof RedundantPart own)
                || !(design.block(design.top()) instanceof Block.Redundant top)) {
            return Optional.of("it is no 'scheme' or 'standby' of versions");
        }
        Scheme scheme = top.scheme();
        if (scheme.vote() instanceof Vote.Acceptance
                ? scheme.phases().stream().anyMatch(size -> size > 1) || scheme.mostPhases() < scheme.mostReplicas()
                : scheme.firstPhase() < scheme.mostReplicas()) {
            return Optional.of("it must be one vote of all its versions, or test them one at a time");
        }
        if (top.switchover().isPresent() || top.adjudication().voter().isPresent()) {
            return Optional.of("errors are injected into versions only, not into a 'voter' or a 'switch'");
        }
        if (top.cold()) {
            return Optional.of("a trial has no mission for cold spares to share");
        }
        if (!instance.fitted().isEmpty()) {
            return Optional.of("errors are injected with given probabilities, not with fitted ones");
        }
        return top.members().stream()
                .map(design::block)
                .flatMap(member -> obstacle(design, member, own.getTimeout() != null).stream())
                .findFirst();
    }

    private static Optional<String> obstacle(Design design, Block member, boolean guarded) {
        Block inner =
                member instanceof Block.Watchdog watchdog && watchdog.name().equals(design.name())
                        ? design.block(watchdog.member())
                        : member;
        String name = "'" + inner.name() + "'";
        if (!(inner instanceof Block.Basic version)) {
            return Optional.of(name + " is no version");
        }
        if (version.transients() > 0) {
            return Optional.of(name + " has transient faults, and only permanent ones are injected");
        }
        if (member instanceof Block.Watchdog watchdog) {
            return Optional.of(name + " takes longer than the timeout")
                    .filter(unused -> watchdog.isLate(version.time()));
        }
        return Optional.of(name + " can hang, so the scheme needs a 'timeout'")
                .filter(unused -> version.hangs() > 0 && !guarded);
    }

    private void checkSorts(Campaign campaign, Design design, PartSelection place) {
        for (Block block : design.blocks()) {
            if (isSorting(campaign) && block instanceof Block.Basic && !SORTS.contains(block.name())) {
                findings.add(
                        Code.UNKNOWN_NAME,
                        place,
                        unknown("version", block.name(), SORTS) + " (your own versions need a 'subject')");
            }
        }
    }

    private void checkErrors(Campaign campaign) {
        for (String kind : campaign.getErrors()) {
            if (isSorting(campaign) && !SORTING_ERRORS.contains(kind)) {
                findings.add(
                        Code.UNKNOWN_NAME, campaign, Literals.CAMPAIGN__ERRORS, unknown("error", kind, SORTING_ERRORS));
            }
        }
    }

    private static boolean isSorting(Campaign campaign) {
        return campaign.getSubject() == null || campaign.getSubject().equals(PartsSetup.SORTING);
    }

    private static String unknown(String what, String name, List<String> known) {

        return "the subject 'sorting' has no " + what + " '" + name + "'" + Spelling.suggestion(name, known, "it has");
    }
}
