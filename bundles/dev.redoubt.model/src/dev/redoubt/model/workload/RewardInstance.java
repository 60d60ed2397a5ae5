package dev.redoubt.model.workload;

import dev.redoubt.model.MissionEvent;
import dev.redoubt.model.RewardKind;
import java.util.List;
import java.util.Map;

/** A reward structure; a mission is worth nothing once all the events of one of the forfeits have happened. */
public record RewardInstance(String name, Map<RewardKind, Double> amounts, List<List<MissionEvent>> forfeits) {}
