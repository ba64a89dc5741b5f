package org.wetgas.correlation;

import static org.wetgas.internal.Numbers.brief;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.wetgas.closure.FlowRegime;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.flow.Prediction;
import org.wetgas.flow.Warning;

/** A correlation's prediction, with the values behind it. */
public final class CorrelationPrediction implements Prediction {
    private final OperatingPoint point;
    private final double reading;
    private final double overReading;
    private final double phi;
    private final OptionalDouble wetCoefficient;
    private final OptionalDouble uncertainty;
    private final OptionalDouble liquidHead;
    private final List<Warning> warnings;

    CorrelationPrediction(
            OperatingPoint point,
            double reading,
            double overReading,
            double phi,
            OptionalDouble wetCoefficient,
            OptionalDouble uncertainty,
            OptionalDouble liquidHead,
            List<Warning> warnings) {
        this.point = point;
        this.reading = reading;
        this.overReading = overReading;
        this.phi = phi;
        this.wetCoefficient = wetCoefficient;
        this.uncertainty = uncertainty;
        this.liquidHead = liquidHead;
        this.warnings = List.copyOf(warnings);
    }

    @Override
    public double reading() {
        return reading;
    }

    @Override
    public double overReading() {
        return overReading;
    }

    @Override
    public List<Warning> warnings() {
        return warnings;
    }

    @Override
    public OptionalDouble uncertainty() {
        return uncertainty;
    }

    /** The correlation's own factor φ. With a wet discharge coefficient the over-reading is φ C_dry/C_wet. */
    public double phi() {
        return phi;
    }

    /** C_wet, if the method has one. */
    public OptionalDouble wetDischargeCoefficient() {
        return wetCoefficient;
    }

    /** The part of the reading, in Pa, that a {@link HydrostaticCorrection} added. */
    public OptionalDouble liquidHead() {
        return liquidHead;
    }

    @Override
    public Optional<FlowRegime> flowRegime() {
        return point.flowRegime();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof CorrelationPrediction that
                && Objects.equals(point, that.point)
                && Double.compare(reading, that.reading) == 0
                && Double.compare(phi, that.phi) == 0
                && Objects.equals(warnings, that.warnings);
    }

    @Override
    public int hashCode() {
        return Objects.hash(point, reading, phi, warnings);
    }

    @Override
    public String toString() {
        return "reading " + brief(reading) + ", over-reading " + brief(overReading)
                + (warnings.isEmpty() ? "" : ", " + warnings);
    }
}
