package org.wetgas.meter;

import org.wetgas.fluid.Gas;

/**
 * A gas meter and its dry-gas equation. Its <i>reading</i> is the transmitter's differential pressure in Pa, or for a
 * vortex meter the actual volume rate in m³/s. Immutable.
 */
public sealed interface Meter permits DpMeter, VortexMeter {
    /** Its kind. */
    MeterType type();

    /** The pipe that it is mounted in. */
    Pipe pipe();

    /** The mass rate in kg/s that the dry-gas equation gives for a reading. */
    double massRate(Gas gas, double reading);

    /** The reading for a mass rate of dry gas in kg/s. */
    double reading(Gas gas, double massRate);

    /** The reading with the pipe full of gas at rest: 0, unless the impulse lines hold something else. */
    default double readingAtRest(Gas gas) {
        return 0;
    }
}
