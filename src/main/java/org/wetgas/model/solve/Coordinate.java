package org.wetgas.model.solve;

import org.wetgas.meter.contour.Segment;

/**
 * A coordinate t, from 0 to 1 along a length L of a segment, in which the flow is nearly a polynomial.
 *
 * <pre>
 *   z = L s (1 + k)/(1 + k s)        s = t (1 − b + b t)
 * </pre>
 *
 * The first makes s even in 1/D, with D the hydraulic diameter, so 1 + k is D at the start over D at the end. The second is
 * for liquid that starts almost from rest, whose speed grows as √(z + z₀). With b = 1/(√(z₀/L) + √(1 + z₀/L))², t is even in that root.
 *
 * @param narrowing k
 * @param bend b
 */
record Coordinate(double length, double narrowing, double bend) {
    /** The tip of a body counts as a start from rest, with a z₀ of the length in which it would close this many gaps. */
    private static final double TIP = 0.3;

    /** @param growth 1/z₀, or 0 if nothing starts from rest */
    static Coordinate along(Segment segment, double length, double growth) {
        double gap = segment.from().bore() - segment.from().body();
        double narrowing = gap / (gap + (segment.taper() - segment.bodyTaper()) * length) - 1;
        double bore = segment.from().bore();
        double scaled = (growth + segment.bodyTaper() * gap / (TIP * bore * bore)) * length * (1 + narrowing);
        double root = 1 + Math.sqrt(1 + scaled);
        return new Coordinate(length, narrowing, scaled / (root * root));
    }

    /** z, from the start of the segment. */
    double position(double t) {
        double s = even(t);
        return length * (1 + narrowing) * s * (1 / (1 + narrowing * s));
    }

    /** dz/dt. */
    double stretch(double t) {
        double shrinking = 1 / (1 + narrowing * even(t));
        return length * (1 + narrowing) * (1 - bend + 2 * bend * t) * (shrinking * shrinking);
    }

    private double even(double t) {
        return t * (1 - bend + bend * t);
    }
}
