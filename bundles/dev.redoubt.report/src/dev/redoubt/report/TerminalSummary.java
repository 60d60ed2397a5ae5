package dev.redoubt.report;

import dev.redoubt.core.result.Judgement;
import dev.redoubt.core.result.Metric;
import dev.redoubt.core.result.Readings;
import dev.redoubt.core.result.Result;
import dev.redoubt.core.result.Run;
import dev.redoubt.core.result.Table;
import dev.redoubt.report.internal.EscapedText;
import dev.redoubt.report.internal.TextGrid;
import dev.redoubt.report.internal.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** The short summary of a run that a terminal shows. */
public final class TerminalSummary {
    private static final int MOST_ROWS = 60;
    private static final String INDENT = "  ";

    private TerminalSummary() {}

    /** Plain text in which every line ends with a line feed. */
    public static String render(Run run) {
        List<String> paragraphs = new ArrayList<>();
        run.analyses().forEach(result -> paragraphs.add(analysis(result)));
        if (!run.requirements().isEmpty() || !run.notRun().isEmpty()) {
            paragraphs.add(requirements(run.requirements(), run.notRun()));
        }
        return paragraphs.isEmpty()
                ? EscapedText.line(run.model()) + ": no analyses and no requirements\n"
                : String.join("\n", paragraphs);
    }

    private static String analysis(Result result) {
        String method = result.method().isEmpty() ? "" : ", " + result.method();
        String status = result.status() == Result.Status.FINISHED
                ? ""
                : ": " + result.status().label().toUpperCase(Locale.ROOT);
        List<List<String>> parts = new ArrayList<>();
        parts.add(TextGrid.align(
                result.metrics().stream().map(metric -> metric(result, metric)).toList(), column -> false));
        result.tables().stream().filter(Table::summary).forEach(table -> parts.add(table(table)));
        parts.add(result.notes().stream()
                .map(note -> "note: " + EscapedText.line(note))
                .toList());
        return EscapedText.line(result.name() + " (" + result.kind() + method + ")" + status) + "\n"
                + parts.stream()
                        .filter(part -> !part.isEmpty())
                        .map(TerminalSummary::indented)
                        .collect(Collectors.joining("\n"));
    }

    private static List<String> metric(Result result, Metric metric) {
        return List.of(
                EscapedText.line(metric.label()),
                Readings.value(metric),
                Readings.interval(metric).map(range -> "in " + range).orElse(""),
                EscapedText.line(Wording.reference(result.name(), metric)));
    }

    private static List<String> table(Table table) {
        String title = EscapedText.line(table.title());
        if (table.rows().isEmpty()) {
            return List.of(title + ": no rows");
        }
        List<Table.Column> columns = table.columns();
        List<List<String>> cells = new ArrayList<>();
        cells.add(columns.stream()
                .map(column -> EscapedText.line(Wording.heading(column.label(), column.unit())))
                .toList());
        int shown = Math.min(MOST_ROWS, table.rows().size());
        for (Map<String, Object> row : table.rows().subList(0, shown)) {
            cells.add(columns.stream().map(column -> Wording.cell(row, column)).toList());
        }
        List<Boolean> numeric =
                columns.stream().map(column -> Wording.isNumeric(table, column)).toList();
        List<String> lines = new ArrayList<>(List.of(title + ":"));
        TextGrid.align(cells, numeric::get).forEach(line -> lines.add(INDENT + line));
        if (shown < table.rows().size()) {
            lines.add(INDENT + "... the first " + shown + " of " + table.rows().size()
                    + " rows; the JSON and the report have them all");
        }
        return lines;
    }

    private static String requirements(List<Judgement> requirements, List<Run.NotRun> notRun) {
        List<List<String>> cells = new ArrayList<>();
        int met = 0;
        for (Judgement requirement : requirements) {
            String verdict = requirement.verdict().label();
            if (requirement.verdict() == Judgement.Verdict.MET) {
                met++;
            } else {
                verdict = verdict.toUpperCase(Locale.ROOT);
            }
            cells.add(List.of(verdict, EscapedText.line(requirement.text())));
            requirement.facts().forEach(fact -> cells.add(List.of("", INDENT + EscapedText.line(fact))));
        }
        for (Run.NotRun requirement : notRun) {
            cells.add(List.of("NOT RUN", EscapedText.line(requirement.text())));
            cells.add(List.of("", INDENT + EscapedText.line(requirement.reason())));
        }
        return "Requirements: " + met + " of " + (requirements.size() + notRun.size()) + " met"
                + (notRun.isEmpty() ? "" : ", " + notRun.size() + " not run") + "\n"
                + indented(TextGrid.align(cells, column -> false));
    }

    private static String indented(List<String> lines) {
        return lines.stream()
                .map(line -> (INDENT + line).stripTrailing() + "\n")
                .collect(Collectors.joining());
    }
}
