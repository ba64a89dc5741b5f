package org.wetgas.app.study;

import static org.wetgas.internal.Numbers.brief;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.wetgas.app.page.Chart;
import org.wetgas.app.page.ErrorCharts;
import org.wetgas.app.page.Page;
import org.wetgas.app.page.PageTable;
import org.wetgas.app.point.Calculation;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.ResultField;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.fluid.Gas;
import org.wetgas.internal.Numbers;
import org.wetgas.meter.Meter;

/** The part of the hydrostatic study that tilts the meter: how the over-reading goes with the angle, and where it cares. */
final class Mounting {
    private static final double NEGLIGIBLE = 0.01;
    private static final List<Double> ANGLES =
            IntStream.rangeClosed(-90, 90).mapToObj(i -> (double) i).toList();
    private static final List<Double> LISTED = List.of(-90.0, -45.0, 0.0, 15.0, 45.0, 75.0, 89.0, 90.0);
    private static final List<Double> FROUDES = List.of(1.0, 2.0, 3.0, 4.0);
    private static final List<Double> DENSITY_RATIOS = List.of(0.01, 0.03, 0.1, 0.3);

    private final Inputs inputs;
    private final Calculation start;

    private final Meter levelMeter;

    /** For inputs that hold X, whose own calculation in upward flow is {@code start}. */
    Mounting(Inputs inputs, Calculation start) {
        this.inputs = inputs;
        this.start = start;
        // Dry gas at the case's rate, which passes wherever the wet gas did.
        levelMeter = Curves.predict(inputs.with(Quantity.INCLINATION, 0).with(Quantity.LOCKHART_MARTINELLI, 0))
                .point()
                .orElseThrow()
                .meter();
    }

    void addTo(Page page) {
        double own = start.value(ResultField.GAS_FROUDE);
        Chart chart = new Chart(
                "Over-reading against the angle",
                "Inclination, from downward to upward [deg]",
                ResultField.OVER_READING.axis());
        PageTable table = page.chart(chart).table("Degrees", LISTED, "Tilt for 1 %");
        for (double froude : List.of(own / 2, own, 2 * own)) {
            Curves curve = Curves.along(inputs.with(Quantity.GAS_FROUDE, froude), Quantity.INCLINATION, ANGLES);
            List<Double> values = curve.values(ResultField.OVER_READING);
            if (values.stream().noneMatch(Double::isFinite)) {
                continue;
            }
            String name = "Fr " + Numbers.rounded(froude, 3);
            curve.draw(chart, name, ResultField.OVER_READING);
            table.row(
                    name,
                    LISTED.stream().map(angle -> Curves.shown(values.get(ANGLES.indexOf(angle)), 4)),
                    reach(values, 0, 1) + ", " + reach(values, 90, -1));
        }
        PageTable ratios = page.text(
                        "The last column gives two tilts in degrees, from level and from upright. Within them the over-reading changes by less than 1 %."
                                + " The next table shows how much higher the over-reading is upright than level, in per cent, at other density ratios."
                                + " Nothing has been compared in downward flow, between level and upright, or above a density ratio of 0.1.")
                .table("Density ratio", FROUDES.stream().map(froude -> "Fr " + brief(froude)));
        DENSITY_RATIOS.forEach(ratio -> ratios.row(uprightOverLevel(ratio)));
    }

    /** In whole degrees from an angle, one way. */
    private static String reach(List<Double> values, double angle, int way) {
        int from = ANGLES.indexOf(angle);
        int tilt = 0;
        while (tilt < 90 && Math.abs(values.get(from + way * (tilt + 1)) / values.get(from) - 1) < NEGLIGIBLE) {
            tilt++;
        }
        return !Double.isFinite(values.get(from)) ? "-" : tilt == 90 ? "any" : String.valueOf(tilt);
    }

    /** The pressure rises with the density, and the liquid stays as it is. */
    private List<String> uprightOverLevel(double ratio) {
        OperatingPoint own = start.point().orElseThrow();
        List<String> row = new ArrayList<>(List.of(brief(ratio)));
        Gas gas = Gas.of(
                        own.gas().pressure() * ratio / own.densityRatio(),
                        ratio * own.liquid().density())
                .withViscosity(own.gas().viscosity())
                .withIsentropicExponent(own.gas().isentropicExponent());
        OperatingPoint upright = new OperatingPoint(own.meter(), gas, own.liquid(), 1, 0);
        OperatingPoint level = new OperatingPoint(levelMeter, gas, own.liquid(), 1, 0);
        for (double froude : FROUDES) {
            double rate = froude / upright.gasFroude();
            double liquid = rate * own.lockhartMartinelli() / Math.sqrt(ratio);
            double gap = ErrorCharts.orGap(() ->
                    start.method().predict(upright.withRates(rate, liquid)).overReading()
                                    / start.method()
                                            .predict(level.withRates(rate, liquid))
                                            .overReading()
                            - 1);
            row.add(Double.isFinite(gap) ? Numbers.percent(gap, 1).replace(" %", "") : "-");
        }
        return row;
    }
}
