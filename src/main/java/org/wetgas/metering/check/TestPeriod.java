package org.wetgas.metering.check;

import static org.wetgas.internal.Constants.DAY;

import org.wetgas.internal.Numbers;
import org.wetgas.internal.Phrase;

/** The flowing rows that are compared with one well test, or with a log's own reference over one day. */
public final class TestPeriod {

    public final LogRow first;

    private final MeanAndDeviation errors = new MeanAndDeviation();
    private final MeanAndDeviation allowed = new MeanAndDeviation();
    private LogRow last;

    TestPeriod(LogRow first) {
        this.first = first;
        last = first;
    }

    boolean takes(LogRow row) {
        return Double.isNaN(first.gasTest())
                ? Math.floorDiv(row.wallMillis(), DAY) == Math.floorDiv(first.wallMillis(), DAY)
                : row.gasTest() == first.gasTest();
    }

    void add(LogRow row) {
        last = row;
        errors.add(row.error());
        allowed.add(row.allowed());
    }

    /** The corrected gas over the test's, less one. */
    public double error() {
        return errors.mean();
    }

    /** At 95 %. Where the gas moved, the test may have seen only a part of the period, so that counts too. */
    public double allowed() {
        return Math.hypot(allowed.mean(), 2 * errors.deviation());
    }

    public boolean disagrees() {
        return Math.abs(error()) > allowed();
    }

    Finding finding() {
        return new Finding(
                Finding.Kind.TEST_DISAGREES,
                first,
                last,
                error(),
                Phrase.of(
                        "the corrected gas is {} the test's, and their uncertainties allow {}. Check the dp transmitter, the meter's"
                                + " bores and the gas's density, and then the test's own gas meter and base conditions",
                        Finding.worded(error(), "above", "below"),
                        Numbers.percent(allowed(), 1)));
    }
}
