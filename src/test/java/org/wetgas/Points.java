package org.wetgas;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.wetgas.app.validation.Envelope;
import org.wetgas.flow.Method;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.fluid.Gas;
import org.wetgas.fluid.Liquid;
import org.wetgas.fluid.SingleLiquid;
import org.wetgas.meter.Meter;
import org.wetgas.meter.Pipe;
import org.wetgas.meter.Venturi;
import org.wetgas.metering.Measurement;

/** Operating points that several tests share. */
public final class Points {
    public static final SingleLiquid OIL =
            SingleLiquid.oil(800).withViscosity(1.9e-3).withSurfaceTension(0.026);
    public static final SingleLiquid WATER =
            SingleLiquid.water(998).withViscosity(1e-3).withSurfaceTension(0.07);

    private Points() {}

    public static OperatingPoint at(Meter meter, Gas gas, Liquid liquid, double froude, double x) {
        OperatingPoint unit = new OperatingPoint(meter, gas, liquid, 1, 0);
        double rate = froude / unit.gasFroude();
        return unit.withRates(rate, rate * x / Math.sqrt(unit.densityRatio()));
    }

    /** Nitrogen at 20 °C, taken as ideal. */
    public static Gas nitrogen(double pressure) {
        return Gas.of(pressure, pressure / 87_000).withViscosity(1.85e-5).withIsentropicExponent(1.4);
    }

    public static Venturi venturi(double diameter, double beta, double inclination) {
        return Venturi.of(Pipe.of(diameter).withInclination(inclination), beta);
    }

    /** Points of the ISO, Graham and Pan envelopes: mist, thick films and upward flow. */
    public static List<OperatingPoint> envelopes(int each, long seed) {
        return Stream.of(Envelope.ISO, Envelope.GRAHAM, Envelope.PAN)
                .flatMap(envelope -> envelope.sample(each, seed).stream())
                .toList();
    }

    /** The same flow through the same Venturi, with a divergent of 7.5°, so that it has a loss. */
    public static OperatingPoint withDivergent(OperatingPoint point) {
        return new OperatingPoint(
                ((Venturi) point.meter()).withDivergentAngle(7.5),
                point.gas(),
                point.liquid(),
                point.gasMassRate(),
                point.liquidMassRate());
    }

    /** What the meter would read at a point, by a method. */
    public static Measurement measured(Method method, OperatingPoint point) {
        return new Measurement(point.meter(), point.gas(), point.liquid(), method.reading(point));
    }

    public static double logUniform(Random random, double low, double high) {
        return low * Math.pow(high / low, random.nextDouble());
    }
}
