package org.wetgas.correlation;

import org.wetgas.flow.OperatingPoint;
import org.wetgas.flow.Parameter;
import org.wetgas.meter.MeterType;

/** A blockage factor in the quality x. The source's range starts at x = 0.0061, but the fit has a pole at 0.053. */
final class SmithLeang extends Correlation {
    SmithLeang() {
        super(
                "smith-leang",
                MeterType.ORIFICE,
                "1/(0.637 + 0.4211 x - 0.00183/x^2)",
                "Smith and Leang, in " + Rigs.HE,
                Parameter.PRESSURE.within(0.827e5, 40.3e5),
                Parameter.BETA.within(0.1875, 0.8303),
                Parameter.PIPE_DIAMETER.within(0.00635, 0.168),
                Parameter.QUALITY.within(0.1, 0.9672),
                Rigs.HORIZONTAL);
    }

    @Override
    double phi(OperatingPoint point) {
        double x = point.quality();
        return ratio(point, 1, 0.637 + 0.4211 * x - 0.00183 / (x * x));
    }
}
