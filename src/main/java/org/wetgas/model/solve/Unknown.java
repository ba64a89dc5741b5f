package org.wetgas.model.solve;

/** One unknown through an {@link AdamsStep}. Its slopes are along the segment's {@link Coordinate}. */
class Unknown {
    /** At the newest place. */
    double value;

    // The divided differences of its slope at the last places.
    double f0;
    double f1;
    double f2;
    double f3;

    // At the end of the step that is being tried: as predicted, and then as corrected.
    double next;
    double nextSlope;

    void start(double startValue, double slope) {
        value = startValue;
        next = startValue;
        f0 = slope;
        f1 = 0;
        f2 = 0;
        f3 = 0;
    }

    /** The first step has only one slope to go by. It takes that to grow by this share for each unit of the coordinate. */
    final void expect(double growth) {
        f1 = f0 * growth;
    }

    final double predict(StepHistory at) {
        nextSlope = (f0 + at.h * f1) + (at.second * f2 + at.third * f3);
        next = (value + at.h * f0) + at.w1 * f1 + (at.w2 * f2 + at.w3 * f3);
        return next;
    }

    /** From the slope at the end of the step. Returns the correction, which estimates the predictor's error. */
    final double correct(StepHistory at, double slope) {
        double change = at.gain * (slope - nextSlope);
        next += change;
        nextSlope = slope;
        return change;
    }

    /** Makes the end of the step the newest place, and returns the value there. */
    double accept(StepHistory at) {
        double first = (nextSlope - f0) * at.per1;
        double second = (first - f1) * at.per2;
        f3 = (second - f2) * at.per3;
        f2 = second;
        f1 = first;
        f0 = nextSlope;
        value = next;
        return value;
    }
}
