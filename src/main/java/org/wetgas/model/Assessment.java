package org.wetgas.model;

import static org.wetgas.internal.Constants.NO_EFFECT;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.wetgas.NoSolutionException;
import org.wetgas.closure.FlowRegime;
import org.wetgas.flow.MethodUncertainty;
import org.wetgas.flow.MethodUncertainty.Basis;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.flow.Warning;
import org.wetgas.internal.Figure;
import org.wetgas.meter.Venturi;

/** How far one prediction can be trusted: its warnings, and on request its uncertainty, which may cost more marches. */
final class Assessment {
    // What physics-2 states inside its range, in level and in upward flow, and for the loss. Frozen with it.
    private static final double FROZEN_LEVEL = 0.031;
    private static final double FROZEN_UPWARD = 0.036;
    private static final double FROZEN_LOSS = 0.165;

    final FlowRegime regime;
    final DisturbedInlet disturbance;
    final List<Warning> warnings;

    private final FlowModel model;
    private final OperatingPoint point;
    private final Outline outline;
    /** Those that bear on the gas rate, which the loss's do not. */
    private final List<Warning> ofRate;

    private final boolean supported;

    Assessment(FlowModel model, OperatingPoint point, Venturi venturi, Outline outline) {
        this.model = model;
        this.point = point;
        this.outline = outline;
        String name = model.info().name();
        boolean current = model.variant() == Variant.PHYSICS;

        regime = FlowRegime.of(outline.flow());
        disturbance = new DisturbedInlet(model, point, outline);

        List<Warning> found = model.info().check(point, outline.reading(), Readings.basis(venturi));
        if (current) {
            checkInputs(new ComparedRange(name, found), venturi);
        }
        boolean steady = ModelLimits.check(name, point, outline, regime, found);
        disturbance.warn(found);
        ofRate = List.copyOf(found);
        if (venturi.hasDivergent()) {
            ModelLimits.checkLoss(name, current || model.variant() == Variant.PHYSICS_2, point, venturi, found);
            if (current) {
                new ComparedRange(ModelLimits.lossOf(name), found).loss(point, venturi);
            }
        }
        disturbance.describe(found);
        supported = steady && disturbance.isKnown();
        if (current && !supported) {
            found.add(Warning.about(
                    name,
                    "method_uncertainty",
                    "no method_uncertainty is given, since nothing supports a figure in such a flow"));
        }
        warnings = List.copyOf(found);
    }

    private void checkInputs(ComparedRange range, Venturi venturi) {
        if (!point.isDry()) {
            range.geometry(venturi);
            range.fluids(point, outline.flow(), model.closures().waterShare(point));
        } else if (!Readings.hasStatedCoefficient(venturi)) {
            range.geometry(venturi);
            range.ownCoefficient(outline.flow());
        }
    }

    Optional<MethodUncertainty> uncertainty() {
        if (model.variant() == Variant.PHYSICS_2 && model.isUnchanged() && ofRate.isEmpty() && !point.isDry()) {
            boolean upward = point.meter().pipe().inclination() > 45;
            return Optional.of(MethodUncertainty.of(Basis.COMPARED, upward ? FROZEN_UPWARD : FROZEN_LEVEL));
        }
        if (model.variant() != Variant.PHYSICS || !supported || !readsAsFitted(false)) {
            return Optional.empty();
        }
        Basis basis = !ofRate.isEmpty() ? Basis.EXTRAPOLATED : point.isDry() ? Basis.PUBLISHED : Basis.COMPARED;
        return Optional.of(MethodUncertainty.of(
                basis, new PointUncertainty(model, point, outline).parts(ofRate, disturbance.doubt())));
    }

    OptionalDouble lossUncertainty() {
        if (outline.loss().isEmpty()) {
            return OptionalDouble.empty();
        }
        if (model.variant() != Variant.PHYSICS) {
            return OptionalDouble.of(FROZEN_LOSS);
        }
        return readsAsFitted(true)
                ? OptionalDouble.of(new PointUncertainty(model, point, outline).ofLoss(warnings))
                : OptionalDouble.empty();
    }

    /** Whether the laws and constants that were fitted give this Δp, or this loss. */
    private boolean readsAsFitted(boolean loss) {
        FlowModel fitted = model.asFitted();
        if (fitted.equals(model)) {
            return true;
        }
        return loss
                ? readsAs(fitted, true)
                : outline.figures().get(Figure.READS_AS_FITTED, () -> readsAs(fitted, false) ? 1 : 0) > 0.5;
    }

    private boolean readsAs(FlowModel fitted, boolean loss) {
        try {
            double change = loss
                    ? fitted.predict(point).pressureLoss().orElseThrow()
                            - outline.loss().orElseThrow()
                    : fitted.reading(point) - outline.reading();
            return Math.abs(change)
                    <= NO_EFFECT * (outline.reading() - point.meter().readingAtRest(point.gas()));
        } catch (NoSolutionException e) {
            return false;
        }
    }
}
