package org.wetgas.app.vocabulary;

/** A unit, as the SI value of x of it: scale x + offset. */
public record Unit(double scale, double offset) {
    public static final Unit SI = new Unit(1, 0);

    public double toSi(double value) {
        // Dividing by 1000 is exact where multiplying by 0.001 is not, so "194 mm" is the same number as 0.194.
        double divisor = Math.rint(1 / scale);
        return (scale < 1 && 1 / divisor == scale ? value / divisor : value * scale) + offset;
    }

    public double fromSi(double value) {
        return (value - offset) / scale;
    }
}
