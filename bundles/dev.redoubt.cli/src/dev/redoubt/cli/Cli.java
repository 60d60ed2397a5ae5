package dev.redoubt.cli;

import dev.redoubt.core.Redoubt;
import dev.redoubt.core.diagnostic.BadInputException;
import dev.redoubt.core.diagnostic.Spelling;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code redoubt} command: parses arguments, runs a subcommand and turns every failure into a message. */
@Command(
        name = "redoubt",
        description = "Finds how much redundancy meets a failure target, and what it costs.",
        version = "redoubt " + Redoubt.VERSION,
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        sortOptions = false,
        usageHelpWidth = 100,
        exitCodeListHeading = "%nExit status:%n",
        exitCodeList = {
            "0:success",
            "1:a requirement is unmet or undecided, or an objective cannot be reached",
            "2:bad input",
            "3:an analysis did not finish"
        })
public final class Cli {
    @Option(names = "--debug", scope = ScopeType.INHERIT, description = "Show the stack trace of a failure.")
    private boolean debug;

    private final Terminal terminal;

    private Cli(Terminal terminal) {
        this.terminal = terminal;
    }

    /** Runs one command and returns its exit status. */
    public static int execute(Terminal terminal, String... arguments) {
        Cli cli = new Cli(terminal);
        CommandLine line = new CommandLine(cli);
        List.of(
                        new RunCommand(terminal, cli::trace),
                        new CheckCommand(terminal),
                        new FormatCommand(terminal),
                        new ImportCommand(terminal),
                        new ExportCommand(terminal, cli::trace),
                        new GenerateCommand(terminal),
                        FitCommand.of(terminal),
                        new IdeCommand(),
                        new LspCommand(),
                        new CompletionCommand(line))
                .forEach(line::addSubcommand);
        line.setOut(terminal.out())
                .setErr(terminal.err())
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler((fault, unused) -> cli.badUsage(fault))
                .setExecutionExceptionHandler((fault, command, parsed) -> cli.failure(fault));
        int status;
        try {
            status = line.execute(arguments.length == 0 ? new String[] {"--help"} : arguments);
        } catch (OutOfMemoryError | StackOverflowError e) {
            status = cli.failure(e);
        }
        if (terminal.out().checkError()) {
            terminal.say("redoubt: error: cannot write to standard output");
            status = Math.max(status, ExitStatus.BAD_INPUT);
        }
        terminal.err().flush();
        return arguments.length == 0 ? ExitStatus.BAD_INPUT : status;
    }

    private int badUsage(ParameterException fault) {
        String command = fault.getCommandLine().getCommandSpec().qualifiedName();
        String hint = "";
        if (fault instanceof UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            Set<String> known =
                    new TreeSet<>(fault.getCommandLine().getSubcommands().keySet());
            known.addAll(fault.getCommandLine().getCommandSpec().optionsMap().keySet());
            hint = Spelling.suggestion(unmatched.getUnmatched().get(0), known);
        }
        terminal.say(command + ": error: " + fault.getMessage() + hint);
        terminal.say("See '" + command + " --help'.");
        return ExitStatus.BAD_INPUT;
    }

    private int failure(Throwable fault) {
        trace(fault);
        if (fault instanceof BadInputException bad) {
            terminal.show(bad.diagnostics());
            return ExitStatus.BAD_INPUT;
        }
        if (fault instanceof CancellationException) {
            terminal.say("redoubt: stopped");
            return ExitStatus.UNFINISHED;
        }
        terminal.say(
                fault instanceof OutOfMemoryError
                        ? "redoubt: error: out of memory; allow more with, say, REDOUBT_JAVA_OPTIONS=-Xmx8g"
                        : "redoubt: error: stopped on a defect in Redoubt: " + fault + " (--debug shows where)");
        return ExitStatus.UNFINISHED;
    }

    private void trace(Throwable fault) {
        if (debug) {
            fault.printStackTrace(terminal.err());
        }
    }
}
