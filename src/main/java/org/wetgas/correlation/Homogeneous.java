package org.wetgas.correlation;

import java.util.List;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.meter.MeterType;

/** Gas and liquid as one fluid, without slip: the Chisholm form with n = 0.5. */
final class Homogeneous extends Correlation {
    Homogeneous() {
        super(
                "homogeneous",
                List.of(MeterType.VENTURI, MeterType.ORIFICE, MeterType.CONE),
                "Chisholm form, n = 0.5",
                "theory: a mist without slip",
                Rigs.WET_GAS);
    }

    @Override
    double phi(OperatingPoint point) {
        return chisholmForm(point, 0.5);
    }
}
