package org.wetgas.meter;

import static org.wetgas.internal.Constants.GRAVITY;

import java.util.OptionalDouble;
import org.wetgas.fluid.Gas;
import org.wetgas.internal.Checks;

/** A classical Venturi tube of ISO 5167-4. Without a calibrated C it is taken as machined, with C = 0.995. */
public final class Venturi extends DpMeter {
    private final double convergentAngle;
    private final double convergentLength;
    private final double upstreamTapDistance;
    private final double throatTapDistance;
    private final OptionalDouble impulseLineDensity;

    private Venturi(
            Pipe pipe,
            double beta,
            OptionalDouble coefficient,
            double convergentAngle,
            double upstreamTapDistance,
            double throatTapDistance,
            OptionalDouble impulseLineDensity) {
        super(pipe, beta, coefficient);
        double diameter = pipe.diameter();
        this.convergentAngle = Checks.between("convergent_angle", convergentAngle, "deg", 2, 90);
        this.convergentLength = diameter * (1 - beta) / (2 * Math.tan(Math.toRadians(convergentAngle / 2)));
        this.upstreamTapDistance = Checks.between("upstream_tap_distance", upstreamTapDistance, "m", 0, 20 * diameter);
        this.throatTapDistance = Checks.between("throat_tap_distance", throatTapDistance, "m", 0, 20 * diameter);
        this.impulseLineDensity = impulseLineDensity;
    }

    /** The standard tube: a 21° convergent, one tap D/2 before it and one d/2 into the throat, gas in the lines. */
    public static Venturi of(Pipe pipe, double beta) {
        double half = pipe.diameter() / 2;
        return new Venturi(pipe, beta, OptionalDouble.empty(), 21, half, beta * half, OptionalDouble.empty());
    }

    /** With a calibrated dry-gas C. The standard gives 0.984 for a cast tube and 0.985 for a rough-welded one. */
    public Venturi withDischargeCoefficient(double value) {
        return new Venturi(
                pipe(),
                beta(),
                OptionalDouble.of(value),
                convergentAngle,
                upstreamTapDistance,
                throatTapDistance,
                impulseLineDensity);
    }

    /** With the convergent's included angle in degrees. */
    public Venturi withConvergentAngle(double degrees) {
        return new Venturi(
                pipe(),
                beta(),
                calibratedCoefficient(),
                degrees,
                upstreamTapDistance,
                throatTapDistance,
                impulseLineDensity);
    }

    /** With the distances in m from the upstream tap to the convergent, and from the throat entry to its tap. */
    public Venturi withTapDistances(double upstream, double throat) {
        return new Venturi(
                pipe(), beta(), calibratedCoefficient(), convergentAngle, upstream, throat, impulseLineDensity);
    }

    /** With the density in kg/m³ of what fills the impulse lines. */
    public Venturi withImpulseLineDensity(double density) {
        OptionalDouble checked = OptionalDouble.of(Checks.notNegative("impulse_line_density", density, "kg/m3"));
        return new Venturi(
                pipe(),
                beta(),
                calibratedCoefficient(),
                convergentAngle,
                upstreamTapDistance,
                throatTapDistance,
                checked);
    }

    @Override
    public MeterType type() {
        return MeterType.VENTURI;
    }

    public double throatDiameter() {
        return beta() * pipe().diameter();
    }

    public double convergentAngle() {
        return convergentAngle;
    }

    public double convergentLength() {
        return convergentLength;
    }

    public double upstreamTapDistance() {
        return upstreamTapDistance;
    }

    public double throatTapDistance() {
        return throatTapDistance;
    }

    /** How far the throat tap lies above the upstream tap, in m. */
    public double tapRise() {
        return (upstreamTapDistance + convergentLength + throatTapDistance) * pipe().sinInclination();
    }

    /** The weight in Pa of the column in the impulse lines: the transmitter reads p1 − p2 less this. */
    public double impulseLineHead(Gas gas) {
        return impulseLineDensity.orElse(gas.density()) * GRAVITY * tapRise();
    }

    @Override
    public double readingAtRest(Gas gas) {
        return gas.density() * GRAVITY * tapRise() - impulseLineHead(gas);
    }

    @Override
    double standardCoefficient(Gas gas, double massRate) {
        return 0.995;
    }

    /** The isentropic ε, written so that its limits at κ = 1 and Δp = 0 hold without cancellation. */
    @Override
    double expansibility(double x, double kappa) {
        if (x == 0) {
            return 1;
        }
        // log1p and expm1 are several times slower than log and exp, so they are kept for where they are needed.
        double logRatio = x < 1e-3 ? Math.log1p(-x) : Math.log(1 - x);
        double exponent = (kappa - 1) / kappa * logRatio;
        double growth = exponent > -1e-3 ? Math.expm1(exponent) : Math.exp(exponent) - 1;
        double work = -logRatio / x * (exponent == 0 ? 1 : growth / exponent);
        double densityRatio = (1 - x) / (1 + growth);
        double squared = densityRatio * densityRatio;
        return Math.sqrt(squared * work * (1 - beta4()) / (1 - beta4() * squared));
    }
}
