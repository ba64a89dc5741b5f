package org.wetgas.correlation;

import java.util.List;
import java.util.OptionalDouble;
import org.wetgas.flow.Prediction;
import org.wetgas.flow.Warning;

/** A correlation's prediction, with the values behind it. */
public final class CorrelationPrediction implements Prediction {
    private final double reading;
    private final double overReading;
    private final double phi;
    private final OptionalDouble wetCoefficient;
    private final OptionalDouble uncertainty;
    private final OptionalDouble liquidHead;
    private final List<Warning> warnings;

    CorrelationPrediction(
            double reading,
            double overReading,
            double phi,
            OptionalDouble wetCoefficient,
            OptionalDouble uncertainty,
            OptionalDouble liquidHead,
            List<Warning> warnings) {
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
}
