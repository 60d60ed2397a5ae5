package dev.redoubt.cli;

import dev.redoubt.analysis.RunOptions;
import dev.redoubt.core.diagnostic.Spelling;
import dev.redoubt.core.result.Result;
import dev.redoubt.core.result.Run;
import dev.redoubt.core.table.Notation;
import dev.redoubt.core.table.ReadOptions;
import dev.redoubt.core.table.ReadOptions.Role;
import dev.redoubt.core.table.TableFile;
import dev.redoubt.core.units.Dimension;
import dev.redoubt.core.units.Quantity;
import dev.redoubt.core.units.Unit;
import dev.redoubt.core.units.Units;
import dev.redoubt.driver.OptionErrors;
import dev.redoubt.dsl.Language;
import dev.redoubt.model.check.Code;
import dev.redoubt.report.JsonResults;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What every fit takes: a data file, how to read it, and where the results go. */
final class DataOptions {
    private final Map<Role, String> columns = new EnumMap<>(Role.class);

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

    @Option(names = "--encoding", paramLabel = "NAME", description = "The encoding of a text, such as windows-1251.")
    private @Nullable String encoding;

    @Option(names = "--unit", paramLabel = "UNIT", description = "The unit of the file's times, such as s, h or d.")
    private @Nullable String unit;

    TableFile file() {
        return TableFile.read(
                file, Optional.ofNullable(sheet), Optional.ofNullable(encoding).map(DataOptions::charset));
    }

    private static Charset charset(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw OptionErrors.of(
                    "--encoding",
                    "unknown encoding '" + name + "'"
                            + Spelling.suggestion(
                                    name, Charset.availableCharsets().keySet()),
                    Code.UNKNOWN_NAME);
        }
    }

    Optional<Unit> unit() {
        return Optional.ofNullable(unit)
                .map(symbol -> Units.parse(symbol)
                        .filter(found -> found.dimension().equals(Dimension.TIME))
                        .orElseThrow(() -> OptionErrors.of(
                                "--unit", "expected ns, us, ms, s, min, h, d or y", Code.WRONG_DIMENSION)));
    }

    /** The value of an option that is a time, or a bare number in the file's unit. */
    static Optional<Quantity> duration(@Nullable String text, String option) {
        if (text == null) {
            return Optional.empty();
        }
        Quantity time = Language.quantity(text, option);
        if (!time.dimension().isNone() && !time.dimension().equals(Dimension.TIME)) {
            throw OptionErrors.of(
                    option, "expected a time, but this is " + time.dimension().description(), Code.WRONG_DIMENSION);
        }
        OptionErrors.requireRange(option, time.value(), 0, 1e20);
        return Optional.of(time);
    }

    /** The file's name without its extension. */
    String name() {
        return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    /** Notes the heading, if any, that an option of one kind of fit gives for a role. */
    DataOptions column(Role role, @Nullable String heading) {
        if (heading != null) {
            columns.put(role, heading);
        }
        return this;
    }

    ReadOptions reading() {
        column(Role.TIME, time).column(Role.STATUS, status);
        return new ReadOptions(columns, failed, new Notation(Optional.ofNullable(decimal), Optional.ofNullable(dates)));
    }

    /** Prints the result, as JSON or else as the given text, and writes the report if one is wanted. */
    int deliver(Terminal terminal, TableFile data, Result result, Function<Run, String> text) {
        Run.Input input = new Run.Input(data.name(), data.sha256(), data.transcript());
        Run run = new Run(name(), "", RunOptions.defaults().seed(), List.of(input), List.of(result), List.of());
        terminal.out().print(json ? JsonResults.render(run) : text.apply(run));
        terminal.out().flush();
        if (folder != null) {
            RunCommand.write(terminal, run, folder, 1);
        }
        return result.status() == Result.Status.FINISHED ? ExitStatus.SUCCESS : ExitStatus.NOT_MET;
    }
}
