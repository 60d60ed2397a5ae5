package dev.redoubt.analysis.spi;

import dev.redoubt.core.result.Chart;
import dev.redoubt.core.result.Metric;
import dev.redoubt.core.result.Result;
import dev.redoubt.core.result.Table;
import dev.redoubt.core.units.Quantity;
import dev.redoubt.core.units.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Collects the parts of one result, in the order in which they are to be shown. */
public final class ResultBuilder {
    private final Job job;
    private final Map<String, Quantity> parameters;
    private final List<Metric> metrics = new ArrayList<>();
    private final List<Table> tables = new ArrayList<>();
    private final List<Chart> charts = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final List<String> explanation = new ArrayList<>();
    private Result.Status status = Result.Status.FINISHED;

    public ResultBuilder(Job job, Map<String, Quantity> parameters) {
        this.job = job;
        this.parameters = parameters;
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
                job.name(), job.kind(), job.method(), status, parameters, metrics, tables, charts, notes, explanation);
    }
}
