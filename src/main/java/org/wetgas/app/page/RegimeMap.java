package org.wetgas.app.page;

import static org.wetgas.app.vocabulary.Measure.Plain.VELOCITY;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.wetgas.app.vocabulary.Unit;
import org.wetgas.app.vocabulary.Units;
import org.wetgas.closure.FlowRegime;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.fluid.Inversion;
import org.wetgas.fluid.MixtureViscosity;

/**
 * The flow regimes of one pipe and its fluids, as regions with outlines. Each column of gas velocity is scanned for the
 * liquid velocities at which the regime changes, and a band that touches one of its regime in the column before
 * continues that region. Places are shares of the logarithmic axes, from 0 to 1.
 */
final class RegimeMap {
    private static final int COLUMNS = 150;
    private static final int ROWS = 32;

    /** Of a row, which places a boundary to well under a pixel. */
    private static final int HALVINGS = 5;

    private record Band(FlowRegime regime, double x, double low, double high) {}

    private final OperatingPoint point;
    private final DoubleUnaryOperator gas;
    private final DoubleUnaryOperator liquid;

    private RegimeMap(OperatingPoint point, Unit speed) {
        this.point = point;
        gas = axis(0.1, 100, point.gasSuperficialVelocity(), speed);
        liquid = axis(1e-3, 10, point.liquidSuperficialVelocity(), speed);
    }

    static Chart of(OperatingPoint point, Units units) {
        Unit speed = units.forPeople(VELOCITY);
        RegimeMap map = new RegimeMap(point, speed);
        Chart chart = new Chart(
                "Flow regime",
                units.axis("Superficial gas velocity", VELOCITY),
                units.axis("Superficial liquid velocity", VELOCITY));
        for (List<Band> region : map.regions()) {
            List<double[]> outline = outline(region);
            chart.add(
                    region.get(0).regime.toString(),
                    Chart.Style.AREA,
                    Chart.values(outline, at -> speed.fromSi(map.gas.applyAsDouble(at[0]))),
                    Chart.values(outline, at -> speed.fromSi(map.liquid.applyAsDouble(at[1]))));
        }
        return chart.logX()
                .logY()
                .points(
                        "this case",
                        List.of(point),
                        own -> speed.fromSi(own.gasSuperficialVelocity()),
                        own -> speed.fromSi(own.liquidSuperficialVelocity()))
                .caption(
                        "For this pipe, its mounting and these fluids. The flow model is most reliable in annular flow.");
    }

    /** From a place to m/s. Its ends are powers of ten in the unit shown, near the usual ones and clear of the point. */
    private static DoubleUnaryOperator axis(double low, double high, double own, Unit speed) {
        double from =
                Math.min(Math.rint(Math.log10(speed.fromSi(low))), Math.floor(Math.log10(speed.fromSi(own / 1.5))));
        double to = Math.max(
                Math.floor(Math.log10(speed.fromSi(high)) + 1e-9), Math.ceil(Math.log10(speed.fromSi(1.5 * own))));
        return place -> speed.toSi(Math.pow(10, from + (to - from) * place));
    }

    private List<List<Band>> regions() {
        List<List<Band>> regions = new ArrayList<>();
        List<List<Band>> open = new ArrayList<>();
        for (int column = 0; column < COLUMNS; column++) {
            List<List<Band>> continued = new ArrayList<>();
            for (Band band : scan((column + 0.5) / COLUMNS)) {
                Optional<List<Band>> before = open.stream()
                        .filter(region -> touches(region.get(region.size() - 1), band))
                        .findFirst();
                List<Band> region = before.orElseGet(ArrayList::new);
                if (before.isPresent()) {
                    open.remove(region);
                } else {
                    regions.add(region);
                }
                region.add(band);
                continued.add(region);
            }
            open = continued;
        }
        return regions;
    }

    private static boolean touches(Band one, Band other) {
        return one.regime == other.regime && one.low < other.high && other.low < one.high;
    }

    private List<Band> scan(double x) {
        List<Band> stretches = new ArrayList<>();
        FlowRegime regime = at(x, 0);
        double start = 0;
        for (int row = 1; row <= ROWS; row++) {
            double high = (double) row / ROWS;
            FlowRegime next = at(x, high);
            if (next != regime) {
                double low = high - 1.0 / ROWS;
                for (int i = 0; i < HALVINGS; i++) {
                    double middle = (low + high) / 2;
                    boolean below = at(x, middle) == regime;
                    low = below ? middle : low;
                    high = below ? high : middle;
                }
                stretches.add(new Band(regime, x, start, high));
                start = high;
                regime = next;
            }
        }
        stretches.add(new Band(regime, x, start, 1));
        return stretches;
    }

    private FlowRegime at(double x, double y) {
        return FlowRegime.of(point.withRates(
                        point.gasMassRate() * gas.applyAsDouble(x) / point.gasSuperficialVelocity(),
                        point.liquidMassRate() * liquid.applyAsDouble(y) / point.liquidSuperficialVelocity())
                .pipeFlow(Inversion.odozi(), MixtureViscosity.brinkman()));
    }

    /** Along the top and back along the bottom, with half a column more at each end. */
    private static List<double[]> outline(List<Band> region) {
        List<Band> wide = Stream.of(
                        Stream.of(moved(region.get(0), -0.5)),
                        region.stream(),
                        Stream.of(moved(region.get(region.size() - 1), 0.5)))
                .flatMap(each -> each)
                .toList();
        List<double[]> outline = new ArrayList<>();
        wide.forEach(band -> outline.add(new double[] {band.x, band.high}));
        for (int i = wide.size() - 1; i >= 0; i--) {
            outline.add(new double[] {wide.get(i).x, wide.get(i).low});
        }
        return outline;
    }

    private static Band moved(Band band, double columns) {
        return new Band(band.regime, band.x + columns / COLUMNS, band.low, band.high);
    }
}
