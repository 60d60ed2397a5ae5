package dev.redoubt.core.format;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Writes numbers the same way in every locale, and the way the language reads them: 31.5, 1200, 4.1e-8. */
public final class Numbers {
    private Numbers() {}

    /** Text that reads back as exactly this number. */
    public static String exact(double value) {
        String text = Double.toString(value);
        if (!Double.isFinite(value)) {
            return text;
        }
        // Results hold millions of numbers, and most need only trimming.
        int mark = text.indexOf('E');
        if (mark < 0) {
            return value == 0 ? "0" : trimmed(text, text.length());
        }
        return Math.abs(value) < 1 ? trimmed(text, mark) + "e" + text.substring(mark + 1) : write(new BigDecimal(text));
    }

    /** A count in a sentence, with commas between its thousands. */
    public static String count(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    /** The number to the given count of significant digits, for people to read. */
    public static String rounded(double value, int digits) {
        return Double.isFinite(value)
                ? write(BigDecimal.valueOf(value).round(new MathContext(digits)))
                : Double.toString(value);
    }

    /** The start of a text, which has a decimal point, without the zeros at its end. */
    private static String trimmed(String text, int length) {
        int end = length;
        while (text.charAt(end - 1) == '0') {
            end--;
        }
        return text.substring(0, text.charAt(end - 1) == '.' ? end - 1 : end);
    }

    private static String write(BigDecimal value) {
        BigDecimal bare = value.stripTrailingZeros();
        int exponent = bare.precision() - bare.scale() - 1;
        if (exponent >= -3 && exponent < 12) {
            return bare.toPlainString();
        }
        return bare.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }
}
