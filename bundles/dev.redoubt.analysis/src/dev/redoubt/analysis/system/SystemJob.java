package dev.redoubt.analysis.system;

import dev.redoubt.analysis.spi.ExecutionSite;
import dev.redoubt.analysis.spi.Job;
import dev.redoubt.analysis.spi.ResultBuilder;
import dev.redoubt.analysis.spi.SystemCharts;
import dev.redoubt.analysis.spi.TableBuilder;
import dev.redoubt.analysis.spi.Trend;
import dev.redoubt.core.Progress;
import dev.redoubt.core.result.Omission;
import dev.redoubt.core.result.Table;
import dev.redoubt.core.system.ComponentInstance;
import dev.redoubt.core.system.Feature;
import dev.redoubt.core.system.SystemInstance;
import dev.redoubt.core.units.Unit;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Lists what a system consists of, and sums its cost. */
record SystemJob(SystemInstance system, boolean units) implements Job {
    @Override
    public String name() {
        return system.name();
    }

    @Override
    public String kind() {
        return "system";
    }

    @Override
    public String method() {
        return "";
    }

    @Override
    public void run(ResultBuilder result, int threads, ExecutionSite site, Progress progress) {
        List<ComponentInstance> components = system.platform().components();
        result.metric("cost", "Cost", cost(components), Unit.NONE);
        List<String> free = components.stream()
                .filter(each -> each.cost().isEmpty())
                .map(ComponentInstance::group)
                .distinct()
                .toList();
        if (components.stream().allMatch(each -> each.cost().isEmpty())) {
            result.omit(new Omission(
                    Omission.DEFAULT,
                    "all costs, since none are stated",
                    "Give the components a 'cost'.",
                    false,
                    Trend.ranges(result.metrics(), key -> Trend.RISES)));
        } else if (!free.isEmpty()) {
            result.note("The cost has nothing for " + Feature.listed(free) + ", without a 'cost'.");
        }
        SystemCharts charts = SystemCharts.usual(units);
        result.table(components(charts.rate()));
        if (!system.functions().isEmpty()) {
            TableBuilder table = new TableBuilder("functions", "Functions")
                    .column("function", "Function")
                    .column("needs", "Needs");
            system.functions()
                    .forEach(function ->
                            table.row(function.name(), function.needs().text(system)));
            result.table(table.build());
        }
        if (result.isShown()) {
            result.explain(List.of("The cost is the sum over all components. Each element of an array counts, and"
                    + " each link of a topology."));
            result.chart(charts.system(system));
        }
    }

    /** In decimal, so that prices sum as they do on paper. */
    private static double cost(List<ComponentInstance> components) {
        return components.stream()
                .map(each -> BigDecimal.valueOf(each.cost().orElse(0)))
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .doubleValue();
    }

    private Table components(Unit rate) {
        TableBuilder table = new TableBuilder("components", "Components")
                .column("component", "Component")
                .column("kind", "Kind")
                .column("count", "Count")
                .column("failureRate", "Failure rate of each", rate)
                .column("needs", "Needs")
                .column("cost", "Cost of all");
        // The elements of an array stand apart only if they need different things.
        Map<List<Object>, List<ComponentInstance>> alike = new LinkedHashMap<>();
        system.platform()
                .components()
                .forEach(each -> alike.computeIfAbsent(List.of(each.group(), each.needs()), unused -> new ArrayList<>())
                        .add(each));
        for (List<ComponentInstance> group : alike.values()) {
            ComponentInstance first = group.get(0);
            table.row(
                    group.size() == 1 ? first.name() : first.group(),
                    first.kind(),
                    group.size(),
                    first.failures().statedRate().isPresent() ? first.failures().rate() : null,
                    first.needs().text(system),
                    first.cost().isPresent() ? cost(group) : null);
        }
        return table.build();
    }
}
