package org.wetgas.app.validation;

import org.wetgas.closure.Entrainment;
import org.wetgas.closure.Wetting;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.meter.Pipe;
import org.wetgas.model.FlowModel;

/** Plain estimates of a pipe flow, which a model should match before it is believed. */
final class Baselines {
    /** A level layer with no droplets, whose surface has three times the dry wall's friction. */
    static final FlowModel FLAT_LAYER = FlowModel.wegmove().toBuilder()
            .entrainment(Entrainment.fixed(0))
            .wetting(Wetting.layerToRing(100))
            .interfacialShear((thickness, reynolds, dry) -> 3)
            .build();

    private Baselines() {}

    /** Müller-Steinhagen and Heck's frictional gradient, in Pa/m. */
    static double mshGradient(OperatingPoint point) {
        Pipe pipe = point.meter().pipe();
        double flux = (point.gasMassRate() + point.liquidMassRate()) / pipe.area();
        double x = point.quality();
        double asLiquid = alone(
                flux,
                pipe.diameter(),
                point.liquid().density(),
                FLAT_LAYER.pipeFlow(point).liquidViscosity());
        double asGas =
                alone(flux, pipe.diameter(), point.gas().density(), point.gas().viscosity());
        return (asLiquid + 2 * (asGas - asLiquid) * x) * Math.cbrt(1 - x) + asGas * x * x * x;
    }

    private static double alone(double flux, double diameter, double density, double viscosity) {
        double reynolds = flux * diameter / viscosity;
        return (reynolds < 1187 ? 64 / reynolds : 0.3164 * Math.pow(reynolds, -0.25))
                * flux
                * flux
                / (2 * density * diameter);
    }
}
