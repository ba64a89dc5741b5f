package org.wetgas.internal;

/**
 * x^a for one fixed exponent, and the logarithm, good to 1e-12 and several times quicker than {@link Math#pow}. The
 * argument is split as 2^e m (1 + t), with m one of 128 mantissas and |t| below 1/256, which a short series covers.
 */
public final class Power {
    private static final int MANTISSAS = 128;

    /** Binary exponents from −64 to 63 are tabulated; others go to {@link Math}. */
    private static final int EXPONENTS = 128;

    private static final int LOWEST_BIASED = 1023 - EXPONENTS / 2;
    private static final double LN2 = Math.log(2);
    private static final double[] RECIPROCALS = new double[MANTISSAS];
    private static final double[] LOGARITHMS = new double[MANTISSAS];

    static {
        for (int i = 0; i < MANTISSAS; i++) {
            RECIPROCALS[i] = 1 / mantissa(i);
            LOGARITHMS[i] = Math.log(mantissa(i));
        }
    }

    public static final Power CUBE_ROOT = new Power(1.0 / 3);

    private final double a;
    private final double second;
    private final double third;
    private final double fourth;
    private final double[] table = new double[EXPONENTS + MANTISSAS];

    public Power(double exponent) {
        a = exponent;
        second = a * (a - 1) / 2;
        third = second * (a - 2) / 3;
        fourth = third * (a - 3) / 4;
        for (int i = 0; i < EXPONENTS; i++) {
            table[i] = Math.pow(2, a * (i + LOWEST_BIASED - 1023));
        }
        for (int i = 0; i < MANTISSAS; i++) {
            table[EXPONENTS + i] = Math.pow(mantissa(i), a);
        }
    }

    public double of(double x) {
        long bits = Double.doubleToRawLongBits(x);
        int e = (int) (bits >>> 52) - LOWEST_BIASED;
        if (e < 0 || e >= EXPONENTS) {
            return Math.pow(x, a);
        }
        double t = remainder(bits);
        double t2 = t * t;
        return table[e] * table[EXPONENTS + index(bits)] * (1 + a * t + t2 * (second + third * t + fourth * t2));
    }

    /** The natural logarithm, with an absolute error below 1e-12. */
    public static double log(double x) {
        long bits = Double.doubleToRawLongBits(x);
        int e = (int) (bits >>> 52);
        if (e == 0 || e >= 2047) {
            return Math.log(x);
        }
        double t = remainder(bits);
        double t2 = t * t;
        return (e - 1023) * LN2 + LOGARITHMS[index(bits)] + t + t2 * (t * (1.0 / 3) - 0.5 - 0.25 * t2);
    }

    private static double mantissa(int index) {
        return 1 + (index + 0.5) / MANTISSAS;
    }

    private static int index(long bits) {
        return (int) (bits >>> 45) & (MANTISSAS - 1);
    }

    private static double remainder(long bits) {
        return Double.longBitsToDouble((bits & 0xFFFFFFFFFFFFFL) | 0x3FF0000000000000L) * RECIPROCALS[index(bits)] - 1;
    }
}
