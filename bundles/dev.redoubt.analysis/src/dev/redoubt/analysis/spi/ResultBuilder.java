package dev.redoubt.analysis.spi;

import dev.redoubt.core.result.Chart;
import dev.redoubt.core.result.Metric;
import dev.redoubt.core.result.Omission;
import dev.redoubt.core.result.Result;
import dev.redoubt.core.result.Table;
import dev.redoubt.core.units.Quantity;
import dev.redoubt.core.units.Unit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** Collects the parts of one result, in the order in which they are to be shown. */
public final class ResultBuilder {
    private final String name;
    private final String kind;
    private final Supplier<String> method;
    private final Map<String, Quantity> parameters = new LinkedHashMap<>();
    private final List<Metric> metrics = new ArrayList<>();
    private final List<Table> tables = new ArrayList<>();
    private final List<Chart> charts = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final List<String> explanation = new ArrayList<>();
    private final List<Omission> omissions = new ArrayList<>();
    private Optional<Output> output = Optional.empty();
    private Result.Status status = Result.Status.FINISHED;
    private boolean shown = true;

    public ResultBuilder(Job job, Map<String, Quantity> parameters) {
        this(job.name(), job.kind(), job::method, parameters);
    }

    /** For an analysis that has no job. Parameters that wait for an analysis are left out. */
    public ResultBuilder(String name, String kind, Supplier<String> method, Map<String, Quantity> parameters) {
        this.name = name;
        this.kind = kind;
        this.method = method;
        this.parameters.putAll(parameters);
        this.parameters.values().removeIf(value -> Double.isNaN(value.value()));
    }

    /** Says whether anyone will see the result itself; the points of a study show only their metrics. */
    public void setShown(boolean shown) {
        this.shown = shown;
    }

    /** If not, a job may leave out charts that are dear to compute. */
    public boolean isShown() {
        return shown;
    }

    public void metric(String key, String label, double value, Unit unit) {
        metrics.add(Metric.exact(key, label, value, unit));
    }

    public void metric(Metric metric) {
        metrics.add(metric);
    }

    public void table(Table table) {
        tables.add(table);
    }

    public void chart(Chart chart) {
        charts.add(chart);
    }

    public void note(String note) {
        notes.add(note);
    }

    /** The metrics so far. */
    public List<Metric> metrics() {
        return List.copyOf(metrics);
    }

    /**
     * Records something that is left out and that only the run can tell, or can bound. It takes the place of what the
     * analysis's kind says of the same feature.
     */
    public void omit(Omission omission) {
        omissions.add(omission);
    }

    public void setOutput(Output found) {
        output = Optional.of(found);
    }

    public Optional<Output> output() {
        return output;
    }

    public void explain(List<String> paragraphs) {
        explanation.addAll(paragraphs);
    }

    /** Records that the analysis did not give what was asked, and why. */
    public ResultBuilder fallShort(Result.Status outcome, String reason) {
        status = outcome;
        notes.add(0, reason);
        return this;
    }

    public Result build() {
        return new Result(
                name, kind, method.get(), status, parameters, metrics, tables, charts, notes, explanation, omissions);
    }
}
