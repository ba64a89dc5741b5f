package org.wetgas.model.evidence;

import static java.util.Objects.requireNonNull;
import static org.wetgas.flow.MethodUncertainty.Part.DISAGREEMENT;
import static org.wetgas.flow.MethodUncertainty.Part.EXTRAPOLATION;
import static org.wetgas.flow.MethodUncertainty.Part.INSTALLATION;
import static org.wetgas.flow.MethodUncertainty.Part.INVERSION;
import static org.wetgas.flow.MethodUncertainty.Part.SCATTER;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.wetgas.flow.MethodUncertainty.Part;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.flow.Warning;
import org.wetgas.fluid.OilAndWater;
import org.wetgas.meter.DpMeter;
import org.wetgas.meter.Venturi;
import org.wetgas.model.version.Jets;
import org.wetgas.model.version.ModelSetup;
import org.wetgas.model.version.ModelVersion;

/**
 * The parts of a version's uncertainty at one point, each relative and at 95 %, as docs/theory/uncertainty.md gives them. The
 * first three pass from a dry meter's figure to a wet one's as X rises from 0.
 */
final class PointUncertainty {
    /** How far annex B of ISO 5167-4 lies above a machined tube's C, and the Reynolds numbers over which that is reached. */
    private static final double ANNEX_RISE = 0.015;

    private static final double ANNEX_START = 2e6;
    private static final double ANNEX_END = 1e7;

    private final ModelSetup setup;
    private final ModelVersion version;
    private final ModelVersion.Table figures;
    private final PredictionSummary summary;
    private final OperatingPoint point;
    private final DpMeter meter;

    PointUncertainty(ModelSetup setup, PredictionSummary summary) {
        this.setup = setup;
        this.summary = summary;
        point = summary.point();
        version = setup.version.on(point.meter().type());
        figures = version.uncertainty;
        meter = (DpMeter) point.meter();
    }

    /** Whether a version gives its uncertainty in parts, and so outside its range too. */
    static boolean isGivenBy(ModelVersion version) {
        return version.uncertainty.has("growth");
    }

    /** @param warnings those that bear on the gas rate */
    Map<Part, Double> parts(List<Warning> warnings, double installation) {
        double wetness = Math.min(1, point.lockhartMartinelli() / figures.get("fully_wet"));
        double dryScatter = finish() == Venturi.Finish.ROUGH_WELDED ? 0.015 : 0.01;
        double wetScatter = figures.get("wet_scatter");
        double disagreement = wetDisagreement();
        double wetGrowth =
                wetness > 0 && !warnings.isEmpty() ? Math.hypot(wetScatter, disagreement) * wetDistance(warnings) : 0;
        double dryGrowth = wetness < 1 ? dryScatter * dryDistance() : 0;
        Map<Part, Double> parts = new EnumMap<>(Part.class);
        double ofCoefficient = meter.calibratedCoefficient().isPresent() ? 0 : figures.get("standard_coefficient", 0);
        double scatter = between(dryScatter, wetScatter, wetness);
        parts.put(SCATTER, ofCoefficient > 0 ? Math.hypot(scatter, ofCoefficient) : scatter);
        parts.put(DISAGREEMENT, between(wetness < 1 ? dryDisagreement() : 0, disagreement, wetness));
        parts.put(EXTRAPOLATION, figures.get("growth") * between(dryGrowth, wetGrowth, wetness));
        parts.put(INVERSION, ofInversion());
        parts.put(INSTALLATION, installation);
        return parts;
    }

    /** The uncertainty of the loss, given the warnings about it and about the flow. */
    double ofLoss(List<Warning> warnings) {
        double tilt = point.isDry() ? 0 : Math.abs(meter.pipe().inclination());
        double distance = Math.hypot(distance(warnings), ExtrapolationDistance.ofTilt(version, tilt));
        return figures.get("loss") * Math.hypot(1, figures.get("growth") * distance);
    }

    private static double between(double dry, double wet, double wetness) {
        return Math.sqrt((1 - wetness) * dry * dry + wetness * wet * wet);
    }

    private Venturi.Finish finish() {
        return meter instanceof Venturi venturi
                ? venturi.finish().orElse(Venturi.Finish.MACHINED)
                : Venturi.Finish.MACHINED;
    }

    /**
     * c (X + x) √(r₀/r), with r held from r₀ to r₁. The fits part most under a heavy load in light gas, where slip matters
     * most. Past those ends the comparisons show no further trend, or there are none.
     */
    private double wetDisagreement() {
        double[] held = requireNonNull(figures.limits("disagreement_density_ratio"));
        double ratio = Math.max(held[0], Math.min(held[1], point.densityRatio()));
        return figures.get("disagreement")
                * (point.lockhartMartinelli() + figures.get("disagreement_offset"))
                * Math.sqrt(held[0] / ratio);
    }

    /** How far a tube's C in use may be from the standard's. A calibrated one is the meter's own. */
    private double dryDisagreement() {
        if (meter.calibratedCoefficient().isPresent() || Jets.formIn(meter.type())) {
            return 0;
        }
        double past =
                Math.log(ModelLimits.gasReynolds(summary.flow()) / ANNEX_START) / Math.log(ANNEX_END / ANNEX_START);
        double standard = finish().coefficient() + ANNEX_RISE * Math.max(0, Math.min(1, past));
        return Math.abs(summary.coefficient() / standard - 1);
    }

    private double wetDistance(List<Warning> warnings) {
        double inclination = meter.pipe().inclination();
        double tilt =
                version.isComparedUpward() ? Math.min(Math.abs(inclination), 90 - inclination) : Math.abs(inclination);
        return Math.hypot(distance(warnings), ExtrapolationDistance.ofTilt(version, tilt));
    }

    /** ISO 5167's limits on a stated C are no limits on what the liquid does; that on Δp is. */
    private double distance(List<Warning> warnings) {
        List<Warning> own = new ArrayList<>(warnings);
        own.removeIf(warning -> !warning.method().startsWith(version.info.name())
                && !warning.quantity().equals("dp"));
        return ExtrapolationDistance.of(version, own, setup.closures(point).waterShare(point));
    }

    /** Of the same meter with the gas alone. A high Reynolds number is counted in the disagreement. */
    private double dryDistance() {
        List<Warning> warnings =
                version.info.check(point.withRates(point.gasMassRate(), 0), summary.reading(), Assessment.basis(meter));
        warnings.removeIf(warning ->
                warning.quantity().equals("gas_reynolds") && warning.value().orElse(0) > warning.max());
        if (!Assessment.hasStatedCoefficient(meter)) {
            new ComparedRange(version, point, warnings).geometry();
        }
        return ExtrapolationDistance.of(version, warnings, 0);
    }

    /** What it does to the over-reading if the liquid inverts earlier or later, unless the user knows where it does. */
    private double ofInversion() {
        if (!(point.liquid() instanceof OilAndWater) || point.isDry() || setup.hasStatedInversion()) {
            return 0;
        }
        return Math.max(
                Math.abs(summary.overReadingRatio(PredictionSummary.Change.INVERTING_EARLIER) - 1),
                Math.abs(summary.overReadingRatio(PredictionSummary.Change.INVERTING_LATER) - 1));
    }
}
