package dev.redoubt.core.text;

import java.math.BigDecimal;
import java.math.MathContext;

/** Writes numbers the same way in every locale, and the way the language reads them: 31.5, 1200, 4.1e-8. */
public final class Numbers {
    private Numbers() {}

    /** Text that reads back as exactly this number. */
    public static String exact(double value) {
        return Double.isFinite(value) ? write(BigDecimal.valueOf(value)) : Double.toString(value);
    }

    /** The number to the given count of significant digits, for people to read. */
    public static String rounded(double value, int digits) {
        return Double.isFinite(value)
                ? write(BigDecimal.valueOf(value).round(new MathContext(digits)))
                : Double.toString(value);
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
