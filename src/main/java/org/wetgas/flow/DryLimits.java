package org.wetgas.flow;

import java.util.List;
import org.wetgas.meter.Cone;
import org.wetgas.meter.DpMeter;
import org.wetgas.meter.Orifice;
import org.wetgas.meter.Venturi;

/** The limits of the ISO 5167 equations, which every method for a differential-pressure meter rests on. */
final class DryLimits {
    private static final String STANDARD = "ISO 5167";
    private static final Range VENTURI = Parameter.BETA.within(0.3, 0.75);
    private static final Range ORIFICE = Parameter.BETA.within(0.1, 0.75);
    private static final Range CONE = Parameter.BETA.within(0.45, 0.75);

    private DryLimits() {}

    static void check(DpMeter meter, OperatingPoint point, double reading, List<Warning> warnings) {
        double limit = point.gas().pressure() / 4;
        if (reading > limit) {
            warnings.add(Warning.outside(STANDARD, "dp", reading, "Pa", 0, limit));
        }
        if (meter.calibratedCoefficient().isPresent()) {
            return;
        }
        Range beta = meter instanceof Venturi ? VENTURI : meter instanceof Cone ? CONE : ORIFICE;
        if (!beta.contains(meter.beta())) {
            warnings.add(Warning.outside(STANDARD, "beta", meter.beta(), "", beta.min(), beta.max()));
        }
        if (meter instanceof Orifice) {
            double reynolds = 4
                    * point.gasMassRate()
                    / (Math.PI * meter.pipe().diameter() * point.gas().viscosity());
            if (reynolds < 5000) {
                warnings.add(Warning.outside(STANDARD, "gas_reynolds", reynolds, "", 5000, Double.POSITIVE_INFINITY));
            }
        }
    }
}
