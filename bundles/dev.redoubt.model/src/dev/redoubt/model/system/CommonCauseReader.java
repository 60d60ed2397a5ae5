package dev.redoubt.model.system;

import dev.redoubt.core.system.CommonCauseInstance;
import dev.redoubt.model.CommonCause;
import dev.redoubt.model.Component;
import dev.redoubt.model.Platform;
import dev.redoubt.model.ProviderSelection;
import dev.redoubt.model.check.Code;
import dev.redoubt.model.check.Findings;
import dev.redoubt.model.value.Amounts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * Evaluates and checks the beta factors of one platform, as in IEC 61508-6, annex D.
 *
 * @param declarations those of the components, by position
 */
record CommonCauseReader(
        Function<ProviderSelection, Optional<List<Integer>>> components,
        List<Component> declarations,
        Amounts amounts,
        Findings findings) {
    private static final double ROUNDING = 1e-12;

    List<CommonCauseInstance> read(Platform platform) {
        List<CommonCauseInstance> causes = new ArrayList<>();
        Map<Integer, Double> taken = new HashMap<>();
        for (CommonCause cause : platform.getCommonCauses()) {
            double share = amounts.fraction(cause.getShare(), "the share of a common cause")
                    .orElse(0.0);
            List<Integer> members = members(cause);
            Set<String> names = new LinkedHashSet<>();
            for (int member : members) {
                Component declared = declarations.get(member);
                names.add(declared.getName());
                if (taken.merge(member, share, Double::sum) > 1 + ROUNDING) {
                    findings.add(
                            Code.BAD_SHARES,
                            cause,
                            "the common causes of '" + declared.getName() + "' take more than its whole failure rate");
                }
                if (declared.getFailureRate() == null) {
                    findings.add(
                            Code.MISSING_VALUE,
                            cause,
                            "a common cause is a share of a failure rate, but '" + declared.getName() + "' has none");
                }
            }
            causes.add(new CommonCauseInstance("common cause of " + String.join(", ", names), share, members));
        }
        return causes;
    }

    private List<Integer> members(CommonCause cause) {
        Set<Integer> members = new LinkedHashSet<>();
        for (ProviderSelection selection : cause.getMembers()) {
            List<Integer> selected = components.apply(selection).orElse(List.of());
            if (selected.stream().anyMatch(members::contains)) {
                findings.add(Code.DUPLICATE_ENTRY, selection, "this is already a member of the common cause");
            }
            members.addAll(selected);
        }
        return List.copyOf(members);
    }
}
