package org.wetgas.correlation;

import java.util.List;
import java.util.OptionalDouble;
import org.wetgas.flow.InverseHints;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.meter.MeterType;

/**
 * φ² = 1 + (2.229 + 0.108 Fr')(2.141 + 3.723 r)/α − 6.089 α², with Armand's void fraction α from the quality and Fr'
 * the Froude number of the uncorrected rate. So a reading is corrected without iteration, and a prediction, where
 * Fr' = φ Fr, solves a quadratic. As printed it falls below 1 for X under about 0.05.
 */
final class PanQuality extends Correlation {
    PanQuality() {
        super(
                "pan-quality",
                MeterType.VENTURI,
                "from the quality and the uncorrected Fr, without iteration",
                "Pan et al. (2019), Eq. 15 and 16",
                Pan.rig());
    }

    @Override
    double phi(OperatingPoint point) {
        double half = perFroude(point) * point.gasFroude() / 2;
        return half + Math.sqrt(half * half + atRest(point));
    }

    /** The paper's direct correction. It is exact when the liquid is known as a ratio, and a first guess otherwise. */
    @Override
    public InverseHints hints(OperatingPoint apparent) {
        double squared = atRest(apparent) + perFroude(apparent) * apparent.gasFroude();
        return apparent.isDry() || squared <= 0
                ? InverseHints.NONE
                : new InverseHints(OptionalDouble.of(apparent.gasMassRate() / Math.sqrt(squared)), List.of(), false);
    }

    private static double atRest(OperatingPoint point) {
        double alpha = voidFraction(point);
        return 1 + 2.229 / 0.108 * perFroude(point) - 6.089 * alpha * alpha;
    }

    private static double perFroude(OperatingPoint point) {
        return 0.108 * (2.141 + 3.723 * point.densityRatio()) / voidFraction(point);
    }

    private static double voidFraction(OperatingPoint point) {
        return (0.833 + 0.167 * point.quality()) * point.gasVolumeFraction();
    }
}
