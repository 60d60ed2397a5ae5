package dev.redoubt.core.units;

import java.util.ArrayList;
import java.util.List;

/** The powers of time and of data in a quantity. */
public record Dimension(int time, int data) {
    public static final Dimension NONE = new Dimension(0, 0);
    public static final Dimension TIME = new Dimension(1, 0);
    public static final Dimension RATE = new Dimension(-1, 0);
    public static final Dimension DATA = new Dimension(0, 1);
    public static final Dimension BANDWIDTH = new Dimension(-1, 1);

    public Dimension times(Dimension other) {
        return new Dimension(time + other.time, data + other.data);
    }

    public Dimension over(Dimension other) {
        return new Dimension(time - other.time, data - other.data);
    }

    public boolean isNone() {
        return equals(NONE);
    }

    /** The base unit: {@code s}, {@code 1/s}, {@code B}, {@code B/s} and so on; empty for a plain number. */
    public String symbol() {
        String below = powers(-1);
        String above = powers(1);
        return below.isEmpty() ? above : (above.isEmpty() ? "1" : above) + "/" + below;
    }

    /** The dimension in words, such as "a time". */
    public String description() {
        if (isNone()) {
            return "a plain number";
        }
        if (equals(TIME) || equals(RATE)) {
            return equals(TIME) ? "a time" : "a rate";
        }
        if (equals(DATA) || equals(BANDWIDTH)) {
            return equals(DATA) ? "a data size" : "a bandwidth";
        }
        return "a quantity in " + symbol();
    }

    private String powers(int sign) {
        List<String> factors = new ArrayList<>();
        if (sign * data > 0) {
            factors.add(sign * data == 1 ? "B" : "B^" + sign * data);
        }
        if (sign * time > 0) {
            factors.add(sign * time == 1 ? "s" : "s^" + sign * time);
        }
        return String.join("*", factors);
    }
}
