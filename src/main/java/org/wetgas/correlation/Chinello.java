package org.wetgas.correlation;

import org.wetgas.flow.OperatingPoint;
import org.wetgas.flow.Parameter;

/**
 * Chinello's exponent for an upward Venturi. The source gives no range beyond "low and high pressure", so it takes
 * Graham's rig with the density ratio opened down to that of atmospheric air and water.
 */
final class Chinello extends UpwardIso {
    Chinello() {
        super(
                "chinello",
                "0.65 r^0.097",
                "Chinello (2019), in " + Rigs.MWINYI + ", Eq. 55",
                Parameter.DENSITY_RATIO.within(0.0012, 0.083));
    }

    @Override
    double phi(OperatingPoint point) {
        return chisholmForm(point, 0.65 * Math.pow(point.densityRatio(), 0.097));
    }
}
