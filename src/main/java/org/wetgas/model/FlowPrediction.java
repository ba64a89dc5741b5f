package org.wetgas.model;

import static org.wetgas.internal.Numbers.brief;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wetgas.closure.FlowRegime;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.flow.Prediction;
import org.wetgas.flow.Warning;

/** A prediction of the flow model, with the state of film and droplets behind it. */
public final class FlowPrediction implements Prediction {
    private final FlowModel model;
    private final OperatingPoint point;
    private final Passage passage;
    private final DpTerms terms;
    private final double overReading;
    private final double dischargeCoefficient;
    private final FlowRegime regime;
    private final List<Warning> warnings;

    FlowPrediction(
            FlowModel model,
            OperatingPoint point,
            Passage passage,
            DpTerms terms,
            double overReading,
            double dischargeCoefficient,
            FlowRegime regime,
            List<Warning> warnings) {
        this.model = model;
        this.point = point;
        this.passage = passage;
        this.terms = terms;
        this.overReading = overReading;
        this.dischargeCoefficient = dischargeCoefficient;
        this.regime = regime;
        this.warnings = List.copyOf(warnings);
    }

    /** The differential pressure at the transmitter, in Pa. */
    @Override
    public double reading() {
        return terms.total();
    }

    @Override
    public double overReading() {
        return overReading;
    }

    @Override
    public List<Warning> warnings() {
        return warnings;
    }

    /** The parts of {@link #reading}. */
    public DpTerms terms() {
        return terms;
    }

    /** The dry-gas C: the calibrated one, or else the model's own at this gas rate. */
    public double dischargeCoefficient() {
        return dischargeCoefficient;
    }

    /** The regime at the inlet. */
    public FlowRegime regime() {
        return regime;
    }

    /** The flow at the upstream tap. */
    public InletState inlet() {
        return passage.inlet();
    }

    /** In m, just before atomisation. */
    public double convergentEndFilmThickness() {
        return passage.convergentEndFilmThickness();
    }

    /** The share of the film that is torn off at the throat entry. */
    public double atomisedFraction() {
        return passage.atomisedFraction();
    }

    /** In m; 0 if nothing is atomised. */
    public double atomisedDropletDiameter() {
        return passage.atomisedDropletDiameter();
    }

    @Override
    public Optional<FlowRegime> flowRegime() {
        return Optional.of(regime);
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
        return model + ": dp " + brief(reading(), "Pa") + ", over-reading " + brief(overReading)
                + (warnings.isEmpty() ? "" : ", " + warnings);
    }
}
