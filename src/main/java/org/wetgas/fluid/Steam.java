package org.wetgas.fluid;

import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.wetgas.internal.Amount;
import org.wetgas.internal.Checks;
import org.wetgas.internal.Numbers;
import org.wetgas.internal.Roots;

/**
 * Saturated steam and its water, from the pressure alone. All values are SI. Immutable.
 *
 * <p>The temperature and both densities are by IAPWS's supplementary release on saturation properties, the
 * viscosities by IAPWS (2008), and the surface tension by IAPWS's equation.
 *
 * @since 0.4
 */
public final class Steam {
    private static final double CRITICAL_TEMPERATURE = 647.096;
    private static final double CRITICAL_PRESSURE = 22.064e6;
    private static final double CRITICAL_DENSITY = 322;

    /** Above this, the two phases are so alike that no meter tells them apart. */
    private static final double HIGHEST_PRESSURE = 21e6;

    // Each is a sum of terms, given by its coefficient and its power of 1 − T/T_c.
    private static final double[][] PRESSURE = {
        {-7.85951783, 1}, {1.84408259, 1.5}, {-11.7866497, 3}, {22.6807411, 3.5}, {-15.9618719, 4}, {1.80122502, 7.5}
    };
    private static final double[][] LIQUID = {
        {1.99274064, 1 / 3.0},
        {1.09965342, 2 / 3.0},
        {-0.510839303, 5 / 3.0},
        {-1.75493479, 16 / 3.0},
        {-45.5170352, 43 / 3.0},
        {-6.7469445e5, 110 / 3.0}
    };
    private static final double[][] VAPOUR = {
        {-2.0315024, 2 / 6.0},
        {-2.6830294, 4 / 6.0},
        {-5.38626492, 8 / 6.0},
        {-17.2991605, 18 / 6.0},
        {-44.7586581, 37 / 6.0},
        {-63.9201063, 71 / 6.0}
    };

    private final double pressure;
    private final double temperature;

    private Steam(double pressure) {
        this.pressure = pressure;
        // ln(p/p_c) = (T_c/T) Σ a (1 − T/T_c)^n, which is nearly straight in T_c/T.
        double wanted = Math.log(pressure / CRITICAL_PRESSURE);
        DoubleUnaryOperator excess = ratio -> ratio * sum(PRESSURE, CRITICAL_TEMPERATURE / ratio) - wanted;
        temperature = CRITICAL_TEMPERATURE / Roots.between(excess, 1, -wanted, 2.4, excess.applyAsDouble(2.4), 1e-13);
    }

    /** At an absolute pressure from 1 kPa to 21 MPa. */
    public static Steam saturatedAt(double pressure) {
        if (!(pressure >= 1e3 && pressure <= HIGHEST_PRESSURE)) {
            throw Checks.outside(Amount.of("pressure", pressure, "Pa"), 1e3, HIGHEST_PRESSURE, ", for saturated steam");
        }
        return new Steam(pressure);
    }

    /** The saturation temperature. */
    public double temperature() {
        return temperature;
    }

    /** The steam's density. */
    public double gasDensity() {
        return CRITICAL_DENSITY * Math.exp(sum(VAPOUR, temperature));
    }

    /** The steam's viscosity. */
    public double gasViscosity() {
        return Water.freshViscosity(gasDensity(), temperature);
    }

    /** ρ w²/p of steam that does not condense as it expands. It is our fit to IAPWS-95, and within 0.3 % of that. */
    public double isentropicExponent() {
        double x = Math.cbrt(1 - temperature / CRITICAL_TEMPERATURE);
        return 1.28489 + x * (0.13677 + x * (-2.09802 + x * (4.73579 - 2.81413 * x)));
    }

    /** The water's density. */
    public double liquidDensity() {
        return CRITICAL_DENSITY * (1 + sum(LIQUID, temperature));
    }

    /** The water's viscosity. */
    public double liquidViscosity() {
        return Water.freshViscosity(liquidDensity(), temperature);
    }

    /** Between the steam and the water. */
    public double surfaceTension() {
        return Water.freshTension(temperature);
    }

    private static double sum(double[][] terms, double temperature) {
        double sum = 0;
        for (double[] term : terms) {
            sum += term[0] * Math.pow(1 - temperature / CRITICAL_TEMPERATURE, term[1]);
        }
        return sum;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Steam that && pressure == that.pressure;
    }

    @Override
    public int hashCode() {
        return Double.hashCode(pressure);
    }

    @Override
    public String toString() {
        return "saturated steam at " + Numbers.brief(pressure, "Pa");
    }
}
