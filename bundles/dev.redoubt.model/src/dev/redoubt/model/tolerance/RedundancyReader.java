package dev.redoubt.model.tolerance;

import dev.redoubt.core.diagnostic.Spelling;
import dev.redoubt.core.tolerance.Scheme;
import dev.redoubt.core.tolerance.Vote;
import dev.redoubt.model.Expression;
import dev.redoubt.model.RedoubtPackage;
import dev.redoubt.model.Redundancy;
import dev.redoubt.model.VoteRule;
import dev.redoubt.model.check.Code;
import dev.redoubt.model.check.Findings;
import dev.redoubt.model.check.Limits;
import dev.redoubt.model.value.Amounts;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;

/** Evaluates and checks one redundancy scheme. */
public final class RedundancyReader {
    private static final String RECOVERY_BLOCK = "recoveryBlock";
    private static final List<String> FIXED = List.of("simplex", "duplex", "tmr");
    private static final List<String> PRESETS = List.of("simplex", "duplex", "tmr", "nmr", "scop", RECOVERY_BLOCK);

    private final Redundancy redundancy;
    private final Amounts amounts;
    private final Findings findings;

    public RedundancyReader(Redundancy redundancy, Amounts amounts, Findings findings) {
        this.redundancy = redundancy;
        this.amounts = amounts;
        this.findings = findings;
    }

    /** The scheme; empty if it is wrong, which has then been reported. */
    public Optional<Scheme> scheme() {
        Optional<List<Integer>> listed = redundancy.getPreset() == null ? ownPhases() : presetPhases();
        Optional<Vote> vote = vote();
        OptionalInt phaseLimit = amounts.whole(redundancy.getMaxPhases(), "the limit on phases", 1, Limits.PROCESSORS);
        OptionalInt replicaLimit =
                amounts.whole(redundancy.getMaxReplicas(), "the limit on replicas", 1, Limits.PROCESSORS);
        if (listed.isEmpty()
                || vote.isEmpty()
                || amounts.isUnknown(redundancy.getMaxPhases())
                || amounts.isUnknown(redundancy.getMaxReplicas())) {
            return Optional.empty();
        }
        List<Integer> phases = listed.get();
        int sum = phases.stream().mapToInt(Integer::intValue).sum();
        if (phaseLimit.orElse(phases.size()) < phases.size() || replicaLimit.orElse(sum) < sum) {
            findings.add(
                    Code.CONFLICTING_OPTIONS,
                    redundancy,
                    "the limits leave no room for the " + sum + " replicas in " + phases.size()
                            + " phases that are listed");
            return Optional.empty();
        }
        int mostPhases = phaseLimit.orElse(phases.size() + replicaLimit.orElse(sum) - sum);
        int mostReplicas = mostPhases == phases.size()
                ? sum
                : replicaLimit.orElse(sum + (mostPhases - phases.size()) * phases.get(phases.size() - 1));
        if (vote.get() instanceof Vote.AtMostWrong bound && bound.wrong() >= mostReplicas) {
            findings.add(
                    Code.OUT_OF_RANGE,
                    redundancy.getTolerated(),
                    "to tolerate " + bound.wrong() + " wrong results, " + (bound.wrong() + 1)
                            + " must agree, but at most " + mostReplicas + " replicas run");
            return Optional.empty();
        }
        return Optional.of(new Scheme(phases, mostPhases, mostReplicas, vote.get()));
    }

    private Optional<List<Integer>> ownPhases() {
        if (redundancy.getPhases().isEmpty()) {
            findings.add(
                    Code.MISSING_VALUE,
                    redundancy,
                    "a scheme needs its replicas, as in '{ replicas 2 then 1 }' or 'is tmr'");
            return Optional.empty();
        }
        return counts(redundancy.getPhases());
    }

    private Optional<List<Integer>> presetPhases() {
        String preset = redundancy.getPreset();
        EStructuralFeature place = RedoubtPackage.Literals.REDUNDANCY__PRESET;
        int given = redundancy.getPresetArguments().size();
        if (!PRESETS.contains(preset)) {
            findings.add(
                    Code.UNKNOWN_NAME,
                    redundancy,
                    place,
                    "unknown scheme '" + preset + "'" + Spelling.suggestion(preset, PRESETS, "there are"));
        } else if (!redundancy.getPhases().isEmpty()) {
            findings.add(
                    Code.CONFLICTING_OPTIONS,
                    redundancy.getPhases().get(0),
                    "'" + preset + "' already gives the replicas");
        } else if (FIXED.contains(preset) ? given > 0 : given == 0 || (given > 1 && !preset.equals("scop"))) {
            String usage = FIXED.contains(preset) ? preset : preset + (preset.equals("scop") ? "(2, 1)" : "(3)");
            findings.add(Code.WRONG_TYPE, redundancy, place, "write it like 'is " + usage + "'");
        } else if (FIXED.contains(preset)) {
            return Optional.of(List.of(FIXED.indexOf(preset) + 1));
        } else {
            return counts(redundancy.getPresetArguments())
                    .map(counts -> preset.equals(RECOVERY_BLOCK) ? Collections.nCopies(counts.get(0), 1) : counts);
        }
        return Optional.empty();
    }

    private Optional<List<Integer>> counts(List<Expression> expressions) {
        List<Integer> counts = new ArrayList<>();
        expressions.forEach(each -> amounts.whole(each, "the number of replicas", 1, Limits.PROCESSORS)
                .ifPresent(counts::add));
        return counts.size() == expressions.size() ? Optional.of(counts) : Optional.empty();
    }

    private Optional<Vote> vote() {
        boolean tested = redundancy.getCoverage() != null;
        boolean bounded = redundancy.getTolerated() != null;
        if (Stream.of(tested, bounded, redundancy.isSetVote())
                        .filter(given -> given)
                        .count()
                > 1) {
            findings.add(
                    Code.CONFLICTING_OPTIONS,
                    redundancy,
                    "a scheme has one of 'vote', 'tolerate' and 'acceptance coverage'");
            return Optional.empty();
        }
        if (tested) {
            return amounts.fraction(redundancy.getCoverage(), "the coverage").map(Vote.Acceptance::new);
        }
        if (RECOVERY_BLOCK.equals(redundancy.getPreset())) {
            findings.add(
                    Code.MISSING_VALUE,
                    redundancy,
                    "a recovery block needs its test, as in '{ acceptance coverage 99 % }'");
            return Optional.empty();
        }
        if (bounded) {
            OptionalInt wrong =
                    amounts.whole(redundancy.getTolerated(), "the number of wrong results", 0, Limits.PROCESSORS);
            return wrong.isPresent() ? Optional.of(new Vote.AtMostWrong(wrong.getAsInt())) : Optional.empty();
        }
        return Optional.of(redundancy.getVote() == VoteRule.PLURALITY ? new Vote.Plurality() : new Vote.Majority());
    }
}
