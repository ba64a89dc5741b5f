package org.wetgas.app.point;

import java.util.function.DoubleSupplier;

/** Some {@link Figure}s of one point: either known beforehand, or noted as they are worked out. */
@SuppressWarnings("EnumOrdinal") // The ordinals are the outputs of a map, which is never stored.
final class Figures {
    private static final double[] UNKNOWN =
            Figure.ALL.stream().mapToDouble(figure -> Double.NaN).toArray();

    /** Knows none, and notes none. */
    static final Figures NONE = known(UNKNOWN);

    private final double[] values;
    private final boolean noting;

    private Figures(double[] values, boolean noting) {
        this.values = values;
        this.noting = noting;
    }

    /** In the order of {@link Figure#ALL}, with NaN for each that is not known. */
    static Figures known(double[] values) {
        return new Figures(values, false);
    }

    static Figures noting() {
        return new Figures(UNKNOWN.clone(), true);
    }

    boolean isNoting() {
        return noting;
    }

    /** As {@link #known} takes them. */
    double[] values() {
        return values;
    }

    boolean knows(Figure figure) {
        return !noting && !Double.isNaN(values[figure.ordinal()]);
    }

    /** One that it knows. */
    double get(Figure figure) {
        return values[figure.ordinal()];
    }

    /** As it is known, or else as it is worked out. */
    double get(Figure figure, DoubleSupplier work) {
        return knows(figure) ? get(figure) : note(figure, work.getAsDouble());
    }

    /** Returns the value. NaN forgets the figure. */
    double note(Figure figure, double value) {
        if (noting) {
            values[figure.ordinal()] = value;
        }
        return value;
    }
}
