package org.wetgas.flow;

import org.wetgas.closure.PipeFlow;
import org.wetgas.fluid.Inversion;
import org.wetgas.fluid.MixtureViscosity;
import org.wetgas.fluid.OilAndWater;
import org.wetgas.fluid.SingleLiquid;
import org.wetgas.internal.Checks;
import org.wetgas.meter.Pipe;

/** Reduces a point's liquid to the one liquid that the closures see. */
final class EquivalentLiquid {
    private EquivalentLiquid() {}

    static PipeFlow flow(OperatingPoint point, Inversion inversion, MixtureViscosity law) {
        if (point.isDry()) {
            return flow(point, 0, 0, false);
        }
        if (point.liquid() instanceof OilAndWater mixture) {
            return mixed(point, mixture, inversion, law);
        }
        SingleLiquid liquid = (SingleLiquid) point.liquid();
        return flow(point, liquid.viscosity(), liquid.surfaceTension(), liquid.waterLiquidRatio() == 1);
    }

    private static PipeFlow mixed(
            OperatingPoint point, OilAndWater mixture, Inversion inversion, MixtureViscosity law) {
        double wlr = mixture.waterLiquidRatio();
        double gasVelocity = point.gasSuperficialVelocity();
        boolean water = wlr == 1 || wlr > inversion.waterLiquidRatio(gasVelocity);
        SingleLiquid continuous = water ? mixture.water() : mixture.oil();
        double dispersed = water ? 1 - wlr : wlr;
        if (dispersed == 0) {
            return flow(point, continuous.viscosity(), continuous.surfaceTension(), water);
        }
        double own = continuous.viscosity();
        double other = (water ? mixture.oil() : mixture.water()).viscosity();
        double liquidVelocity = point.liquidSuperficialVelocity();
        Pipe pipe = point.meter().pipe();
        double flux = (point.gasMassRate() + point.liquidMassRate()) / pipe.area();
        double reynolds = flux
                * pipe.diameter()
                * (gasVelocity + liquidVelocity)
                / (gasVelocity * point.gas().viscosity() + liquidVelocity * (own + dispersed * (other - own)));
        double viscosity = law.viscosity(own, other, dispersed, reynolds);
        return flow(point, Checks.positive("viscosity", viscosity, "Pa s"), continuous.surfaceTension(), water);
    }

    private static PipeFlow flow(OperatingPoint point, double viscosity, double surfaceTension, boolean water) {
        Pipe pipe = point.meter().pipe();
        return new PipeFlow(
                pipe.diameter(),
                pipe.sinInclination(),
                point.gas().density(),
                point.gas().viscosity(),
                point.gasSuperficialVelocity(),
                point.liquid().density(),
                viscosity,
                surfaceTension,
                point.liquidSuperficialVelocity(),
                water);
    }
}
