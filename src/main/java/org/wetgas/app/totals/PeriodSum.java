package org.wetgas.app.totals;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.wetgas.app.time.Stamp;
import org.wetgas.app.vocabulary.Total;

/** One period's amounts, their uncertainties and its times. */
public final class PeriodSum {
    private final Stamp start;
    private final List<Total> amounts;
    private final List<Total> uncertain;

    /** The amounts and then the uncertainties. One that some row lacked is not a number. */
    private final double[] sums;

    private double covered;
    private double missing;
    private double warned;

    /** Whether any row has been counted in it, if only as off stream. */
    private boolean counted;

    PeriodSum(Stamp start, List<Total> amounts, List<Total> uncertain) {
        this.start = start;
        this.amounts = amounts;
        this.uncertain = uncertain;
        this.sums = new double[amounts.size() + uncertain.size()];
    }

    public Stamp start() {
        return start;
    }

    /** In SI. An amount is empty if nothing is known of the period. */
    public OptionalDouble of(Total total) {
        return switch (total) {
            case COVERED_TIME -> OptionalDouble.of(covered);
            case MISSING_TIME -> OptionalDouble.of(missing);
            case WARNING_TIME -> OptionalDouble.of(warned);
            default -> amounts.contains(total) ? at(amounts.indexOf(total)) : OptionalDouble.empty();
        };
    }

    /**
     * The standard uncertainty of an amount in SI; empty unless every row has one. An error of the meter, of a property
     * or of the method is the same from row to row, so the rows' uncertainties add up in full.
     */
    public OptionalDouble uncertaintyOf(Total total) {
        return uncertain.contains(total) ? at(amounts.size() + uncertain.indexOf(total)) : OptionalDouble.empty();
    }

    /** Adds a time of these rates and their uncertainties, or missing time if there are none. */
    void add(double[] rates, double seconds, boolean withWarning) {
        counted = true;
        if (rates.length == 0) {
            missing += seconds;
        } else if (seconds > 0) {
            for (int i = 0; i < sums.length; i++) {
                sums[i] += rates[i] * seconds;
            }
            covered += seconds;
            warned += withWarning ? seconds : 0;
        }
    }

    /** Counts some of its covered time as having a warning. */
    void warn(double seconds) {
        warned = Math.min(covered, warned + seconds);
    }

    void add(PeriodSum other) {
        Arrays.setAll(sums, i -> sums[i] + other.sums[i]);
        counted |= other.counted;
        covered += other.covered;
        missing += other.missing;
        warned += other.warned;
    }

    private OptionalDouble at(int index) {
        return !counted || (covered == 0 && missing > 0) || Double.isNaN(sums[index])
                ? OptionalDouble.empty()
                : OptionalDouble.of(sums[index]);
    }
}
