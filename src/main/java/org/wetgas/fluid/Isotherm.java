package org.wetgas.fluid;

import java.util.function.DoubleUnaryOperator;
import org.wetgas.internal.Amount;
import org.wetgas.internal.Checks;
import org.wetgas.internal.Roots;

/**
 * One isotherm of a Benedict-Webb-Rubin equation of state in the reduced density x:
 * Z = 1 + b x + c x² + d x⁵ + e x² (β + γ x²) exp(−γ x²).
 */
record Isotherm(double b, double c, double d, double e, double beta, double gamma) {
    /** Z where Z x equals the reduced density of the ideal gas. */
    double compressibility(double idealDensity) {
        DoubleUnaryOperator excess = x -> z(x) * x / idealDensity - 1;
        double high = idealDensity;
        while (excess.applyAsDouble(high) < 0) {
            high *= 1.5;
        }
        return z(Roots.between(excess, 0, -1, high, excess.applyAsDouble(high), 1e-13));
    }

    /** Refuses a state too near the critical point, or too dense, for these equations. */
    static void requireGas(double pressure, double temperature, double criticalTemperature) {
        String otherwise = " for the density to be computed; otherwise give gas_density";
        // Near one atmosphere, as at standard conditions, the gas is almost ideal even below its critical point.
        double lowest = (pressure <= 2e5 ? 0.9 : 1.1) * criticalTemperature;
        if (!(temperature >= lowest && temperature <= 3000)) {
            throw Checks.outside(Amount.of("temperature", temperature, "K"), lowest, 3000, otherwise);
        }
        if (!(pressure > 0 && pressure <= 1e8)) {
            throw Checks.invalid(
                    "pressure", pressure, "Pa", "above 0 and at most {}" + otherwise, Amount.of("pressure", 1e8, "Pa"));
        }
    }

    private double z(double x) {
        double x2 = x * x;
        return 1 + b * x + c * x2 + d * x2 * x2 * x + e * x2 * (beta + gamma * x2) * Math.exp(-gamma * x2);
    }
}
