package dev.redoubt.model.workload;

import dev.redoubt.core.units.Dimension;
import dev.redoubt.model.EventSet;
import dev.redoubt.model.MissionEvent;
import dev.redoubt.model.RewardItem;
import dev.redoubt.model.RewardKind;
import dev.redoubt.model.RewardStructure;
import dev.redoubt.model.check.Code;
import dev.redoubt.model.check.Findings;
import dev.redoubt.model.value.Amounts;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Evaluates and checks one reward structure. */
public record RewardReader(RewardStructure structure, Amounts amounts, Findings findings) {
    /** Alternatives, each of events that must all happen. */
    public static List<List<MissionEvent>> events(List<EventSet> sets) {
        return sets.stream().map(set -> List.copyOf(set.getEvents())).toList();
    }

    public RewardInstance instance() {
        Map<RewardKind, Double> values = new EnumMap<>(RewardKind.class);
        if (structure.getItems().isEmpty()) {
            findings.add(
                    Code.EMPTY,
                    structure,
                    "reward '" + structure.getName() + "' rewards nothing; add a line such as 'success 1'");
        }
        for (RewardItem item : structure.getItems()) {
            boolean timed = item.getKind() == RewardKind.UPTIME || item.getKind() == RewardKind.DOWNTIME;
            String what = "the reward for '" + item.getKind().getLiteral() + "'";
            if (values.put(
                            item.getKind(),
                            amounts.signed(item.getAmount(), timed ? Dimension.RATE : Dimension.NONE, what))
                    != null) {
                findings.add(Code.DUPLICATE_ENTRY, item, what + " is already given");
            }
        }
        return new RewardInstance(structure.getName(), values, events(structure.getForfeits()));
    }
}
