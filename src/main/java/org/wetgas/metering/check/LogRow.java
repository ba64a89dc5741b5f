package org.wetgas.metering.check;

/**
 * One corrected row of a log, in SI. What it lacks is NaN.
 *
 * @param offset of the site's clock from UTC, in seconds
 * @param test when the latest well test that gives the liquid began, in milliseconds on the site's clock
 * @param gasTest the same for one that gives the gas
 * @param reading as it was logged: a Δp, a reported rate or a vortex meter's rate
 * @param expectedLoss the permanent loss that the method gives at the corrected rates
 * @param gas 0 if nothing flows
 * @param error the corrected gas over a test's, less one
 * @param allowed the error that their uncertainties allow, at 95 %
 */
public record LogRow(
        long millis,
        int offset,
        double test,
        double gasTest,
        double reading,
        double pressure,
        double temperature,
        double loss,
        double expectedLoss,
        double gas,
        double liquidRatio,
        double waterLiquidRatio,
        double gasDensity,
        double froude,
        double error,
        double allowed) {

    /** Below this Froude number, a reading may be the noise of a shut-in well. */
    private static final double LEAST_FROUDE = 0.2;

    /** From its numbers, in the order of its components. */
    public static LogRow of(long millis, int offset, double[] n) {
        return new LogRow(
                millis, offset, n[0], n[1], n[2], n[3], n[4], n[5], n[6], n[7], n[8], n[9], n[10], n[11], n[12], n[13]);
    }

    public double[] numbers() {
        return new double[] {
            test,
            gasTest,
            reading,
            pressure,
            temperature,
            loss,
            expectedLoss,
            gas,
            liquidRatio,
            waterLiquidRatio,
            gasDensity,
            froude,
            error,
            allowed
        };
    }

    /** Its time on the site's clock. */
    public long wallMillis() {
        return millis + 1000L * offset;
    }

    boolean flows() {
        return froude >= LEAST_FROUDE;
    }

    boolean followsTestOf(LogRow other) {
        return Double.compare(test, other.test) == 0;
    }
}
