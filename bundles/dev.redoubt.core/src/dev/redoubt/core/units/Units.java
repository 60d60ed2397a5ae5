package dev.redoubt.core.units;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The units that models may use. */
public final class Units {
    private static final Map<String, Unit> BY_SYMBOL = catalogue();

    private Units() {}

    /** The unit with a symbol, alone ({@code ms}) or over a time ({@code /h}, {@code Mbit/s}). */
    public static Optional<Unit> parse(String symbol) {
        int slash = symbol.indexOf('/');
        if (slash < 0) {
            return Optional.ofNullable(BY_SYMBOL.get(symbol));
        }
        Unit above = slash == 0 ? Unit.NONE : BY_SYMBOL.get(symbol.substring(0, slash));
        Unit below = BY_SYMBOL.get(symbol.substring(slash + 1));
        return above == null || below == null || !below.dimension().equals(Dimension.TIME)
                ? Optional.empty()
                : Optional.of(above.per(below));
    }

    /** The unit of time with a symbol. */
    public static Optional<Unit> ofTime(String symbol) {
        return parse(symbol).filter(unit -> unit.dimension().equals(Dimension.TIME));
    }

    /** The unit of time that people mean by a word in any case, such as {@code Hours} or {@code msec}. */
    public static Optional<Unit> ofTimeNamed(String word) {
        String lower = word.toLowerCase(Locale.ROOT);
        return ofTime(
                switch (lower) {
                    case "nsec", "nsecs", "nanos", "nanosecond", "nanoseconds" -> "ns";
                    case "usec", "usecs", "micros", "microsecond", "microseconds" -> "us";
                    case "msec", "msecs", "millis", "millisecond", "milliseconds" -> "ms";
                    case "sec", "secs", "second", "seconds" -> "s";
                    case "mins", "minute", "minutes" -> "min";
                    case "hr", "hrs", "hour", "hours" -> "h";
                    case "day", "days" -> "d";
                    case "yr", "yrs", "year", "years" -> "y";
                    default -> lower;
                });
    }

    /** The symbols that stand alone or before a slash. */
    public static Set<String> symbols() {
        return Collections.unmodifiableSet(BY_SYMBOL.keySet());
    }

    /** The unit in which people would write a value of this size. Rates are per hour, as is usual in the field. */
    public static Unit natural(Dimension dimension, double value) {
        List<String> choices = List.of();
        if (dimension.equals(Dimension.TIME)) {
            choices = value == 0 ? List.of("s") : List.of("ns", "us", "ms", "s", "h");
        } else if (dimension.equals(Dimension.RATE)) {
            choices = List.of("/h");
        } else if (dimension.equals(Dimension.DATA)) {
            choices = List.of("B", "kB", "MB", "GB");
        } else if (dimension.equals(Dimension.BANDWIDTH)) {
            choices = List.of("bit/s", "kbit/s", "Mbit/s", "Gbit/s");
        }
        Unit best = Unit.base(dimension);
        for (int i = 0; i < choices.size(); i++) {
            Unit unit = parse(choices.get(i)).orElseThrow();
            if (i == 0 || unit.fromBase(Math.abs(value)) >= 1) {
                best = unit;
            }
        }
        return best;
    }

    private static Map<String, Unit> catalogue() {
        Map<String, Unit> units = new LinkedHashMap<>();
        add(units, Dimension.TIME, "s=1 ms=1e-3 us=1e-6 \u00B5s=1e-6 \u03BCs=1e-6 ns=1e-9");
        add(units, Dimension.TIME, "min=60 h=3600 d=86400 y=31536000");
        add(units, Dimension.RATE, "Hz=1 kHz=1e3 MHz=1e6 GHz=1e9");
        add(units, Dimension.DATA, "B=1 kB=1e3 MB=1e6 GB=1e9 TB=1e12 KiB=1024 MiB=1048576 GiB=1073741824");
        add(units, Dimension.DATA, "bit=0.125 kbit=125 Mbit=125e3 Gbit=125e6");
        add(units, Dimension.BANDWIDTH, "bps=0.125 kbps=125 Mbps=125e3 Gbps=125e6");
        BigDecimal oncePerBillionHours = BigDecimal.ONE.divide(new BigDecimal("3600e9"), MathContext.DECIMAL128);
        units.put("FIT", new Unit("FIT", Dimension.RATE, oncePerBillionHours));
        units.put("%", Unit.PERCENT);
        return units;
    }

    private static void add(Map<String, Unit> units, Dimension dimension, String definitions) {
        for (String definition : definitions.split(" ", -1)) {
            String[] parts = definition.split("=", -1);
            units.put(parts[0], new Unit(parts[0], dimension, new BigDecimal(parts[1])));
        }
    }
}
