package org.wetgas.model.evidence;

import static org.wetgas.internal.Constants.NO_EFFECT;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.wetgas.NoSolutionException;
import org.wetgas.closure.FlowRegime;
import org.wetgas.flow.MethodInfo;
import org.wetgas.flow.MethodUncertainty;
import org.wetgas.flow.MethodUncertainty.Basis;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.flow.Prediction;
import org.wetgas.flow.Warning;
import org.wetgas.internal.Names;
import org.wetgas.meter.DpMeter;
import org.wetgas.meter.MeasuredInlet;
import org.wetgas.meter.Venturi;
import org.wetgas.meter.contour.Contour;
import org.wetgas.model.version.Jets;
import org.wetgas.model.version.ModelSetup;
import org.wetgas.model.version.ModelVersion;

/** A prediction with how far it can be trusted: its warnings, and on request its uncertainty, which may cost more marches. */
public final class Assessment implements Prediction {
    private static final String UNSUPPORTED = "the model has not been compared with anything in this kind of flow";

    public final PredictionSummary summary;
    public final DisturbedInlet disturbance;
    /** The version's range on this meter. Where two fits lie apart, it is that of the nearer. */
    public final MethodInfo nearerRange;

    private final ModelSetup setup;
    private final ModelVersion version;
    private final OperatingPoint point;
    private final FlowRegime regime;
    private final double overReading;
    /** All that is outside a range. The user is shown most of it. */
    private final List<Warning> found;
    /** Those of them that bear on the gas rate, which the loss's do not. */
    private final List<Warning> ofRate;

    private final List<Warning> warnings;
    private final boolean supported;

    public Assessment(ModelSetup setup, PredictionSummary summary) {
        this.setup = setup;
        this.summary = summary;
        point = summary.point();
        version = setup.version.on(point.meter().type());
        DpMeter meter = (DpMeter) point.meter();

        overReading = summary.overReading();
        regime = FlowRegime.of(summary.flow());
        disturbance = new DisturbedInlet(version, summary);
        List<Warning> ofFirst = outside(version.info);
        nearerRange = version.otherRange
                .filter(other -> !ofFirst.isEmpty() && distance(outside(other)) < distance(ofFirst))
                .orElse(version.info);
        found = nearerRange.equals(version.info) ? ofFirst : outside(nearerRange);
        ComparedRange range = new ComparedRange(version, point, found);
        if (!point.isDry()) {
            range.geometry();
            range.fluids(summary.flow(), setup.closures(point).waterShare(point));
        } else if (!hasStatedCoefficient(meter)) {
            range.geometry();
            range.ownCoefficient(summary.flow());
        }
        supported = ModelLimits.check(version, summary, overReading, regime, found) && disturbance.isKnown();
        disturbance.warn(found);
        ofRate = List.copyOf(found);
        if (summary.loss().isPresent()) {
            range.loss();
        }
        disturbance.describe(found);
        if (!supported && PointUncertainty.isGivenBy(version)) {
            found.add(Warning.about(
                    version.info.name(), "method_uncertainty", "no method_uncertainty is given, since " + UNSUPPORTED));
        }
        warnings = found.isEmpty() ? List.of() : ComparedRange.shown(found);
    }

    private List<Warning> outside(MethodInfo range) {
        return range.check(point, summary.reading(), basis((DpMeter) point.meter()));
    }

    private double distance(List<Warning> outside) {
        return ExtrapolationDistance.of(version, outside, 0);
    }

    /** The inside of the meter, as the model took it. */
    public Contour contour() {
        return setup.contour(point);
    }

    /** Whether the dry C is the user's or the standard's, and not the model's own. */
    public static boolean hasStatedCoefficient(DpMeter meter) {
        return meter.calibratedCoefficient().isPresent()
                || Jets.formIn(meter.type())
                || (meter instanceof Venturi venturi && venturi.finish().isPresent());
    }

    static MethodInfo.Basis basis(DpMeter meter) {
        return hasStatedCoefficient(meter) ? MethodInfo.Basis.DRY_COEFFICIENT : MethodInfo.Basis.OWN_COEFFICIENT;
    }

    @Override
    public double reading() {
        return summary.reading();
    }

    @Override
    public double overReading() {
        return overReading;
    }

    @Override
    public OptionalDouble pressureLoss() {
        return summary.loss();
    }

    @Override
    public List<Warning> warnings() {
        return warnings;
    }

    @Override
    public Optional<FlowRegime> flowRegime() {
        return Optional.of(regime);
    }

    @Override
    public OptionalDouble uncertainty() {
        return uncertaintyInParts().map(own -> OptionalDouble.of(own.total())).orElse(OptionalDouble.empty());
    }

    /** The constants were fitted with the laws' inlet, so whatever a measured one changes is a part of its own. */
    @Override
    public Optional<MethodUncertainty> uncertaintyInParts() {
        if (whyNoUncertainty().isPresent()) {
            return Optional.empty();
        }
        if (!PointUncertainty.isGivenBy(version)) {
            boolean upward = point.meter().pipe().inclination() > 45;
            return Optional.of(
                    MethodUncertainty.of(Basis.COMPARED, version.uncertainty.get(upward ? "upward" : "level")));
        }
        Basis basis = !ofRate.isEmpty() ? Basis.EXTRAPOLATED : point.isDry() ? Basis.PUBLISHED : Basis.COMPARED;
        MethodUncertainty own = MethodUncertainty.of(
                basis, new PointUncertainty(setup, summary).parts(ofRate, disturbance.uncertainty()));
        if (!isMeasured()) {
            return Optional.of(own);
        }
        double moved = Math.abs(1 / summary.overReadingRatio(PredictionSummary.Change.UNMEASURED_INLET) - 1);
        return Optional.of(
                own.plus(MethodUncertainty.Part.INLET, moved, moved > NO_EFFECT ? Basis.EXTRAPOLATED : basis));
    }

    /** The reason, as the end of a sentence; empty if there is an uncertainty. */
    public Optional<String> whyNoUncertainty() {
        String name = version.info.name();
        if (!PointUncertainty.isGivenBy(version)) {
            if (!version.uncertainty.has("level")) {
                return Optional.of(name + " states none");
            }
            return setup.isUnchanged() && ofRate.isEmpty() && !point.isDry() && !isMeasured()
                    ? Optional.empty()
                    : Optional.of(name
                            + " states one only for wet gas inside its range, with its own laws, constants and inlet");
        }
        if (!supported) {
            return Optional.of(UNSUPPORTED);
        }
        if (!isAsFitted() && !summary.readsAsFitted()) {
            return Optional.of("the change of " + Names.list(setup.differencesFrom(setup.asFitted()))
                    + " moves the dp, and " + name + " was compared only with its own laws and constants");
        }
        return isMeasured() ? whyNoUnmeasuredInlet() : Optional.empty();
    }

    private Optional<String> whyNoUnmeasuredInlet() {
        try {
            summary.overReadingRatio(PredictionSummary.Change.UNMEASURED_INLET);
            return Optional.empty();
        } catch (NoSolutionException e) {
            return Optional.of(
                    "the point has no solution without the measured inlet, so the effect of that inlet is not known");
        }
    }

    @Override
    public OptionalDouble pressureLossUncertainty() {
        if (summary.loss().isEmpty()) {
            return OptionalDouble.empty();
        }
        if (!PointUncertainty.isGivenBy(version)) {
            return OptionalDouble.of(version.uncertainty.get("loss"));
        }
        return isAsFitted() || summary.losesAsFitted()
                ? OptionalDouble.of(new PointUncertainty(setup, summary).ofLoss(found))
                : OptionalDouble.empty();
    }

    private boolean isAsFitted() {
        return setup.asFitted().equals(setup);
    }

    private boolean isMeasured() {
        return !point.isDry() && !point.meter().pipe().inlet().equals(MeasuredInlet.NONE);
    }
}
