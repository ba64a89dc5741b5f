package org.wetgas.correlation;

import java.util.List;
import java.util.OptionalDouble;
import org.wetgas.flow.InverseHints;
import org.wetgas.flow.Method;
import org.wetgas.flow.MethodInfo;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.flow.Prediction;
import org.wetgas.meter.MeterType;
import org.wetgas.meter.Orifice;

/** ISO/TR 11583, which has one law for the Venturi and one for the orifice. */
record Iso11583(IsoVenturi venturi, IsoOrifice orifice, MethodInfo info) implements Method {
    Iso11583(IsoVenturi venturi, IsoOrifice orifice) {
        this(venturi, orifice, forBoth(venturi.info()));
    }

    private static MethodInfo forBoth(MethodInfo first) {
        return new MethodInfo(
                first.name(),
                List.of(MeterType.VENTURI, MeterType.ORIFICE),
                first.law(),
                first.source(),
                first.ranges());
    }

    @Override
    public Prediction predict(OperatingPoint point) {
        return part(point).predict(point);
    }

    @Override
    public double reading(OperatingPoint point) {
        return part(point).reading(point);
    }

    @Override
    public OptionalDouble quickOverReading(OperatingPoint point) {
        return part(point).quickOverReading(point);
    }

    @Override
    public InverseHints hints(OperatingPoint apparent) {
        return part(apparent).hints(apparent);
    }

    private Correlation part(OperatingPoint point) {
        return point.meter() instanceof Orifice ? orifice : venturi;
    }

    @Override
    public MethodInfo info(MeterType meter) {
        return (meter == MeterType.ORIFICE ? orifice : venturi).info();
    }

    @Override
    public String toString() {
        return IsoVenturi.NAME;
    }
}
