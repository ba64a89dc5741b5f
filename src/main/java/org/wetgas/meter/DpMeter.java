package org.wetgas.meter;

import static org.wetgas.internal.Numbers.brief;

import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.wetgas.NoSolutionException;
import org.wetgas.fluid.Gas;
import org.wetgas.internal.Amount;
import org.wetgas.internal.Checks;
import org.wetgas.internal.Problem;
import org.wetgas.internal.Roots;
import org.wetgas.meter.contour.HasContour;

/** A differential-pressure meter of ISO 5167: m = C ε (π/4)(βD)² √(2ρΔp/(1 − β⁴)), for Δp up to a quarter of p. */
public abstract sealed class DpMeter extends HasContour implements Meter permits Venturi, Orifice, Cone, ContourMeter {
    private final Pipe pipe;
    private final double beta;
    private final OptionalDouble calibratedCoefficient;
    private final double flowArea;

    DpMeter(Pipe pipe, double beta, OptionalDouble calibratedCoefficient) {
        this.pipe = pipe;
        this.beta = Checks.between("beta", beta, "", 0.05, 0.99);
        this.calibratedCoefficient = calibratedCoefficient;
        if (calibratedCoefficient.isPresent()) {
            Checks.between("discharge_coefficient", calibratedCoefficient.getAsDouble(), "", 0.1, 1.5);
        }
        this.flowArea = pipe.area() * beta * beta / Math.sqrt(1 - beta4());
    }

    @Override
    public final Pipe pipe() {
        return pipe;
    }

    /** The square root of the narrowest flow area over the pipe's. */
    public final double beta() {
        return beta;
    }

    /** The discharge coefficient that the user gave, if any. */
    public final OptionalDouble calibratedCoefficient() {
        return calibratedCoefficient;
    }

    /** C for dry gas at a mass rate: the calibrated one, or else the standard's. */
    public final double dischargeCoefficient(Gas gas, double massRate) {
        return calibratedCoefficient.isPresent()
                ? calibratedCoefficient.getAsDouble()
                : standardCoefficient(gas, massRate);
    }

    /** The expansibility ε at a differential pressure in Pa. */
    public final double expansibility(Gas gas, double dp) {
        if (!(dp >= 0 && dp < gas.pressure())) {
            throw Checks.invalid(
                    "dp",
                    dp,
                    "Pa",
                    "0 or more, and below the pressure of {}",
                    Amount.of("pressure", gas.pressure(), "Pa"));
        }
        return expansibility(dp / gas.pressure(), gas.isentropicExponent());
    }

    /** The mass rate for C = 1, at a differential pressure net of {@link #readingAtRest}. */
    public final double idealMassRate(Gas gas, double dp) {
        return expansibility(gas, dp) * flowArea * Math.sqrt(2 * gas.density() * dp);
    }

    @Override
    public final double massRate(Gas gas, double reading) {
        double rest = readingAtRest(gas);
        if (rest != 0 && reading < rest) {
            throw Checks.invalid(
                    "dp",
                    reading,
                    "Pa",
                    "at least the {} that the impulse lines give at rest",
                    Amount.of("dp", rest, "Pa"));
        }
        double ideal = idealMassRate(gas, reading - rest);
        if (ideal == 0) {
            return 0;
        }
        // An orifice's C falls as the rate rises, so the rate from C at either end bounds the root.
        double first = ideal * dischargeCoefficient(gas, ideal);
        DoubleUnaryOperator excess = m -> m / (ideal * dischargeCoefficient(gas, m)) - 1;
        double second = ideal * dischargeCoefficient(gas, first);
        return first == second
                ? first
                : Roots.between(excess, first, first / second - 1, second, excess.applyAsDouble(second), 1e-14);
    }

    @Override
    public final double reading(Gas gas, double massRate) {
        return Checks.notNegative("gas_mass_rate", massRate, "kg/s") == 0
                ? readingAtRest(gas)
                : reading(gas, massRate, dischargeCoefficient(gas, massRate));
    }

    /** The reading in Pa for a mass rate in kg/s, with this C in place of the meter's own at that rate. */
    public final double reading(Gas gas, double massRate, double coefficient) {
        double flux = Checks.notNegative("gas_mass_rate", massRate, "kg/s")
                / (Checks.positive("discharge_coefficient", coefficient, "") * flowArea);
        double incompressible = flux * flux / (2 * gas.density() * gas.pressure());
        // x ε² is concave in x = Δp/p, so secant steps from below rise to the subsonic root or pass its maximum.
        double x = 0;
        double reached = 0;
        double slope = 1;
        double lastStep = 1;
        for (int i = 0; i < 100 && slope > 0; i++) {
            double step = (incompressible - reached) / slope;
            x += step;
            if (!(x < 1)) {
                break;
            }
            // What is left after a secant step is about the product of the last two.
            if (Math.abs(step) * Math.min(1, 10 * Math.abs(lastStep) / slope) <= 1e-10 * x) {
                return x * gas.pressure() + readingAtRest(gas);
            }
            double epsilon = expansibility(x, gas.isentropicExponent());
            slope = (x * epsilon * epsilon - reached) / step;
            reached = x * epsilon * epsilon;
            lastStep = step;
        }
        throw Problem.about(
                        "",
                        "the meter is choked: no dp passes an apparent gas rate of {} at {}",
                        Amount.of("gas_mass_rate", massRate, "kg/s"),
                        Amount.of("pressure", gas.pressure(), "Pa"))
                .noSolution(NoSolutionException.Reason.CHOKED);
    }

    @Override
    public final String toString() {
        return type() + " of beta " + brief(beta) + " in a " + pipe;
    }

    final double beta4() {
        return beta * beta * beta * beta;
    }

    abstract double standardCoefficient(Gas gas, double massRate);

    /** ε at x = Δp/p. */
    abstract double expansibility(double x, double kappa);

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof DpMeter that
                && type() == that.type()
                && pipe.equals(that.pipe)
                && Double.compare(beta, that.beta) == 0
                && calibratedCoefficient.equals(that.calibratedCoefficient)
                && details().equals(that.details());
    }

    @Override
    public final int hashCode() {
        return Objects.hash(pipe, beta, calibratedCoefficient, details());
    }

    /** What tells two meters of one type, pipe, β and C apart. */
    abstract Object details();
}
