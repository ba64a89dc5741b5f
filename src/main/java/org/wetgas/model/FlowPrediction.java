package org.wetgas.model;

import static org.wetgas.internal.Numbers.brief;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.wetgas.closure.FlowRegime;
import org.wetgas.flow.MethodUncertainty;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.flow.Prediction;
import org.wetgas.flow.Warning;
import org.wetgas.internal.Figures;
import org.wetgas.meter.Venturi;

/** A prediction of the flow model, with the state of film and droplets behind it. */
public final class FlowPrediction implements Prediction {
    private final FlowModel model;
    private final OperatingPoint point;
    private final Outline outline;
    private final Supplier<Readings> readings;
    private final Assessment assessment;

    FlowPrediction(FlowModel model, OperatingPoint point, Outline outline, Supplier<Readings> readings) {
        this.model = model;
        this.point = point;
        this.outline = outline;
        this.readings = readings;
        this.assessment = new Assessment(model, point, (Venturi) point.meter(), outline);
    }

    /** None if the film is near one of its limits, which they do not show. */
    Figures figures() {
        InletState inlet = outline.inlet();
        return inlet != null && ModelLimits.isNearFilmLimit(inlet)
                ? Figures.NONE
                : Figures.known(outline.figures().values());
    }

    /** The differential pressure at the transmitter, in Pa. */
    @Override
    public double reading() {
        return outline.reading();
    }

    @Override
    public double overReading() {
        return outline.overReading();
    }

    @Override
    public List<Warning> warnings() {
        return assessment.warnings;
    }

    /** The parts of {@link #reading}. */
    public DpTerms terms() {
        return readings.get().terms();
    }

    /** The dry-gas C: the calibrated one, or else the model's own at this gas rate. */
    public double dischargeCoefficient() {
        return outline.coefficient();
    }

    /** The regime at the inlet. */
    public FlowRegime regime() {
        return assessment.regime;
    }

    /** The flow at the upstream tap. */
    public InletState inlet() {
        return readings.get().passage().inlet();
    }

    /** In m, just before atomisation. */
    public double convergentEndFilmThickness() {
        return readings.get().passage().convergentEndFilmThickness();
    }

    /** The share of the film that is torn off at the throat entry. */
    public double atomisedFraction() {
        return readings.get().passage().atomisedFraction();
    }

    /** In m; 0 if nothing is atomised. */
    public double atomisedDropletDiameter() {
        return readings.get().passage().atomisedDropletDiameter();
    }

    /** In m: what the convergent has left of the inlet droplets. */
    double throatDropletDiameter() {
        return readings.get().passage().throatDropletDiameter();
    }

    @Override
    public Optional<FlowRegime> flowRegime() {
        return Optional.of(regime());
    }

    /** The total of {@link #uncertaintyInParts}. */
    @Override
    public OptionalDouble uncertainty() {
        return uncertaintyInParts().map(own -> OptionalDouble.of(own.total())).orElse(OptionalDouble.empty());
    }

    /**
     * For {@code physics}, wherever it describes the flow and no change of law has an effect. It rests on published
     * fits, not on measurements. Near oil/water inversion it costs up to two more marches.
     */
    @Override
    public Optional<MethodUncertainty> uncertaintyInParts() {
        return assessment.uncertainty();
    }

    /** Present if the meter has a {@link org.wetgas.meter.Venturi#withDivergentAngle divergent}. */
    @Override
    public OptionalDouble pressureLoss() {
        return outline.loss();
    }

    @Override
    public OptionalDouble pressureLossUncertainty() {
        return assessment.lossUncertainty();
    }

    /** The fall in pressure of the developed flow in Pa/m, by friction and weight: that with which the march starts. */
    public double inletPressureGradient() {
        return model.inletGradient(point, inlet());
    }

    /**
     * The lowest over-reading that a disturbance could leave, if the straight run is shorter than the development length.
     * No data test it.
     */
    public OptionalDouble installationOverReadingLow() {
        return assessment.disturbance.low();
    }

    /** The highest, likewise. */
    public OptionalDouble installationOverReadingHigh() {
        return assessment.disturbance.high();
    }

    /** The flow along the meter, which costs one more march. */
    public List<ProfilePoint> profile() {
        return model.profile(point);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FlowPrediction that
                && Objects.equals(model, that.model)
                && Objects.equals(point, that.point);
    }

    @Override
    public int hashCode() {
        return Objects.hash(model, point);
    }

    @Override
    public String toString() {
        return model + ": dp " + brief(reading(), "Pa") + ", over-reading " + brief(overReading())
                + (warnings().isEmpty() ? "" : ", " + warnings());
    }
}
