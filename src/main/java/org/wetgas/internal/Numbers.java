package org.wetgas.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Numbers for people to read. */
public final class Numbers {
    private Numbers() {}

    /** Five significant digits. */
    public static String brief(double value) {
        return rounded(value, 5);
    }

    /** Five significant digits and a unit, which may be empty. */
    public static String brief(double value, String unit) {
        return unit.isEmpty() ? brief(value) : brief(value) + " " + unit;
    }

    /** Five significant digits, with commas between the thousands from 10,000 up, and never an exponent there. */
    public static String grouped(double value) {
        return Math.abs(value) >= 10_000 && Double.isFinite(value)
                ? String.format(Locale.ROOT, "%,.0f", new BigDecimal(value, new MathContext(5)))
                : brief(value);
    }

    /** At most this many significant digits, with an exponent only for very large or small values. */
    public static String rounded(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal number = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
        int exponent = number.precision() - number.scale() - 1;
        return exponent >= -4 && exponent < 9
                ? number.toPlainString()
                : number.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    /** A fraction as a percentage with a fixed number of decimals. */
    public static String percent(double fraction, int decimals) {
        return new BigDecimal(100 * fraction)
                        .setScale(decimals, RoundingMode.HALF_EVEN)
                        .toPlainString() + " %";
    }
}
