package org.wetgas.model;

import static org.wetgas.flow.MethodUncertainty.Part.DISAGREEMENT;
import static org.wetgas.flow.MethodUncertainty.Part.EXTRAPOLATION;
import static org.wetgas.flow.MethodUncertainty.Part.INSTALLATION;
import static org.wetgas.flow.MethodUncertainty.Part.INVERSION;
import static org.wetgas.flow.MethodUncertainty.Part.SCATTER;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.wetgas.NoSolutionException;
import org.wetgas.flow.MethodUncertainty.Part;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.flow.Warning;
import org.wetgas.fluid.Inversion;
import org.wetgas.fluid.OilAndWater;
import org.wetgas.internal.Figure;
import org.wetgas.meter.Venturi;

/**
 * The parts of the uncertainty of {@code physics} at one point, each relative and at 95 %, as docs/uncertainty.md
 * gives them. The first three pass from a dry meter's figure to a wet one's as X rises to 0.016.
 */
final class PointUncertainty {
    /** The X from which ISO/TR 11583 takes a Venturi's C as fully wet. */
    private static final double FULLY_WET = 0.016;

    /** ISO/TR 11583's own figure. It has 2.5 % above X = 0.15, which is not followed, so that there is no step. */
    private static final double WET_SCATTER = 0.03;

    /** Twice the RMS of the errors against seven fits, over the shape that it multiplies. A test holds it. */
    private static final double DISAGREEMENT_PER_LOAD = 0.22;

    /** What one unit of {@link Excursion} adds, as a share of the figure inside the range. It is a judgement. */
    private static final double GROWTH = 0.5;

    /** In WLR, either way: down to the lowest of Odozi's points on the CEESI rig, and as far up. */
    private static final double INVERSION_DOUBT = 0.15;

    /** How far annex B of ISO 5167-4 lies above a machined tube's C, and the Reynolds numbers over which that is reached. */
    private static final double ANNEX_RISE = 0.015;

    private static final double ANNEX_START = 2e6;
    private static final double ANNEX_END = 1e7;

    private final FlowModel model;
    private final OperatingPoint point;
    private final Venturi venturi;
    private final Outline outline;

    PointUncertainty(FlowModel model, OperatingPoint point, Outline outline) {
        this.model = model;
        this.point = point;
        this.venturi = (Venturi) point.meter();
        this.outline = outline;
    }

    /** @param warnings those that bear on the gas rate */
    Map<Part, Double> parts(List<Warning> warnings, double installation) {
        double wetness = Math.min(1, point.lockhartMartinelli() / FULLY_WET);
        double dryScatter =
                venturi.finish().orElse(Venturi.Finish.MACHINED) == Venturi.Finish.ROUGH_WELDED ? 0.015 : 0.01;
        double disagreement = wetDisagreement();
        double wetGrowth =
                wetness > 0 && !warnings.isEmpty() ? Math.hypot(WET_SCATTER, disagreement) * wetExcursion(warnings) : 0;
        double dryGrowth = wetness < 1 ? dryScatter * dryExcursion() : 0;
        Map<Part, Double> parts = new EnumMap<>(Part.class);
        parts.put(SCATTER, between(dryScatter, WET_SCATTER, wetness));
        parts.put(DISAGREEMENT, between(wetness < 1 ? dryDisagreement() : 0, disagreement, wetness));
        parts.put(EXTRAPOLATION, GROWTH * between(dryGrowth, wetGrowth, wetness));
        parts.put(INVERSION, ofInversion());
        parts.put(INSTALLATION, installation);
        return parts;
    }

    /**
     * Of the loss, inside the range that it was compared over: twice the scorecard's RMS, which a test holds. It is no
     * constant, lest a compiler copy {@link FlowModel#LOSS_UNCERTAINTY} into the programs that read it.
     */
    static double ofComparedLoss() {
        return 0.21;
    }

    /** The doubt about the loss, given the warnings about it and about the flow. */
    double ofLoss(List<Warning> warnings) {
        double tilt = point.isDry() ? 0 : Math.abs(venturi.pipe().inclination()) - ModelLimits.TESTED;
        return ofComparedLoss() * Math.hypot(1, GROWTH * Math.hypot(excursion(warnings), Excursion.ofTilt(tilt)));
    }

    private static double between(double dry, double wet, double wetness) {
        return Math.sqrt((1 - wetness) * dry * dry + wetness * wet * wet);
    }

    /**
     * c (X + 0.05) √(0.03/r), with r held within 0.03 to 0.1. The fits part most under a heavy load in light gas, where
     * slip matters most. Past those ends the comparisons show no further trend, or there are none.
     */
    private double wetDisagreement() {
        double ratio = Math.max(0.03, Math.min(0.1, point.densityRatio()));
        return DISAGREEMENT_PER_LOAD * (point.lockhartMartinelli() + 0.05) * Math.sqrt(0.03 / ratio);
    }

    /** How far the C in use may be from the standard's. A calibrated one is the meter's own. */
    private double dryDisagreement() {
        if (venturi.calibratedCoefficient().isPresent()) {
            return 0;
        }
        double past =
                Math.log(ModelLimits.gasReynolds(outline.flow()) / ANNEX_START) / Math.log(ANNEX_END / ANNEX_START);
        double standard = venturi.finish().orElse(Venturi.Finish.MACHINED).coefficient()
                + ANNEX_RISE * Math.max(0, Math.min(1, past));
        return Math.abs(outline.coefficient() / standard - 1);
    }

    private double wetExcursion(List<Warning> warnings) {
        double inclination = venturi.pipe().inclination();
        double tilt = Math.min(Math.abs(inclination), 90 - inclination) - ModelLimits.TESTED;
        return Math.hypot(excursion(warnings), Excursion.ofTilt(tilt));
    }

    /** ISO 5167's limits on a stated C are no limits on what the liquid does; that on Δp is. */
    private double excursion(List<Warning> warnings) {
        List<Warning> own = new ArrayList<>(warnings);
        own.removeIf(warning -> !warning.method().startsWith(model.info().name())
                && !warning.quantity().equals("dp"));
        return Excursion.of(own, model.closures().waterShare(point));
    }

    /** Of the same meter with the gas alone. A high Reynolds number is counted in the disagreement. */
    private double dryExcursion() {
        List<Warning> warnings =
                model.info().check(point.withRates(point.gasMassRate(), 0), outline.reading(), Readings.basis(venturi));
        warnings.removeIf(warning ->
                warning.quantity().equals("gas_reynolds") && warning.value().orElse(0) > warning.max());
        if (!Readings.hasStatedCoefficient(venturi)) {
            new ComparedRange(model.info().name(), warnings).geometry(venturi);
        }
        return Excursion.of(warnings, 0);
    }

    /** What it does to the over-reading if the liquid inverts earlier or later, unless the user knows where it does. */
    private double ofInversion() {
        if (!(point.liquid() instanceof OilAndWater) || point.isDry() || model.hasStatedInversion()) {
            return 0;
        }
        return Math.max(
                Math.abs(outline.figures().get(Figure.INVERTING_EARLIER, () -> withInversionMoved(-INVERSION_DOUBT))
                        - 1),
                Math.abs(outline.figures().get(Figure.INVERTING_LATER, () -> withInversionMoved(INVERSION_DOUBT)) - 1));
    }

    /** The over-reading if the liquid inverts at a WLR that is higher by this, over the point's own. */
    private double withInversionMoved(double shift) {
        Closures own = model.closures();
        double moved = own.inversion().waterLiquidRatio(point.gasSuperficialVelocity()) + shift;
        Closures other = own.withInversion(Inversion.at(Math.max(0, Math.min(1, moved))));
        if (other.pipeFlow(point).equals(outline.flow())) {
            return 1;
        }
        try {
            return Readings.overReading(point, other, InletBalance.solve(point, other), model.integrator())
                    / outline.overReading();
        } catch (NoSolutionException e) {
            // A liquid at which the flow would choke or stall is not the one that is flowing.
            return 1;
        }
    }
}
