package dev.redoubt.analysis.spi;

import dev.redoubt.core.result.Metric;
import dev.redoubt.core.result.Omission;
import dev.redoubt.core.system.SystemInstance;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What a result says of a system's tasks and functions, if its analysis does not follow them. */
public final class OwnWork {
    private OwnWork() {}

    /** The note for an analysis to which every task is vital; empty if there are no functions, so that it is. */
    public static Optional<String> everyTaskCounts(SystemInstance system) {
        return Optional.of("The failure of any task counts here, even if the functions could do without it.")
                .filter(note -> !system.functions().isEmpty());
    }

    /** Their exclusion in favour of other work, which could move any metric; empty if the system has none. */
    public static Optional<Omission> exclusion(SystemInstance system, List<Metric> metrics) {
        List<String> kinds = new ArrayList<>();
        if (!system.application().tasks().isEmpty()) {
            kinds.add("tasks");
        }
        if (!system.functions().isEmpty()) {
            kinds.add("functions");
        }
        return kinds.isEmpty()
                ? Optional.empty()
                : Optional.of(new Omission(
                        "tasks",
                        "the " + String.join(" and ", kinds) + " of '" + system.name() + "'",
                        "",
                        true,
                        Trend.ranges(metrics, key -> Trend.EITHER)));
    }
}
