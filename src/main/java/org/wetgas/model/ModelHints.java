package org.wetgas.model;

import static org.wetgas.internal.Constants.GRAVITY;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.wetgas.flow.InverseHints;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.fluid.Inversion;
import org.wetgas.internal.Roots;
import org.wetgas.meter.DpMeter;
import org.wetgas.meter.Meter;
import org.wetgas.model.solve.Closures;
import org.wetgas.model.version.ModelSetup;

/** Where the flow model's Δp jumps or turns back as the gas rate changes. */
final class ModelHints {
    private ModelHints() {}

    static InverseHints of(OperatingPoint apparent, ModelSetup setup) {
        if (apparent.isDry()) {
            return InverseHints.NONE;
        }
        Closures closures = setup.closures(apparent);
        List<Double> steps = closures.inversionWidth == 0 ? inversionStep(apparent, closures.inversion) : List.of();
        return new InverseHints(OptionalDouble.empty(), steps, mayTurnBack(apparent, setup, closures));
    }

    /** The gas rate, if there is one within reach, at which the mixture inverts. */
    private static List<Double> inversionStep(OperatingPoint apparent, Inversion inversion) {
        double wlr = apparent.liquid().waterLiquidRatio();
        if (wlr == 0 || wlr == 1) {
            return List.of();
        }
        double velocity = apparent.gasSuperficialVelocity();
        DoubleUnaryOperator margin = share -> inversion.waterLiquidRatio(share * velocity) - wlr;
        double atLow = margin.applyAsDouble(0.1);
        double atHigh = margin.applyAsDouble(1.5);
        return atLow * atHigh < 0
                ? List.of(apparent.gasMassRate() * Roots.between(margin, 0.1, atLow, 1.5, atHigh, 1e-13))
                : List.of();
    }

    /**
     * As the gas slows, more liquid stays between the taps. Its weight, and the force to push it through the throat,
     * can then raise the Δp again, but never far above that of a meter full of liquid. And a very thin film that the gas
     * can barely lift has a thin and a thick state, between which it jumps, unless flooding waves lift it. With those, a trace of liquid
     * never fills a fifth of the meter.
     */
    private static boolean mayTurnBack(OperatingPoint apparent, ModelSetup setup, Closures closures) {
        Meter meter = apparent.meter();
        if (meter.pipe().sinInclination() == 0 || !setup.version.info.meters().contains(meter.type())) {
            return false;
        }
        DpMeter tube = (DpMeter) meter;
        // The place of the low tap does not depend on the rates, and the apparent ones may choke a jet.
        double tapRise = setup.contour(apparent.withRates(0.1 * apparent.gasMassRate(), 0))
                        .lowTap()
                * meter.pipe().sinInclination();
        double froude = apparent.gasFroude();
        double liquidDensity = apparent.liquid().density();
        double areaRatio = tube.beta() * tube.beta();
        double squeeze = 0.5 * (1 / (areaRatio * areaRatio) - 1);
        double gasDp = squeeze
                * apparent.gas().density()
                * apparent.gasSuperficialVelocity()
                * apparent.gasSuperficialVelocity();
        double liquidDp = liquidDensity * GRAVITY * Math.abs(tapRise);
        boolean thin = tapRise > 0 && froude < 1.1 && froude * apparent.lockhartMartinelli() < 0.01;
        if (tapRise < 0 || closures.hasOutsideLaw || closures.waveDrag(1, 1) == 0) {
            return gasDp < 1.5 * liquidDp || thin;
        }
        return gasDp < Math.min(1.5, 0.2 + 30 * apparent.lockhartMartinelli()) * liquidDp;
    }
}
