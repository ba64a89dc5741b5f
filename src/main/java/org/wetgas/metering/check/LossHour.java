package org.wetgas.metering.check;

import static org.wetgas.internal.Constants.HOUR;

/** The flowing rows of one hour, or one row of a slower log, with their measured and expected loss. */
public final class LossHour {
    /** A change of density moves a model's error in the loss about this much, beside one of Froude number. */
    private static final double DENSITY_WEIGHT = 0.6;

    public final LogRow first;

    LogRow last;

    /** The logarithm of the measured loss over the expected one that this meter has at this flow, as it was learnt. */
    double offset = Double.NaN;

    private double measured;
    private double expected;
    private double froude;
    private int rows;

    LossHour(LogRow first) {
        this.first = first;
        last = first;
    }

    boolean takes(LogRow row) {
        return row.followsTestOf(first) && Math.floorDiv(row.millis(), HOUR) == Math.floorDiv(first.millis(), HOUR);
    }

    void add(LogRow row) {
        last = row;
        measured += row.loss();
        expected += row.expectedLoss();
        froude += row.froude();
        rows++;
    }

    /** In Pa. */
    public double measured() {
        return measured / rows;
    }

    /** In Pa: the method's, with the meter's offset. */
    public double expected() {
        return expected / rows * Math.exp(offset);
    }

    double froude() {
        return froude / rows;
    }

    /** The logarithm of the measured loss over the method's. */
    double residual() {
        return Math.log(measured / expected);
    }

    /** What is left of that beyond the meter's offset. */
    double deviation() {
        return residual() - offset;
    }

    /** How far the flow is from another's, as a logarithm. */
    double distance(LossHour other) {
        return Math.abs(Math.log(froude() / other.froude()))
                + DENSITY_WEIGHT * Math.abs(Math.log(first.gasDensity() / other.first.gasDensity()));
    }
}
