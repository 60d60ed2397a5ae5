package dev.redoubt.fitting.search;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Words the reasons for which models have no estimate. */
public final class FitFailures {
    private final Map<String, List<String>> models = new LinkedHashMap<>();

    /** Takes a reason that can follow "has", such as "no estimate: ...". */
    public void add(String model, String reason) {
        models.computeIfAbsent(reason, unused -> new ArrayList<>()).add(model);
    }

    /** One for each reason, with all its models. */
    public List<String> sentences() {
        return models.entrySet().stream()
                .map(each -> String.join(", ", each.getValue())
                        + (each.getValue().size() == 1 ? " has " : " have ") + each.getKey() + ".")
                .toList();
    }
}
