package org.wetgas.model;

import java.util.List;
import org.wetgas.closure.FlowRegime;
import org.wetgas.flow.Prediction;
import org.wetgas.flow.Warning;

/** A prediction of the flow model, with the state of film and droplets behind it. */
public final class FlowPrediction implements Prediction {
    private final Passage passage;
    private final DpTerms terms;
    private final double overReading;
    private final double dischargeCoefficient;
    private final FlowRegime regime;
    private final List<Warning> warnings;

    FlowPrediction(
            Passage passage,
            DpTerms terms,
            double overReading,
            double dischargeCoefficient,
            FlowRegime regime,
            List<Warning> warnings) {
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
}
