package org.wetgas.metering.fit;

/**
 * One measurement that a fit is to match.
 *
 * @param row the test point that it belongs to. A cross-validation leaves out whole rows
 * @param kind the name of what was measured
 * @param uncertainty its standard uncertainty, or 0 if none is stated
 * @param relative whether its error, and that uncertainty, are shares of the value
 */
public record Observation(int row, String kind, double measured, double uncertainty, boolean relative) {
    /** A relative one is taken over the mean of the two. Over the measurement alone, noise would pull a fit down. */
    double residual(double predicted) {
        return (predicted - measured) / (relative ? (Math.abs(predicted) + Math.abs(measured)) / 2 : 1);
    }
}
