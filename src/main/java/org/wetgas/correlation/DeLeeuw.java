package org.wetgas.correlation;

import org.wetgas.flow.InverseHints;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.flow.Parameter;
import org.wetgas.meter.MeterType;

/** The Chisholm form with an exponent that rises with the Froude number. It steps from 0.41 to 0.408 at Fr = 1.5. */
final class DeLeeuw extends Correlation {
    DeLeeuw() {
        super(
                "de-leeuw",
                MeterType.VENTURI,
                "Chisholm form, n = 0.41 up to Fr 1.5, then 0.606 (1 - exp(-0.746 Fr))",
                "de Leeuw (1997), in " + Rigs.HE,
                Parameter.PRESSURE.within(15e5, 98e5),
                Rigs.beta(0.401),
                Rigs.diameter(0.1016),
                Parameter.GAS_FROUDE.within(0.5, 4.8),
                Parameter.LOCKHART_MARTINELLI.atMost(0.34),
                Rigs.HORIZONTAL);
    }

    @Override
    double phi(OperatingPoint point) {
        return chisholmForm(point, belowStep(point) ? 0.41 : 0.606 * (1 - Math.exp(-0.746 * point.gasFroude())));
    }

    @Override
    public InverseHints hints(OperatingPoint apparent) {
        return stepHints(apparent);
    }
}
