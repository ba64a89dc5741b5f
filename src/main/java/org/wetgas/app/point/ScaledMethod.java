package org.wetgas.app.point;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.wetgas.flow.InverseHints;
import org.wetgas.flow.Method;
import org.wetgas.flow.MethodInfo;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.flow.Prediction;
import org.wetgas.flow.Trait;
import org.wetgas.flow.Warning;
import org.wetgas.meter.ContourMeter;
import org.wetgas.meter.DpMeter;
import org.wetgas.meter.Meter;
import org.wetgas.meter.Venturi;
import org.wetgas.meter.contour.Contour;

/**
 * A method whose meter reads as if it passed {@code factor} times the gas: how an error in the method is propagated.
 */
record ScaledMethod(Method method, double factor) implements Method {
    @Override
    public MethodInfo info() {
        return method.info();
    }

    @Override
    public Prediction predict(OperatingPoint point) {
        Prediction own = method.predict(point);
        Meter meter = point.meter();
        double reading = meter.reading(point.gas(), factor * meter.massRate(point.gas(), own.reading()));
        OptionalDouble loss = own.pressureLoss();
        if (loss.isPresent() && (meter instanceof Venturi || meter instanceof ContourMeter)) {
            // The loss keeps its share of Δp.
            double rest = meter.readingAtRest(point.gas());
            double lossAtRest = Contour.of((DpMeter) meter).lossAtRest(rest);
            loss = OptionalDouble.of(
                    lossAtRest + (loss.getAsDouble() - lossAtRest) * (reading - rest) / (own.reading() - rest));
        }
        return new Scaled(reading, own.overReading(), loss, own);
    }

    @Override
    public Set<Trait> traits() {
        return method.traits();
    }

    @Override
    public InverseHints hints(OperatingPoint apparent) {
        return method.hints(apparent);
    }

    private record Scaled(double reading, double overReading, OptionalDouble pressureLoss, Prediction own)
            implements Prediction {
        @Override
        public List<Warning> warnings() {
            return own.warnings();
        }

        @Override
        public OptionalDouble pressureLossUncertainty() {
            return own.pressureLossUncertainty();
        }
    }
}
