package dev.redoubt.benchmarks.reallocation;

import dev.redoubt.benchmarks.Markdown;
import dev.redoubt.core.Progress;
import dev.redoubt.reallocation.Cluster;
import dev.redoubt.reallocation.Coupling;
import dev.redoubt.reallocation.Integral;
import dev.redoubt.reallocation.Plan;
import dev.redoubt.reallocation.Policy;
import dev.redoubt.reallocation.RiskGroup;
import java.util.List;

/** The counterparts of Tables 1 to 3 of Pezoa and Hayat. */
public final class PaperTables {
    private PaperTables() {}

    public static void run() {
        List<String> columns = List.of("Allocation", "Event", "Independent", "Correlated", "Aware");
        Markdown.table("20 nodes", columns);
        for (String allocation : List.of("onAll", "onFast", "onStandard", "bySpeed")) {
            rows(allocation, Examples.allocated("nationwide", allocation, 5000));
        }
        Markdown.table("Grid", columns);
        for (String allocation : List.of("onAll", "bySpeed")) {
            rows(allocation, Examples.allocated("grid", allocation, 100_000));
        }
    }

    private static void rows(String allocation, Cluster all) {
        for (RiskGroup risk : all.risks()) {
            Cluster cluster = Examples.given(all, risk);
            Integral integral = Integral.of(cluster, 0.002, Progress.NONE);
            Plan bySpeed = Policy.SPEED.plan(cluster, 0);
            Markdown.row(List.of(
                    allocation,
                    risk.name(),
                    reliability(integral, bySpeed, Coupling.INDEPENDENT),
                    reliability(integral, bySpeed, Coupling.CORRELATED),
                    reliability(integral, Policy.AWARE.plan(cluster, 0), Coupling.CORRELATED)));
        }
    }

    private static String reliability(Integral integral, Plan plan, Coupling coupling) {
        return Markdown.format(
                "%.3f", 1 - integral.assess(plan, coupling).unreliability().value());
    }
}
