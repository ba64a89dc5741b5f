package org.wetgas.internal;

import java.util.function.DoubleSupplier;

/** Some {@link Figure}s of one point: either known beforehand, or noted as they are worked out. */
@SuppressWarnings("EnumOrdinal") // The ordinals are the outputs of a map, which is never stored.
public final class Figures {
    private static final double[] UNKNOWN =
            Figure.ALL.stream().mapToDouble(figure -> Double.NaN).toArray();

    /** Knows none, and notes none. */
    public static final Figures NONE = known(UNKNOWN);

    private final double[] values;
    private final boolean noting;

    private Figures(double[] values, boolean noting) {
        this.values = values;
        this.noting = noting;
    }

    /** In the order of {@link Figure#ALL}, with NaN for each that is not known. */
    public static Figures known(double[] values) {
        return new Figures(values, false);
    }

    public static Figures noting() {
        return new Figures(UNKNOWN.clone(), true);
    }

    public boolean isNoting() {
        return noting;
    }

    /** As {@link #known} takes them. */
    public double[] values() {
        return values;
    }

    public boolean knows(Figure figure) {
        return !noting && !Double.isNaN(values[figure.ordinal()]);
    }

    /** One that it knows. */
    public double get(Figure figure) {
        return values[figure.ordinal()];
    }

    /** As it is known, or else as it is worked out. */
    public double get(Figure figure, DoubleSupplier work) {
        return knows(figure) ? get(figure) : note(figure, work.getAsDouble());
    }

    /** Returns the value. NaN forgets the figure. */
    public double note(Figure figure, double value) {
        if (noting) {
            values[figure.ordinal()] = value;
        }
        return value;
    }

    public void noteAll(Figures other) {
        for (Figure figure : Figure.ALL) {
            if (other.knows(figure)) {
                note(figure, other.get(figure));
            }
        }
    }

    /** A model's prediction of this reading at a point, from these figures in place of its own work. */
    public <P, R> R estimate(Estimating<P, R> model, P point, double reading) {
        return model.estimate(point, reading, this);
    }

    /** Those behind a prediction, as far as they have been worked out; none if it is near something that they do not show. */
    public static <P, R> Figures of(Estimating<P, R> model, R prediction) {
        return model.figuresOf(prediction);
    }
}
