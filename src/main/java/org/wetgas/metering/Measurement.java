package org.wetgas.metering;

import org.wetgas.flow.OperatingPoint;
import org.wetgas.fluid.Gas;
import org.wetgas.fluid.Liquid;
import org.wetgas.meter.Meter;

/** What a meter read: a differential pressure in Pa, or a vortex meter's volume rate in m³/s. */
public record Measurement(Meter meter, Gas gas, Liquid liquid, double reading) {
    /** The gas rate by the dry meter equation, in kg/s. */
    public double apparentMassRate() {
        return meter.massRate(gas, reading);
    }

    OperatingPoint at(double gasRate, double liquidRate) {
        return new OperatingPoint(meter, gas, liquid, gasRate, liquidRate);
    }
}
