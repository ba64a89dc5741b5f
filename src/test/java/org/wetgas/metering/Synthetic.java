package org.wetgas.metering;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.wetgas.Points;
import org.wetgas.flow.InverseHints;
import org.wetgas.flow.Method;
import org.wetgas.flow.MethodInfo;
import org.wetgas.flow.MethodUncertainty;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.flow.Prediction;
import org.wetgas.flow.Trait;
import org.wetgas.flow.Warning;
import org.wetgas.fluid.Gas;
import org.wetgas.meter.MeterType;
import org.wetgas.meter.Venturi;

/** A method in closed form. Its meter stands upright, and reads Δp₀ + K m²/ρ, where m is a given function of the point. */
final class Synthetic implements Method {
    static final Venturi METER = Points.venturi(0.1, 0.6, 90).withDivergentAngle(7.5);
    static final Gas GAS = Points.nitrogen(50e5);
    private static final double K = (METER.reading(GAS, 1) - METER.readingAtRest(GAS)) * GAS.density();

    private record Predicted(
            double reading,
            double overReading,
            List<Warning> warnings,
            OptionalDouble pressureLoss,
            OptionalDouble pressureLossUncertainty,
            Optional<MethodUncertainty> uncertaintyInParts)
            implements Prediction {}

    private final ToDoubleFunction<OperatingPoint> apparent;
    Set<Trait> traits = Set.of();
    InverseHints hints = InverseHints.NONE;
    List<Warning> warnings = List.of();
    Optional<MethodUncertainty> uncertainty = Optional.empty();

    /** The loss beyond that at rest, in Pa, against X. It is stated to be good to 10 %. */
    DoubleUnaryOperator loss = x -> 0;

    int predictions;
    int readings;

    Synthetic(ToDoubleFunction<OperatingPoint> apparent) {
        this.apparent = apparent;
    }

    /** One that takes no notice of the liquid. */
    static Synthetic ofGas(DoubleUnaryOperator apparent) {
        return new Synthetic(point -> apparent.applyAsDouble(point.gasMassRate()));
    }

    /** What the meter reads at this m. */
    static Measurement measured(double rate) {
        return new Measurement(METER, GAS, Points.OIL, METER.readingAtRest(GAS) + K * rate * rate / GAS.density());
    }

    /** For the reading of this m, beside 1 kg/s of liquid. */
    RateEquation equation(double rate) {
        return new RateEquation(this, measured(rate), rate, gas -> 1);
    }

    @Override
    public MethodInfo info() {
        return new MethodInfo("synthetic", List.of(MeterType.VENTURI), "", "", List.of());
    }

    @Override
    public Set<Trait> traits() {
        return traits;
    }

    @Override
    public InverseHints hints(OperatingPoint point) {
        return hints;
    }

    @Override
    public double reading(OperatingPoint point) {
        readings++;
        return METER.readingAtRest(point.gas())
                + K * Math.pow(apparent.applyAsDouble(point), 2) / point.gas().density();
    }

    @Override
    public Prediction predict(OperatingPoint point) {
        predictions++;
        return new Predicted(
                reading(point),
                apparent.applyAsDouble(point) / point.gasMassRate(),
                warnings,
                OptionalDouble.of(METER.lossAtRest(point.gas()) + loss.applyAsDouble(point.lockhartMartinelli())),
                OptionalDouble.of(0.1),
                uncertainty);
    }
}
