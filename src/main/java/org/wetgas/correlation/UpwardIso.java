package org.wetgas.correlation;

import java.util.OptionalDouble;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.flow.Parameter;
import org.wetgas.flow.Range;
import org.wetgas.meter.Meter;
import org.wetgas.meter.MeterType;
import org.wetgas.meter.Venturi;

/**
 * ISO/TR 11583 with an exponent refitted for upward flow, which depends on the density ratio alone. The source gives
 * only the exponent; keeping ISO's wet discharge coefficient is our reading.
 */
abstract class UpwardIso extends Correlation {
    UpwardIso(String name, String exponent, String source, Range densityRatio) {
        super(
                name,
                MeterType.VENTURI,
                "Chisholm form, n = " + exponent + ", with ISO's wet discharge coefficient",
                source,
                densityRatio,
                Rigs.beta(0.6),
                Rigs.diameter(0.1),
                Parameter.GAS_FROUDE.within(1.5, 5.5),
                Rigs.WET_GAS,
                Rigs.UPWARD);
    }

    @Override
    final OptionalDouble wetCoefficient(OperatingPoint point) {
        return IsoVenturi.coefficient(point);
    }

    @Override
    final boolean worksOn(Meter meter) {
        return meter instanceof Venturi;
    }
}
