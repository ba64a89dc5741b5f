package org.wetgas.correlation;

import org.wetgas.flow.OperatingPoint;
import org.wetgas.flow.Parameter;
import org.wetgas.meter.MeterType;

/**
 * A rational fit in X and Fr whose coefficients are quadratics in the density ratio. It has poles outside its range.
 */
final class Steven extends Correlation {
    Steven() {
        super(
                "steven",
                MeterType.VENTURI,
                "(1 + A X + B Fr)/(1 + C X + D Fr), A to D quadratics in r",
                "Steven (2002), in " + Rigs.MWINYI + ", appendix",
                Parameter.PRESSURE.within(20e5, 60e5),
                Rigs.beta(0.55),
                Rigs.diameter(0.1524),
                Parameter.GAS_FROUDE.within(0.4, 4),
                Parameter.LOCKHART_MARTINELLI.atMost(0.32),
                Rigs.HORIZONTAL);
    }

    @Override
    double phi(OperatingPoint point) {
        double r = point.densityRatio();
        double x = point.lockhartMartinelli();
        double froude = point.gasFroude();
        double a = 18.146 + r * (-389.568 + r * 2454.51);
        double b = 0.223 + r * (-8.349 + r * 61.695);
        double c = 11.752 + r * (-272.92 + r * 1722.917);
        double d = 0.195 + r * (-7.679 + r * 57.387);
        return ratio(point, 1 + a * x + b * froude, 1 + c * x + d * froude);
    }
}
