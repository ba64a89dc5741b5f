package org.wetgas.app.point;

import java.util.function.DoubleSupplier;

/** Some {@link SurrogateOutput}s of one point: either known beforehand, or noted as they are worked out. */
@SuppressWarnings("EnumOrdinal") // The ordinals are the outputs of a surrogate, which is never stored.
final class SurrogateOutputs {
    private static final double[] UNKNOWN =
            SurrogateOutput.ALL.stream().mapToDouble(output -> Double.NaN).toArray();

    /** Knows none, and notes none. */
    static final SurrogateOutputs NONE = known(UNKNOWN);

    private final double[] values;
    private final boolean noting;

    private SurrogateOutputs(double[] values, boolean noting) {
        this.values = values;
        this.noting = noting;
    }

    /** In the order of {@link SurrogateOutput#ALL}, with NaN for each that is not known. */
    static SurrogateOutputs known(double[] values) {
        return new SurrogateOutputs(values, false);
    }

    static SurrogateOutputs noting() {
        return new SurrogateOutputs(UNKNOWN.clone(), true);
    }

    boolean isNoting() {
        return noting;
    }

    /** As {@link #known} takes them. */
    double[] values() {
        return values;
    }

    boolean knows(SurrogateOutput output) {
        return !noting && !Double.isNaN(values[output.ordinal()]);
    }

    /** One that it knows. */
    double get(SurrogateOutput output) {
        return values[output.ordinal()];
    }

    /** As it is known, or else as it is worked out. */
    double get(SurrogateOutput output, DoubleSupplier work) {
        return knows(output) ? get(output) : note(output, work.getAsDouble());
    }

    /** Returns the value. NaN forgets the output. */
    double note(SurrogateOutput output, double value) {
        if (noting) {
            values[output.ordinal()] = value;
        }
        return value;
    }
}
