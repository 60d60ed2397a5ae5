package dev.redoubt.cli;

import com.google.gson.JsonObject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** Recomputes a GSFR from the {@code slots} table alone, as the result format promises that anyone can. */
final class SlotTable {
    private SlotTable() {}

    static double gsfr(List<JsonObject> slots, ToDoubleFunction<String> failureRateOf) {
        Map<Integer, Map<Integer, Double>> exponents = new HashMap<>();
        double utilization = 0;
        for (JsonObject slot : slots) {
            double duration = slot.get("end").getAsDouble() - slot.get("start").getAsDouble();
            utilization += duration;
            if (slot.has("block")) {
                exponents
                        .computeIfAbsent(slot.get("block").getAsInt(), block -> new HashMap<>())
                        .merge(
                                slot.get("branch").getAsInt(),
                                duration
                                        * failureRateOf.applyAsDouble(
                                                slot.get("resource").getAsString()),
                                Double::sum);
            }
        }
        return exponents.values().stream()
                        .mapToDouble(block -> block.values().stream()
                                .mapToDouble(x -> -Math.expm1(-x))
                                .reduce(1, (a, b) -> a * b))
                        .map(allFail -> -Math.log1p(-allFail))
                        .sum()
                / utilization;
    }
}
