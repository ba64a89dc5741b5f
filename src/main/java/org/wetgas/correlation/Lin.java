package org.wetgas.correlation;

import org.wetgas.flow.OperatingPoint;
import org.wetgas.flow.Parameter;
import org.wetgas.meter.MeterType;

/** Murdock's line with a slope that is a polynomial in the density ratio. */
final class Lin extends Correlation {
    Lin() {
        super(
                "lin",
                MeterType.ORIFICE,
                "1 + theta(r) X, theta a quintic in r",
                "Lin (1982), in " + Rigs.HE,
                Parameter.DENSITY_RATIO.within(0.00455, 0.328),
                Parameter.BETA.within(0.312, 0.625),
                Rigs.HORIZONTAL);
    }

    @Override
    double phi(OperatingPoint point) {
        double r = point.densityRatio();
        double slope = 1.48625 + r * (-9.26541 + r * (44.6954 + r * (-60.615 + r * (-5.12966 + r * 26.5743))));
        return 1 + slope * point.lockhartMartinelli();
    }
}
