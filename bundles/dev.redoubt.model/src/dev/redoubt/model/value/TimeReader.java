package dev.redoubt.model.value;

import dev.redoubt.core.diagnostic.BadInputException;
import dev.redoubt.core.diagnostic.Spelling;
import dev.redoubt.core.distribution.Constant;
import dev.redoubt.core.distribution.Distribution;
import dev.redoubt.core.distribution.Form;
import dev.redoubt.core.distribution.Mixture;
import dev.redoubt.core.distribution.Times;
import dev.redoubt.core.table.TableFile;
import dev.redoubt.core.table.TraceFile;
import dev.redoubt.core.units.Dimension;
import dev.redoubt.core.units.Unit;
import dev.redoubt.core.units.Units;
import dev.redoubt.model.Argument;
import dev.redoubt.model.DistributedTime;
import dev.redoubt.model.EmpiricalTime;
import dev.redoubt.model.FixedTime;
import dev.redoubt.model.FunctionCall;
import dev.redoubt.model.MixedTime;
import dev.redoubt.model.RandomTime;
import dev.redoubt.model.RedoubtPackage;
import dev.redoubt.model.TimeSource;
import dev.redoubt.model.Trace;
import dev.redoubt.model.check.Code;
import dev.redoubt.model.check.Findings;
import dev.redoubt.model.check.Limits;
import dev.redoubt.model.file.DataFiles;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads distributions and traces. Each method gives nothing if its input is absent, or wrong and then reported. */
public final class TimeReader {
    private final Amounts amounts;
    private final DataFiles files;
    private final Findings findings;

    private final Dimension dimension;

    public TimeReader(Amounts amounts, DataFiles files, Findings findings) {
        this(amounts, files, findings, Dimension.TIME);
    }

    private TimeReader(Amounts amounts, DataFiles files, Findings findings, Dimension dimension) {
        this.dimension = dimension;
        this.amounts = amounts;
        this.files = files;
        this.findings = findings;
    }

    /** A reader for distributions of something other than time. */
    public TimeReader in(Dimension other) {
        return new TimeReader(amounts, files, findings, other);
    }

    /** A sequence of times that are not all zero. */
    public Optional<Times> times(@Nullable TimeSource source, String what) {
        Optional<Times> times = source instanceof Trace trace
                ? trace(trace).map(Times.class::cast)
                : distribution((RandomTime) source, what).map(Times.Drawn::new);
        if (source != null && times.isPresent() && times.get().mean() < 1 / Limits.MAGNITUDE) {
            findings.add(Code.OUT_OF_RANGE, source, what + " must be more than 0 on average");
            return Optional.empty();
        }
        return times;
    }

    /** A time that is not always zero. */
    public Optional<Distribution> positive(RandomTime time, String what) {
        return times(time, what).map(drawn -> ((Times.Drawn) drawn).distribution());
    }

    /** A time that gets summed or averaged, so that intervals rest on its variance. */
    public Optional<Distribution> distribution(@Nullable RandomTime time, String what) {
        Optional<Distribution> found = failureTime(time, what);
        if (time != null && found.isPresent() && !Double.isFinite(found.get().variance())) {
            findings.add(
                    Code.BAD_DISTRIBUTION,
                    time,
                    what + " needs a finite variance, which a Pareto time has if its shape is above 2");
            return Optional.empty();
        }
        return found;
    }

    /** A time whose tail may be of any weight. */
    public Optional<Distribution> failureTime(@Nullable RandomTime time, String what) {
        if (time instanceof MixedTime mixed) {
            return mixture(mixed, what);
        }
        if (time instanceof EmpiricalTime empirical) {
            return trace(empirical.getTrace()).map(Times.Replayed::shuffled);
        }
        if (time instanceof DistributedTime distributed) {
            return family(distributed);
        }
        if (!(time instanceof FixedTime fixed)) {
            return Optional.empty();
        }
        if (fixed.getValue() instanceof FunctionCall call && Form.families().contains(call.getFunction())) {
            findings.add(Code.BAD_DISTRIBUTION, call, usage(call.getFunction()));
            return Optional.empty();
        }
        return amounts.read(fixed.getValue(), dimension, what).map(value -> new Constant(value.value()));
    }

    private Optional<Distribution> mixture(MixedTime mixed, String what) {
        List<Distribution> parts = mixed.getParts().stream()
                .flatMap(part -> failureTime(part.getTime(), what).stream())
                .toList();
        List<Optional<Double>> given = mixed.getParts().stream()
                .map(part -> amounts.fraction(part.getShare(), "a share"))
                .toList();
        return Shares.of(given, mixed, "a mixture", findings)
                .filter(shares -> shares.size() == parts.size())
                .map(shares -> new Mixture(IntStream.range(0, parts.size())
                        .mapToObj(i -> new Mixture.Part(shares.get(i), parts.get(i)))
                        .toList()));
    }

    private Optional<Distribution> family(DistributedTime time) {
        String family = time.getFamily();
        if (!Form.families().contains(family)) {

            findings.add(
                    Code.UNKNOWN_NAME,
                    time,
                    RedoubtPackage.Literals.DISTRIBUTED_TIME__FAMILY,
                    "unknown distribution '" + family + "'"
                            + Spelling.suggestion(family, Form.families(), "there are"));
            return Optional.empty();
        }
        List<String> keys = time.getArguments().stream().map(Argument::getKey).toList();
        Optional<Form> form = Form.of(family).stream()
                .filter(each -> each.names().size() == keys.size() && keys.containsAll(each.names()))
                .findFirst();
        if (form.isEmpty()) {
            findings.add(Code.BAD_DISTRIBUTION, time, usage(family));
            return Optional.empty();
        }
        double[] values = form.get().arguments().stream()
                .mapToDouble(argument -> amounts.nonNegative(
                        time.getArguments().get(keys.indexOf(argument.name())).getValue(),
                        new Dimension(
                                dimension.time() * argument.dimension().time(),
                                dimension.data() * argument.dimension().time()),
                        "the " + argument.name(),
                        Double.NaN))
                .toArray();
        try {
            return DoubleStream.of(values).anyMatch(Double::isNaN)
                    ? Optional.empty()
                    : Optional.of(form.get().maker().apply(values));
        } catch (IllegalArgumentException e) {
            findings.add(Code.BAD_DISTRIBUTION, time, String.valueOf(e.getMessage()));
            return Optional.empty();
        }
    }

    private static String usage(String family) {
        return Form.of(family).stream()
                .map(form -> family + "(" + String.join(": ..., ", form.names()) + ": ...)")
                .collect(Collectors.joining(" or ", "write ", ""));
    }

    private Optional<Times.Replayed> trace(Trace trace) {
        if (dimension.equals(Dimension.TIME)) {
            amounts.noteTimes(trace, trace.getUnit() != null, "the trace");
        } else if (!dimension.isNone() || trace.getUnit() != null) {
            findings.add(
                    Code.WRONG_DIMENSION,
                    trace,
                    "a trace holds times or plain numbers, and this must be " + dimension.description());
            return Optional.empty();
        }
        Optional<Unit> unit = trace.getUnit() == null ? Optional.of(Unit.NONE) : Units.ofTime(trace.getUnit());
        if (unit.isEmpty()) {
            findings.add(Code.UNKNOWN_UNIT, trace, "'" + trace.getUnit() + "' is not a unit of time");
            return Optional.empty();
        }
        try {
            TableFile file = files.read(trace, trace.getPath(), Optional.ofNullable(trace.getSheet()));
            return Optional.of(
                    new Times.Replayed(TraceFile.read(file, Optional.ofNullable(trace.getColumn()), unit.get())));
        } catch (BadInputException e) {
            findings.add(Code.BAD_TRACE, trace, RedoubtPackage.Literals.TRACE__PATH, DataFiles.describe(e));
            return Optional.empty();
        }
    }
}
