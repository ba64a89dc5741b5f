package org.wetgas.correlation;

import org.wetgas.flow.OperatingPoint;
import org.wetgas.flow.Parameter;

/** Graham et al.'s exponent for an upward Venturi. */
final class Graham extends UpwardIso {
    Graham() {
        super(
                "graham",
                "0.5 - 0.00283 (r^-0.75 - 1)",
                "Graham et al. (2014), in " + Rigs.MWINYI + ", Eq. 54",
                Parameter.DENSITY_RATIO.within(0.023, 0.083));
    }

    @Override
    double phi(OperatingPoint point) {
        double exponent = 0.5 - 0.00283 * (Math.pow(point.densityRatio(), -0.75) - 1);
        // The form is even in n, so a negative exponent, at r below 0.001, would pass for a positive one.
        return exponent < 0 ? 0 : chisholmForm(point, exponent);
    }
}
