package dev.redoubt.cli;

import dev.redoubt.core.format.Numbers;
import dev.redoubt.core.growth.FailureHistory;
import dev.redoubt.core.growth.GrowthModel;
import dev.redoubt.core.growth.GrowthQuestion;
import dev.redoubt.core.growth.GrowthQuestion.Estimator;
import dev.redoubt.core.result.Result;
import dev.redoubt.core.table.FileUnit;
import dev.redoubt.core.table.ReadOptions;
import dev.redoubt.core.table.ReadOptions.Role;
import dev.redoubt.core.table.TableFile;
import dev.redoubt.core.units.Quantity;
import dev.redoubt.core.units.Unit;
import dev.redoubt.driver.OptionErrors;
import dev.redoubt.fitting.Growth;
import dev.redoubt.model.check.Code;
import dev.redoubt.report.TerminalSummary;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "growth", description = "Fit models of software reliability growth to the failures seen in testing.")
final class FitGrowthCommand implements Callable<Integer> {
    private static final double SHORTEST = 1e-20;

    @Mixin
    private DataOptions options = new DataOptions();

    @Option(
            names = "--interval",
            paramLabel = "COLUMN",
            description = "The heading of the times between failures, or of the periods' lengths.")
    private @Nullable String interval;

    @Option(names = "--count", paramLabel = "COLUMN", description = "The heading of each period's failures, or none.")
    private @Nullable String count;

    @Option(names = "--total", paramLabel = "COLUMN", description = "The heading of their running total, or none.")
    private @Nullable String total;

    @Option(names = "--tested", paramLabel = "TIME", description = "When observation ended (default: at the last row).")
    private @Nullable String tested;

    @Option(
            names = "--model",
            paramLabel = "NAME",
            description = "The model to answer by, such as goel-okumoto (default: the lowest AIC).")
    private @Nullable String model;

    @Option(
            names = "--method",
            paramLabel = "NAME",
            description = "For an error-removal model: likelihood, leastSquares or moments.")
    private String method = Estimator.LIKELIHOOD.label();

    @Option(
            names = "--mission",
            paramLabel = "TIME",
            description = "The operating time for which to give the reliability.")
    private @Nullable String mission;

    @Option(
            names = "--target-mttf",
            paramLabel = "TIME",
            description = "Give the further testing that this MTTF needs.")
    private @Nullable String targetMttf;

    @Option(
            names = "--target-reliability",
            paramLabel = "R",
            description = "Give the further testing that this reliability over the mission needs.")
    private @Nullable Double targetReliability;

    private final Terminal terminal;

    FitGrowthCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        TableFile file = options.file();
        ReadOptions reading = options.column(Role.INTERVAL, interval)
                .column(Role.COUNT, count)
                .column(Role.TOTAL, total)
                .reading();
        FailureHistory recorded = FailureHistory.read(file, reading, options.unit());
        FileUnit unit = new FileUnit(file, recorded.unit());
        FailureHistory history = time(tested, "--tested", unit)
                .map(end -> recorded.observedUntil(end)
                        .orElseThrow(() -> OptionErrors.of(
                                "--tested",
                                "the data go on until "
                                        + (Numbers.exact(recorded.end()) + " "
                                                        + recorded.unit().symbol())
                                                .strip(),
                                Code.OUT_OF_RANGE)))
                .orElse(recorded);
        Result result =
                ProgressLine.during(terminal, progress -> Growth.study(history, question(unit), Unit.NONE, progress));
        return options.deliver(terminal, file, result, TerminalSummary::render);
    }

    private GrowthQuestion question(FileUnit unit) {
        Optional<GrowthModel> named = Optional.ofNullable(model)
                .map(name -> GrowthModel.named(name)
                        .orElseThrow(() -> OptionErrors.of("--model", GrowthModel.unknown(name), Code.UNKNOWN_NAME)));
        Estimator estimator = Estimator.named(method)
                .orElseThrow(() ->
                        OptionErrors.of("--method", "expected likelihood, leastSquares or moments", Code.UNKNOWN_NAME));
        if (estimator != Estimator.LIKELIHOOD
                && named.filter(GrowthModel::isRemoval).isEmpty()) {
            throw OptionErrors.of(
                    "--method",
                    "this needs an error-removal model, such as --model linear-removal",
                    Code.CONFLICTING_OPTIONS);
        }
        Optional<Double> length = time(mission, "--mission", unit);
        Optional<Double> target = time(targetMttf, "--target-mttf", unit).map(mttf -> 1 / mttf);
        if (targetReliability == null) {
            return new GrowthQuestion(named, estimator, length, target);
        }
        if (target.isPresent() || length.isEmpty()) {
            throw OptionErrors.of(
                    "--target-reliability",
                    "give this with --mission, and without --target-mttf",
                    Code.CONFLICTING_OPTIONS);
        }
        if (!(targetReliability > 0 && targetReliability < 1)) {
            throw OptionErrors.of("--target-reliability", "expected more than 0 and less than 1", Code.OUT_OF_RANGE);
        }
        return new GrowthQuestion(
                named, estimator, length, Optional.of(GrowthQuestion.rateFor(targetReliability, length.get())));
    }

    private static Optional<Double> time(@Nullable String text, String option, FileUnit unit) {
        Optional<Quantity> given = DataOptions.duration(text, option);
        given.ifPresent(time -> OptionErrors.requireRange(option, time.value(), SHORTEST, 1 / SHORTEST));
        return given.map(time -> unit.amount(time, option));
    }
}
