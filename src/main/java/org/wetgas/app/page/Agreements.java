package org.wetgas.app.page;

import java.util.Collections;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.wetgas.NoSolutionException;
import org.wetgas.internal.Numbers;
import org.wetgas.metering.Agreement;

/** How errors in gas rate are tabled and drawn, for calibration and validation alike. */
public final class Agreements {
    public static final List<String> HEADERS = List.of("Bias", "RMS", "Worst", "Within 2 %", "Within 3 %", "Failed");

    private Agreements() {}

    /** The cells under {@link #HEADERS}. */
    public static List<Object> cells(Agreement agreement) {
        boolean any = agreement.failures() < agreement.count();
        return List.of(
                any ? (agreement.bias() >= 0 ? "+" : "") + Numbers.percent(agreement.bias(), 2) : "-",
                any ? Numbers.percent(agreement.rms(), 2) : "-",
                any ? Numbers.percent(agreement.worst(), 1) : "-",
                Numbers.percent(agreement.withinTwoPercent(), 0),
                Numbers.percent(agreement.withinThreePercent(), 0),
                agreement.failures());
    }

    /** Adds the line on which y equals x, over the span of some values. */
    public static Chart withParity(Chart chart, List<Double> values) {
        List<Double> ends = List.of(Collections.min(values), Collections.max(values));
        return chart.add("parity", Chart.Style.GUIDE, ends, ends);
    }

    /** A value, or a gap where the method has no solution. */
    public static double orGap(DoubleSupplier value) {
        try {
            return value.getAsDouble();
        } catch (NoSolutionException e) {
            return Double.NaN;
        }
    }
}
