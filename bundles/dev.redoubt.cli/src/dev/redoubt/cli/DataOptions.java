package dev.redoubt.cli;

import dev.redoubt.analysis.RunOptions;
import dev.redoubt.core.result.Result;
import dev.redoubt.core.result.Run;
import dev.redoubt.core.text.Notation;
import dev.redoubt.core.text.TableFile;
import dev.redoubt.fitting.Reading;
import dev.redoubt.fitting.Reading.Role;
import dev.redoubt.report.JsonResults;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What every fit takes: a data file, how to read it, and where the results go. */
final class DataOptions {
    @Parameters(paramLabel = "FILE", description = "The data: a text table or an .xlsx workbook.")
    private Path file = Path.of("");

    @Option(names = "--json", description = "Print the results as JSON.")
    private boolean json;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Also write report.html, results.json and CSV tables here.")
    private @Nullable Path folder;

    @Option(names = "--time", paramLabel = "COLUMN", description = "The heading of the times.")
    private @Nullable String time;

    @Option(
            names = "--status",
            paramLabel = "COLUMN",
            description = "The heading of the column that says which rows are failures, or none.")
    private @Nullable String status;

    @Option(
            names = "--failed",
            paramLabel = "VALUE",
            description = "A status that means a failure; no other does. May be repeated.")
    private List<String> failed = List.of();

    @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of a workbook.")
    private @Nullable String sheet;

    @Option(names = "--decimal", paramLabel = "MARK", description = "point or comma, where 1,234 leaves a doubt.")
    private Notation.@Nullable Decimal decimal;

    @Option(names = "--dates", paramLabel = "ORDER", description = "dmy or mdy, where 01/02/2024 leaves a doubt.")
    private Notation.@Nullable DateOrder dates;

    TableFile file() {
        return TableFile.read(file, Optional.ofNullable(sheet));
    }

    /** The file's name without its extension. */
    String name() {
        return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    /** These options, and the columns that one kind of fit adds. */
    Reading reading(Map<Role, Optional<String>> more) {
        Map<Role, Optional<String>> given = new HashMap<>(more);
        given.put(Role.TIME, Optional.ofNullable(time));
        given.put(Role.STATUS, Optional.ofNullable(status));
        Map<Role, String> columns = new HashMap<>();
        given.forEach((role, heading) -> heading.ifPresent(text -> columns.put(role, text)));
        return new Reading(columns, failed, new Notation(Optional.ofNullable(decimal), Optional.ofNullable(dates)));
    }

    /** Prints the result, as JSON or else as the given text, and writes the report if one is wanted. */
    int deliver(Terminal terminal, TableFile data, Result result, Function<Run, String> text) {
        Run.Input input = new Run.Input(data.name(), data.sha256(), data.transcript());
        Run run = new Run(name(), "", RunOptions.defaults().seed(), List.of(input), List.of(result), List.of());
        terminal.out().print(json ? JsonResults.render(run) : text.apply(run));
        terminal.out().flush();
        if (folder != null) {
            RunCommand.write(terminal, run, folder);
        }
        return Exit.SUCCESS;
    }
}
