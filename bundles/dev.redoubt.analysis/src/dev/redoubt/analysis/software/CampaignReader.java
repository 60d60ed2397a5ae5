package dev.redoubt.analysis.software;

import dev.redoubt.analysis.spi.Plugins;
import dev.redoubt.core.diagnostic.Spelling;
import dev.redoubt.core.tolerance.Block;
import dev.redoubt.core.tolerance.Design;
import dev.redoubt.core.tolerance.Scheme;
import dev.redoubt.core.tolerance.Vote;
import dev.redoubt.model.Campaign;
import dev.redoubt.model.PartSelection;
import dev.redoubt.model.RedoubtPackage.Literals;
import dev.redoubt.model.RedundantPart;
import dev.redoubt.model.check.Code;
import dev.redoubt.model.check.Findings;
import dev.redoubt.model.elaboration.Declarations;
import dev.redoubt.model.part.DesignInstance;
import dev.redoubt.model.part.DesignScope;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Evaluates the options of a campaign, and checks that the recovery library can run its parts. */
final class CampaignReader {
    private static final int TRIALS = 50_000;
    private static final List<String> SORTS = List.of("bubble", "insertion", "shaker");
    private static final List<String> SORTING_ERRORS =
            List.of("carry", "doubleFlip", "flip", "overwrite", "shift", "swap");

    private final Findings findings;

    CampaignReader(Findings findings) {
        this.findings = findings;
    }

    /** Empty if a part is unknown or wrong, which has then been reported. */
    Optional<CampaignSetup> setup(Campaign campaign, Declarations declared) {
        checkErrors(campaign);
        int trials = declared.amounts()
                .whole(campaign.getTrials(), "the number of trials", 1, 2_000_000_000)
                .orElse(TRIALS);
        List<PartSelection> selections = EvaluationReader.selections(campaign);
        List<DesignInstance> designs = new ArrayList<>();
        for (PartSelection place : selections) {
            declared.parts()
                    .design(place, new DesignScope(campaign, Optional.empty(), Optional.empty()))
                    .ifPresent(instance -> {
                        obstacle(instance, place)
                                .ifPresentOrElse(
                                        reason -> findings.add(
                                                Code.CONFLICTING_OPTIONS,
                                                place,
                                                "a campaign cannot run '" + instance.name() + "': " + reason),
                                        () -> checkSorts(campaign, instance.design(), place));
                        EvaluationReader.add(designs, instance, place, findings);
                    });
        }
        return designs.size() < selections.size()
                ? Optional.empty()
                : Optional.of(new CampaignSetup(
                        designs,
                        Objects.requireNonNullElse(campaign.getSubject(), Plugins.SORTING),
                        campaign.getErrors(),
                        trials));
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
        return campaign.getSubject() == null || campaign.getSubject().equals(Plugins.SORTING);
    }

    private static String unknown(String what, String name, List<String> known) {

        return "the subject 'sorting' has no " + what + " '" + name + "'" + Spelling.suggestion(name, known, "it has");
    }
}
