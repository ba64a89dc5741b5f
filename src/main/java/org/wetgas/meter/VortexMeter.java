package org.wetgas.meter;

import org.wetgas.fluid.Gas;
import org.wetgas.internal.Checks;

/**
 * A vortex meter, which reads the actual volume rate.
 *
 * @param bluffBodyRatio the width of the bluff body over the pipe diameter
 */
public record VortexMeter(Pipe pipe, double bluffBodyRatio) implements Meter {
    public VortexMeter {
        Checks.between("bluff_body_ratio", bluffBodyRatio, "", 0.05, 0.6);
    }

    /** A meter whose bluff body is 0.28 of the pipe diameter wide. */
    public static VortexMeter of(Pipe pipe) {
        return new VortexMeter(pipe, 0.28);
    }

    @Override
    public MeterType type() {
        return MeterType.VORTEX;
    }

    @Override
    public double massRate(Gas gas, double reading) {
        return Checks.notNegative("vortex_volume_rate", reading, "m3/s") * gas.density();
    }

    @Override
    public double reading(Gas gas, double massRate) {
        return Checks.notNegative("gas_mass_rate", massRate, "kg/s") / gas.density();
    }
}
