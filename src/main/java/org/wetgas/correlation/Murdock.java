package org.wetgas.correlation;

import org.wetgas.flow.OperatingPoint;
import org.wetgas.flow.Parameter;
import org.wetgas.flow.Range;
import org.wetgas.meter.MeterType;

/** φ = 1 + M X: Murdock's line for orifices, and its refit for Venturis. */
final class Murdock extends Correlation {
    private final double slope;

    private Murdock(String name, MeterType meter, double slope, String source, Range... ranges) {
        super(name, meter, "1 + " + slope + " X", source, ranges);
        this.slope = slope;
    }

    static Murdock original() {
        return new Murdock(
                "murdock",
                MeterType.ORIFICE,
                1.26,
                "Murdock (1962), in " + Rigs.HE,
                Parameter.PRESSURE.within(1.01e5, 63e5),
                Parameter.BETA.within(0.26, 0.5),
                Parameter.LOCKHART_MARTINELLI.within(0.041, 0.25),
                Rigs.HORIZONTAL);
    }

    /** The source gives one pressure, 45 bar, which is read as give or take a tenth. */
    static Murdock modified() {
        return new Murdock(
                "murdock-modified",
                MeterType.VENTURI,
                1.5,
                "in Pan et al. (2019), Table 1",
                Parameter.PRESSURE.within(40.5e5, 49.5e5),
                Rigs.WET_GAS,
                Rigs.HORIZONTAL);
    }

    @Override
    double phi(OperatingPoint point) {
        return 1 + slope * point.lockhartMartinelli();
    }
}
