package org.wetgas.correlation;

import java.util.Set;
import org.wetgas.closure.PipeFlow;
import org.wetgas.flow.InverseHints;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.flow.Parameter;
import org.wetgas.flow.Trait;
import org.wetgas.meter.Meter;
import org.wetgas.meter.MeterType;
import org.wetgas.meter.VortexMeter;
import org.wetgas.model.FlowModel;
import org.wetgas.model.InletState;

/**
 * A vortex meter senses the velocity of the core, which the film narrows and the droplets swell: Zhang and Li's
 * Q_g = u_c A_c − Q_d, with their power-law profile between the bluff body and the mean.
 *
 * <p>Their own laws for the droplets and the void fraction are unphysical (docs/reference/methods.md), so film and droplets are
 * those of the published flow model. The profile factor is taken over its dry value, which the meter factor holds.
 */
final class Zhang extends Correlation {
    Zhang() {
        super(
                "zhang",
                MeterType.VORTEX,
                "the core's velocity, with film and droplets from the wegmove inlet",
                "Zhang and Li (2023), section 3.1",
                Parameter.PRESSURE.within(2e5, 5e5),
                Rigs.diameter(0.05),
                Parameter.GAS_SUPERFICIAL_VELOCITY.within(11.3, 18.4),
                Parameter.LIQUID_SUPERFICIAL_VELOCITY.atMost(0.09),
                Rigs.HORIZONTAL);
    }

    @Override
    double phi(OperatingPoint point) {
        InletState inlet = FlowModel.wegmove().inlet(point);
        PipeFlow flow = inlet.flow();
        double gas = point.gasVolumeFraction();
        double droplets = inlet.entrainedFraction() * (1 - gas);
        double wetReynolds = flow.diameter()
                * inlet.gasVelocity()
                * (gas * flow.gasDensity() + droplets * flow.liquidDensity())
                / (gas * flow.gasViscosity() + droplets * flow.liquidViscosity());
        double dryReynolds = flow.diameter() * flow.gasVelocity() * flow.gasDensity() / flow.gasViscosity();
        double width = ((VortexMeter) point.meter()).bluffBodyRatio();
        return inlet.gasVelocity()
                / flow.gasVelocity()
                * meanOverSensed(dryReynolds, width)
                / meanOverSensed(wetReynolds, width);
    }

    /** Their Eq. 13 and 14. */
    private static double meanOverSensed(double reynolds, double bluffBodyRatio) {
        double n = 0.314 * Math.pow(reynolds, -0.077);
        return 2 / (n + 2) * Math.pow(bluffBodyRatio, -n);
    }

    @Override
    public InverseHints hints(OperatingPoint apparent) {
        return FlowModel.wegmove().hints(apparent);
    }

    @Override
    boolean worksOn(Meter meter) {
        return meter instanceof VortexMeter;
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.NEEDS_DETAIL);
    }
}
