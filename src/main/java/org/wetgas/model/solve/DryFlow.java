package org.wetgas.model.solve;

import static org.wetgas.internal.Constants.GRAVITY;

import java.util.OptionalDouble;
import org.wetgas.fluid.Gas;
import org.wetgas.meter.contour.Contour;
import org.wetgas.meter.contour.Segment;

/**
 * The drop in pressure of the gas alone, without a march. Its momentum balance integrates to Bernoulli's equation,
 *
 * <pre>
 *   ∫ dp/ρ + (u² − u₁²)/2 + g z sin θ + ∫ ½ f u² (P/A) dz = 0
 * </pre>
 *
 * with P the perimeter of the walls. The friction is a small term, so a few of Gauss's points in each segment give it.
 */
final class DryFlow {
    /** In pipe diameters. Over a longer way the friction is no longer small. */
    private static final double LONGEST = 10;

    private static final double USUAL_FRICTION = 0.003;

    // Below these, the first guess at ln(ρ₁/ρ) will do: for the friction at one place, and for the drop itself.
    private static final double ROUGHLY = 0.02;
    private static final double EXACTLY = 2e-5;

    // Pairs of a place and a weight, on a length of 1.
    private static final double[] MIDDLE = {0.5, 1};
    private static final double[] FOUR_POINTS = {
        0.06943184420297371, 0.17392742256872692, 0.33000947820757187, 0.32607257743127305,
        0.6699905217924281, 0.32607257743127305, 0.9305681557970263, 0.17392742256872692
    };

    private final SectionState section;
    private final Closures closures;
    private final Gas gas;
    private final double kappa;
    private final double volumeRate;
    private final double gravity;

    /** ρ₁/p₁. */
    private final double perHead;

    /** The friction so far less u₁²/2, in J/kg. */
    private double spent;

    /** f (ρ₁/ρ)² at the last point. */
    private double friction;

    DryFlow(SectionState section, Closures closures) {
        this.section = section;
        this.closures = closures;
        gas = section.gas();
        kappa = gas.isentropicExponent();
        volumeRate = section.gasMassRate() / gas.density();
        gravity = GRAVITY * section.pipe().sinInclination();
        perHead = gas.density() / gas.pressure();
    }

    /** To the low tap, in Pa. Empty where that needs a march: after a divergent or a long pipe, and if the gas chokes. */
    OptionalDouble drop(Contour contour) {
        if (contour.lowTap() > LONGEST * section.pipe().diameter()) {
            return OptionalDouble.empty();
        }
        double area = section.pipe().area();
        double speed = volumeRate / area;
        section.atInlet(0, 0, 1, speed);
        spent = -0.5 * speed * speed;
        friction = USUAL_FRICTION;
        for (Segment segment : contour.segments()) {
            if (segment.from().position() < contour.lowTap()) {
                if (segment.widens() || !cross(segment)) {
                    return OptionalDouble.empty();
                }
                area = segment.to().area();
            }
        }
        double log = logVolume(volumeRate / area, spent + gravity * contour.lowTap(), EXACTLY);
        return Double.isNaN(log) ? OptionalDouble.empty() : OptionalDouble.of(dropAt(log));
    }

    private boolean cross(Segment segment) {
        Coordinate along = Coordinate.along(segment, segment.length(), 0);
        double[] points = segment.narrows() ? FOUR_POINTS : MIDDLE;
        double taper = segment.taper();
        double bodyTaper = segment.bodyTaper();
        double fluxFactor = section.gasMassRate() / gas.viscosity();
        section.taper = segment.meanTaper();
        for (int i = 0; i < points.length; i += 2) {
            double z = along.position(points[i]);
            double bore = segment.from().bore() + taper * z;
            double body = segment.from().body() + bodyTaper * z;
            double perArea = 4 / (Math.PI * (bore * bore - body * body));
            double walls =
                    (segment.to().freeOutside() ? 0 : bore) + (segment.to().freeInside() ? 0 : body);
            double speed = volumeRate * perArea;
            double perFriction =
                    0.5 * speed * speed * Math.PI * walls * perArea * along.stretch(points[i]) * points[i + 1];

            section.position = segment.from().position() + z;
            double log = logVolume(speed, spent + 0.5 * perFriction * friction + gravity * section.position, ROUGHLY);
            if (Double.isNaN(log)) {
                return false;
            }
            double volume = 1 + log * grown(log);
            if (closures.hasOutsideLaw) {
                section.bore = bore;
                section.pressure = gas.pressure() - dropAt(log);
                section.gasDensity = gas.density() / volume;
                section.gasVelocity = speed * volume;
            }
            double perGap = 0.25 * Math.PI * (bore + body) * perArea;
            friction = volume
                    * volume
                    * closures.gasFactor(
                            fluxFactor * perArea * (bore - body), section.pipe().roughness() * perGap);
            spent += perFriction * friction;
        }
        return true;
    }

    /**
     * w = ln(ρ₁/ρ), where gas that did not expand would have this speed u₀; NaN if it chokes. Bernoulli's equation is then
     *
     * <pre>
     *   κ (1 − exp(−(κ − 1) w))/(κ − 1) = (ρ₁/p₁) (u₀² exp(2w)/2 + rest)
     * </pre>
     *
     * Newton's steps start from the root of its quadratic part.
     */
    private double logVolume(double speed, double rest, double small) {
        double flux = perHead * speed * speed;
        double unexpanded = 0.5 * flux + perHead * rest;
        double linear = kappa - flux;
        double bend = 2 * kappa * (kappa - 1) + 4 * flux;
        double log = 2 * unexpanded / (linear + Math.sqrt(Math.max(0, linear * linear - bend * unexpanded)));
        for (int i = 0; i < 30 && linear > 0; i++) {
            if (Math.abs(log) < small) {
                return log;
            }
            double work = log * grown((1 - kappa) * log);
            double swelling = log * grown(2 * log);
            double slope = linear - kappa * (kappa - 1) * work - 2 * flux * swelling;
            double step = (unexpanded + flux * swelling - kappa * work) / slope;
            log += step;
            if (!(slope > 0)) {
                break;
            }
            if (Math.abs(step) < 1e-4 * slope * Math.abs(log)) {
                return log;
            }
        }
        return Double.NaN;
    }

    private double dropAt(double logVolume) {
        return gas.pressure() * kappa * logVolume * grown(-kappa * logVolume);
    }

    /** (eˣ − 1)/x. The series is good to 1e-9 as far as it is used, and has no cancellation. */
    private static double grown(double x) {
        if (Math.abs(x) > 0.2) {
            return (Math.exp(x) - 1) / x;
        }
        double x2 = x * x;
        return (1 + 0.5 * x)
                + x2 * ((1.0 / 6 + x * (1.0 / 24)) + x2 * (1.0 / 120 + x * (1.0 / 720) + x2 * (1.0 / 5040)));
    }
}
