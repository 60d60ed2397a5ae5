package dev.redoubt.model.system;

import dev.redoubt.core.distribution.Distribution;
import dev.redoubt.core.format.Numbers;
import dev.redoubt.core.system.RiskInstance;
import dev.redoubt.model.Platform;
import dev.redoubt.model.Risk;
import dev.redoubt.model.RiskMember;
import dev.redoubt.model.check.Code;
import dev.redoubt.model.check.Findings;
import dev.redoubt.model.check.Names;
import dev.redoubt.model.value.Amounts;
import dev.redoubt.model.value.Expansion;
import dev.redoubt.model.value.TimeReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Evaluates and checks the shared risk groups of one platform. */
final class RiskReader {
    /** Probabilities that were rounded to six places can sum to this much more than 1. */
    private static final double ROUNDING = 1e-5;

    private final Expansion processors;
    private final Amounts amounts;
    private final TimeReader times;
    private final Findings findings;

    RiskReader(Expansion processors, Amounts amounts, TimeReader times, Findings findings) {
        this.processors = processors;
        this.amounts = amounts;
        this.times = times;
        this.findings = findings;
    }

    /** The risks that are right. */
    List<RiskInstance> read(Platform platform) {
        Names names = new Names(findings);
        List<RiskInstance> risks = new ArrayList<>();
        for (Risk risk : platform.getRisks()) {
            names.claim(risk.getName(), risk);
            Optional<Double> probability = amounts.fraction(risk.getProbability(), "the probability of a risk");
            Optional<Distribution> time = times.failureTime(risk.getTime(), "the time of a risk");
            Map<Integer, Double> members = members(risk);
            if (probability.isPresent() && time.isPresent()) {
                risks.add(new RiskInstance(risk.getName(), probability.get(), time.get(), members));
            }
        }
        double sum = risks.stream().mapToDouble(RiskInstance::probability).sum();
        if (sum > 1 + ROUNDING) {
            findings.add(
                    Code.BAD_SHARES,
                    platform,
                    "risks exclude each other, so their probabilities can sum to at most 1, but sum to "
                            + Numbers.rounded(sum, 7));
        }
        return risks.stream()
                .map(risk -> new RiskInstance(
                        risk.name(), risk.probability() / Math.max(1, sum), risk.time(), risk.members()))
                .toList();
    }

    private Map<Integer, Double> members(Risk risk) {
        Map<Integer, Double> members = new TreeMap<>();
        for (RiskMember member : risk.getMembers()) {
            double hit = amounts.fraction(member.getProbability(), "the probability of a crash")
                    .orElse(0.0);
            for (int position : processors
                    .select(member.getProcessors().getProcessor(), member.getProcessors())
                    .orElse(List.of())) {
                if (members.put(position, hit) != null) {
                    findings.add(
                            Code.DUPLICATE_ENTRY,
                            member.getProcessors(),
                            "'" + processors.name(position) + "' is already a member of '" + risk.getName() + "'");
                    break;
                }
            }
        }
        return members;
    }
}
