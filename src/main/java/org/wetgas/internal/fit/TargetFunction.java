package org.wetgas.internal.fit;

import java.util.function.UnaryOperator;

/**
 * A function with several outputs, for a polynomial to follow.
 *
 * @param outputs at a point: NaN for each that it has not there, and none where it has no answer at all
 */
public record TargetFunction(UnaryOperator<double[]> outputs, Tolerance tolerance) {
    /** The error that an output may have where it has some value. */
    public interface Tolerance {
        double of(int output, double value);
    }

    /** The largest of some errors, each in the tolerance of an output that has this value. NaN counts for nothing. */
    public double inTolerances(double[] errors, double[] values) {
        double most = 0;
        for (int i = 0; i < errors.length; i++) {
            if (Math.abs(errors[i]) > 0) {
                most = Math.max(most, Math.abs(errors[i]) / tolerance.of(i, values[i]));
            }
        }
        return most;
    }

    /** With this share of each tolerance. */
    TargetFunction tighter(double share) {
        return new TargetFunction(outputs, (output, value) -> share * tolerance.of(output, value));
    }
}
