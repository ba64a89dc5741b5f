package org.wetgas.app.point;

import java.util.List;
import org.wetgas.flow.InverseHints;
import org.wetgas.flow.Method;
import org.wetgas.flow.MethodInfo;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.flow.Prediction;
import org.wetgas.flow.Warning;
import org.wetgas.meter.Meter;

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
        return new Scaled(
                meter.reading(point.gas(), factor * meter.massRate(point.gas(), own.reading())),
                own.overReading(),
                own.warnings());
    }

    @Override
    public InverseHints hints(OperatingPoint apparent) {
        return method.hints(apparent);
    }

    private record Scaled(double reading, double overReading, List<Warning> warnings) implements Prediction {}
}
