package org.wetgas.correlation;

import static org.wetgas.internal.Numbers.brief;

import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.NoSolutionException;
import org.wetgas.flow.InverseHints;
import org.wetgas.flow.Method;
import org.wetgas.flow.MethodInfo;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.flow.Range;
import org.wetgas.flow.Warning;
import org.wetgas.internal.Problem;
import org.wetgas.meter.DpMeter;
import org.wetgas.meter.Meter;
import org.wetgas.meter.MeterType;
import org.wetgas.meter.Orifice;

/** What all correlations share: dry gas gives 1, the range is checked, and an impossible value is refused. */
abstract class Correlation implements Method {
    private final MethodInfo info;

    Correlation(String name, List<MeterType> meters, String law, String source, Range... ranges) {
        this.info = new MethodInfo(name, meters, law, source, List.of(ranges));
    }

    Correlation(String name, MeterType meter, String law, String source, Range... ranges) {
        this(name, List.of(meter), law, source, ranges);
    }

    /** φ at a wet point. */
    abstract double phi(OperatingPoint point);

    /** C_wet at a wet point, if the method has its own. */
    OptionalDouble wetCoefficient(OperatingPoint point) {
        return OptionalDouble.empty();
    }

    OptionalDouble uncertainty(OperatingPoint point) {
        return OptionalDouble.empty();
    }

    /** Whether it is the default of a meter that the flow model also knows, so that its range warnings should say so. */
    boolean pointsToPhysics() {
        return false;
    }

    /** Whether the formula means anything on this meter. On one that it was not made for it warns. */
    boolean worksOn(Meter meter) {
        return meter instanceof DpMeter;
    }

    @Override
    public final MethodInfo info() {
        return info;
    }

    @Override
    public final CorrelationPrediction predict(OperatingPoint point) {
        double phi = checkedPhi(point);
        OptionalDouble wet = point.isDry() ? OptionalDouble.empty() : wetCoefficient(point);
        double factor = factor(point, phi, wet);
        double reading = reading(point, factor);
        // An orifice's C is not the same at the apparent rate as at the true one.
        double overReading = factor != 1 && point.meter() instanceof Orifice
                ? point.meter().massRate(point.gas(), reading) / point.gasMassRate()
                : factor;
        List<Warning> warnings = info.check(
                point, reading, wet.isPresent() ? MethodInfo.Basis.OWN_COEFFICIENT : MethodInfo.Basis.DRY_COEFFICIENT);
        if (pointsToPhysics() && info.meters().contains(point.meter().type())) {
            warnings.replaceAll(this::withAdvice);
        }
        // A published uncertainty holds only inside the range.
        OptionalDouble uncertainty = point.isDry() || !warnings.isEmpty() ? OptionalDouble.empty() : uncertainty(point);
        if (phi < 1) {
            warnings.add(Warning.about(
                    info.name(),
                    "over_reading",
                    "over_reading = " + brief(overReading) + " is below 1: " + info.name()
                            + " does not tend to dry gas as the liquid vanishes"));
        }
        return new CorrelationPrediction(
                point, reading, overReading, phi, wet, uncertainty, OptionalDouble.empty(), warnings);
    }

    private Warning withAdvice(Warning warning) {
        return warning.method().equals(info.name()) && warning.value().isPresent()
                ? Problem.of(warning).remedy("try method = physics").into(Warning.about(info.name(), "", ""))
                : warning;
    }

    @Override
    public final double reading(OperatingPoint point) {
        return reading(point, factor(point));
    }

    @Override
    public final OptionalDouble quickOverReading(OperatingPoint point) {
        return OptionalDouble.of(factor(point));
    }

    /**
     * The reading for this many times the gas, with C at the Reynolds number of the gas alone (ISO/TR 11583, 7.5.2).
     */
    private static double reading(OperatingPoint point, double factor) {
        double rate = point.gasMassRate();
        return point.meter() instanceof DpMeter meter
                ? meter.reading(point.gas(), factor * rate, meter.dischargeCoefficient(point.gas(), rate))
                : point.meter().reading(point.gas(), factor * rate);
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof Correlation that
                && info.equals(that.info)
                && constants().equals(that.constants());
    }

    @Override
    public final int hashCode() {
        return info.name().hashCode();
    }

    @Override
    public final String toString() {
        return info.name();
    }

    private double factor(OperatingPoint point) {
        return factor(point, checkedPhi(point), point.isDry() ? OptionalDouble.empty() : wetCoefficient(point));
    }

    private static double factor(OperatingPoint point, double phi, OptionalDouble wet) {
        return wet.isPresent() && point.meter() instanceof DpMeter meter
                ? phi * meter.dischargeCoefficient(point.gas(), point.gasMassRate()) / wet.getAsDouble()
                : phi;
    }

    private double checkedPhi(OperatingPoint point) {
        if (!worksOn(point.meter())) {
            throw new InvalidInputException(
                    "method",
                    "method = " + info.name() + " does not work on a meter of type "
                            + point.meter().type() + ": it is for "
                            + info.meters().get(0) + " meters");
        }
        if (point.isDry()) {
            return 1;
        }
        double phi = phi(point);
        if (!(phi > 0 && phi < Double.POSITIVE_INFINITY)) {
            throw unphysical(point, "gives no physical over-reading");
        }
        return phi;
    }

    /** A fit of the form numerator/denominator, refused at or past a pole of either. */
    final double ratio(OperatingPoint point, double numerator, double denominator) {
        double phi = numerator / denominator;
        if (!(denominator > 0 && phi > 0.5 && phi < 3 * chisholmForm(point, 0.5))) {
            throw unphysical(point, "has a formula that divides by zero");
        }
        return phi;
    }

    private NoSolutionException unphysical(OperatingPoint point, String what) {
        return new NoSolutionException(
                NoSolutionException.Reason.UNPHYSICAL,
                info.name() + " " + what + " at density_ratio = " + brief(point.densityRatio())
                        + ", lockhart_martinelli = " + brief(point.lockhartMartinelli()) + " and gas_froude = "
                        + brief(point.gasFroude()) + ": choose a method whose range covers the point");
    }

    /** φ = √(1 + (r^n + r^−n) X + X²). */
    static double chisholmForm(OperatingPoint point, double exponent) {
        double power = Math.pow(point.densityRatio(), exponent);
        double x = point.lockhartMartinelli();
        return Math.sqrt(1 + (power + 1 / power + x) * x);
    }

    /** Whether the point lies on the slow side of a step at Fr = 1.5, which rounding must not move it across. */
    static boolean belowStep(OperatingPoint point) {
        return point.gasFroude() <= 1.5 * (1 + 1e-12);
    }

    /** The hints of a law that steps at Fr = 1.5. */
    static InverseHints stepHints(OperatingPoint apparent) {
        return new InverseHints(
                OptionalDouble.empty(), List.of(apparent.gasMassRate() * 1.5 / apparent.gasFroude()), false);
    }
}
