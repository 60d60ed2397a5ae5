package dev.redoubt.core.result;

import dev.redoubt.core.units.Quantity;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What one analysis produced.
 *
 * @param name the analysis's name in the model
 * @param kind its keyword, such as {@code schedule}
 * @param method the algorithm, such as {@code bsh}
 * @param parameters the values of the model's parameters, in their order
 * @param charts in the order in which to show them
 * @param notes what the reader must know; unless the status is {@code FINISHED}, the first one says why
 * @param explanation paragraphs on the method and its assumptions
 * @param omissions what the metrics leave out; each has a note too
 */
public record Result(
        String name,
        String kind,
        String method,
        Status status,
        Map<String, Quantity> parameters,
        List<Metric> metrics,
        List<Table> tables,
        List<Chart> charts,
        List<String> notes,
        List<String> explanation,
        List<Omission> omissions) {
    public Result {
        parameters = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
        metrics = List.copyOf(metrics);
        tables = List.copyOf(tables);
        charts = List.copyOf(charts);
        notes = List.copyOf(notes);
        explanation = List.copyOf(explanation);
        omissions = List.copyOf(omissions);
    }

    /** A result that leaves nothing out. */
    public Result(
            String name,
            String kind,
            String method,
            Status status,
            Map<String, Quantity> parameters,
            List<Metric> metrics,
            List<Table> tables,
            List<Chart> charts,
            List<String> notes,
            List<String> explanation) {
        this(name, kind, method, status, parameters, metrics, tables, charts, notes, explanation, List.of());
    }

    /** The metric with a key. */
    public Optional<Metric> metric(String key) {
        return metrics.stream().filter(metric -> metric.key().equals(key)).findFirst();
    }

    /** The same with further omissions, and their notes. */
    public Result omitting(List<Omission> more) {
        return new Result(
                name,
                kind,
                method,
                status,
                parameters,
                metrics,
                tables,
                charts,
                Stream.concat(notes.stream(), more.stream().map(Omission::note)).toList(),
                explanation,
                Stream.concat(omissions.stream(), more.stream()).toList());
    }

    /** How an analysis ended. */
    public enum Status {
        FINISHED,
        /** It ran to its end, and its objective cannot be reached. */
        UNREACHABLE,
        /** It came upon an error in the model that checking could not find. */
        INVALID,
        CANCELLED,
        /** It stopped on an internal fault or for lack of memory. */
        FAILED;

        /** The word that outputs show. */
        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
