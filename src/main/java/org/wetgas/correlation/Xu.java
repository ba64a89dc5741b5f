package org.wetgas.correlation;

import org.wetgas.flow.OperatingPoint;
import org.wetgas.flow.Parameter;
import org.wetgas.meter.MeterType;

/** The Chisholm form with a log-Gaussian exponent, for an upward Venturi with a long throat. */
final class Xu extends Correlation {
    Xu() {
        super(
                "xu",
                MeterType.VENTURI,
                "Chisholm form, n log-Gaussian in Fr and r",
                "Xu et al. (2012), in " + Rigs.MWINYI + ", appendix",
                Parameter.PRESSURE.within(2.6e5, 8.6e5),
                Rigs.beta(0.45),
                Rigs.diameter(0.05),
                Parameter.GAS_SUPERFICIAL_VELOCITY.within(11.3, 17),
                Parameter.LOCKHART_MARTINELLI.within(0.07, 0.36),
                Rigs.UPWARD);
    }

    @Override
    double phi(OperatingPoint point) {
        double froude = Math.log(point.gasFroude() / 1.9897702) / 1.8384189;
        double density = Math.log(point.densityRatio() / 0.087328207) / 7.4636959;
        return chisholmForm(point, 0.47359213 * Math.exp(-0.5 * (froude * froude + density * density)));
    }
}
