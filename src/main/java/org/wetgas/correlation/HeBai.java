package org.wetgas.correlation;

import org.wetgas.flow.OperatingPoint;
import org.wetgas.flow.Parameter;
import org.wetgas.meter.MeterType;

/** A two-phase mass flow coefficient that is linear in X. Mwinyi's appendix prints it cut off and inverted. */
final class HeBai extends Correlation {
    HeBai() {
        super(
                "he-bai",
                MeterType.VENTURI,
                "(1 + X/sqrt(r))/(1 + X (0.5681/sqrt(r) - 0.1444 Fr - 0.1494))",
                "He and Bai (2014), in " + Rigs.MWINYI + ", appendix",
                Parameter.DENSITY_RATIO.within(0.01, 0.081),
                Rigs.beta(0.6),
                Parameter.PIPE_DIAMETER.within(0.05, 0.2032),
                Parameter.GAS_FROUDE.within(0.6, 4.7),
                Rigs.WET_GAS,
                Rigs.HORIZONTAL);
    }

    @Override
    double phi(OperatingPoint point) {
        double x = point.lockhartMartinelli();
        double root = Math.sqrt(point.densityRatio());
        return ratio(point, 1 + x / root, 1 + x * (0.5681 / root - 0.1444 * point.gasFroude() - 0.1494));
    }
}
