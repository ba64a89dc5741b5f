package org.wetgas.model.evidence;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wetgas.closure.PipeFlow;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.flow.Warning;
import org.wetgas.fluid.OilAndWater;
import org.wetgas.fluid.SingleLiquid;
import org.wetgas.internal.Checks;
import org.wetgas.internal.Problem;
import org.wetgas.meter.DpMeter;
import org.wetgas.model.version.Jets;
import org.wetgas.model.version.ModelVersion;

/**
 * Warns of each input that is outside what a version was compared over, beyond the ranges that every method has. An input
 * for which the version lists no limits is not checked. The scorecard draws points from all of these ranges.
 */
final class ComparedRange {
    /** The quantity of the warning about a shape that is not a Venturi's. */
    static final String CONTOUR = "contour";

    private static final String LOSS = "'s loss";
    /** A shape that is not a Venturi's counts by how far these are out in the nearest one, but is not said to have them. */
    private static final Set<String> OF_CONVERGENT =
            Set.of("convergent_angle", "upstream_tap_distance", "throat_tap_distance");

    private static final Set<String> OF_DIVERGENT =
            Set.of("divergent_angle", "throat_length", "downstream_tap_distance");

    private final ModelVersion version;
    private final String name;
    private final OperatingPoint point;
    private final List<Warning> warnings;
    /** Null for a cone or an orifice, whose shape is the standard's. */
    private final @Nullable VenturiShape tube;

    /** Adds to these warnings. */
    ComparedRange(ModelVersion version, OperatingPoint point, List<Warning> warnings) {
        this.version = version;
        this.name = version.info.name();
        this.point = point;
        this.warnings = warnings;
        tube = Jets.formIn(point.meter().type()) ? null : VenturiShape.of((DpMeter) point.meter());
    }

    /** The warnings that are for the user to read. */
    static List<Warning> shown(List<Warning> all) {
        List<Warning> shown = new ArrayList<>(all);
        for (Warning warning : all) {
            if (warning.quantity().equals(CONTOUR)) {
                Set<String> hidden = warning.method().endsWith(LOSS) ? OF_DIVERGENT : OF_CONVERGENT;
                shown.removeIf(other -> hidden.contains(other.quantity()));
            }
        }
        return List.copyOf(shown);
    }

    void geometry() {
        DpMeter meter = (DpMeter) point.meter();
        if (tube != null) {
            convergent(tube);
        }
        check("roughness", meter.pipe().roughness(), "m", meter.pipe().diameter());
        meter.calibratedCoefficient().ifPresent(own -> check("discharge_coefficient", own, "", 1));
    }

    private void convergent(VenturiShape shape) {
        if (!shape.convergent().fits()) {
            warnings.add(
                    Warning.about(
                            name,
                            CONTOUR,
                            "contour: " + name
                                    + " has been compared only on Venturi tubes, which have one straight cone between the taps. Nothing has tested it on this shape"));
        }
        check("convergent_angle", shape.convergent().angle(), "deg", 1);
        check("upstream_tap_distance", shape.convergent().before(), "m", shape.pipe());
        check("throat_tap_distance", shape.convergent().after(), "m", shape.throat());
    }

    /** Of dry gas whose C the model works out. */
    void ownCoefficient(PipeFlow flow) {
        outside(
                name + " without a discharge_coefficient",
                version.compared.limits("gas_reynolds"),
                "gas_reynolds",
                ModelLimits.gasReynolds(flow),
                "",
                1,
                "A real Venturi's coefficient rises there, and the model's does not: give a calibrated discharge_coefficient");
    }

    /** Of oil and water, only one that has a share of the surface counts. */
    void fluids(PipeFlow flow, double waterShare) {
        check("gas_viscosity", point.gas().viscosity(), "Pa s", 1);
        check("isentropic_exponent", point.gas().isentropicExponent(), "", 1);
        check("liquid_density", flow.liquidDensity(), "kg/m3", 1);
        if (point.liquid() instanceof OilAndWater mixture) {
            if (waterShare < 1) {
                liquid(mixture.oil(), "oil_viscosity", "oil_surface_tension");
            }
            if (waterShare > 0) {
                liquid(mixture.water(), "water_viscosity", "water_surface_tension");
            }
            check(
                    name,
                    version.compared.limits("emulsion_viscosity"),
                    "liquid_viscosity",
                    flow.liquidViscosity(),
                    "Pa s",
                    1);
        } else {
            liquid((SingleLiquid) point.liquid(), "liquid_viscosity", "surface_tension");
        }
    }

    private void liquid(SingleLiquid liquid, String viscosity, String tension) {
        check(name, version.compared.limits("liquid_viscosity"), viscosity, liquid.viscosity(), "Pa s", 1);
        check(name, version.compared.limits("surface_tension"), tension, liquid.surfaceTension(), "N/m", 1);
        if (liquid.kind() == SingleLiquid.Kind.STEAM_WATER && version.uncomparedLiquid.equals("steam-water")) {
            warnings.add(
                    Warning.about(
                            name,
                            "liquid",
                            "liquid = steam-water: " + name
                                    + " has no evaporation, and was not fitted to steam. Use iso-11583, which covers wet steam"));
        }
    }

    /** The loss has been compared only with ISO's, which is for level flow. */
    void loss() {
        VenturiShape shape = requireNonNull(tube);
        String owner = name + LOSS;
        if (!shape.divergent().fits()) {
            warnings.add(
                    Warning.about(
                            owner,
                            CONTOUR,
                            "contour: the loss by " + name
                                    + " has been compared only for a straight throat and one straight cone after it. Nothing has tested it on this shape"));
        }
        check(
                owner,
                version.loss.limits(point.isDry() ? "dry_divergent_angle" : "divergent_angle"),
                "divergent_angle",
                shape.divergent().angle(),
                "deg",
                1);
        if (!point.isDry()) {
            wetLoss(owner);
        }
        checkLoss(owner, "pipe_diameter", shape.pipe(), "m", 1);
        checkLoss(owner, "roughness", point.meter().pipe().roughness(), "m", shape.pipe());
        checkLoss(owner, "throat_length", shape.throatLength(), "m", shape.throat());
        checkLoss(owner, "downstream_tap_distance", shape.divergent().after(), "m", shape.pipe());
        if (!point.isDry()) {
            checkLoss(owner, "density_ratio", point.densityRatio(), "", 1);
            checkLoss(owner, "gas_froude", point.gasFroude(), "", 1);
        }
    }

    private void wetLoss(String owner) {
        double tilt = version.compared.get("tilt");
        double inclination = point.meter().pipe().inclination();
        if (!version.loss.has("lightest_gas")) {
            warnings.add(Warning.about(
                    name,
                    "predicted_pressure_loss",
                    "predicted_pressure_loss by " + name + " has not been compared with anything: use physics for it"));
        } else if (Math.abs(inclination) > tilt) {
            warnings.add(Problem.withRemedy(
                    Warning.outside(owner, "inclination", inclination, "deg", -tilt, tilt), Problem.EXTRAPOLATED));
        } else {
            double[] limits = {version.loss.get("lightest_gas"), Double.POSITIVE_INFINITY};
            check(owner, limits, "density_ratio", point.densityRatio(), "", 1);
        }
    }

    private void checkLoss(String owner, String quantity, double value, String unit, double scale) {
        check(owner, version.loss.limits(quantity), quantity, value, unit, scale);
    }

    private void check(String quantity, double value, String unit, double scale) {
        check(name, version.compared.limits(quantity), quantity, value, unit, scale);
    }

    /** @param scale the length in which the limits are counted, or else 1 */
    private void check(
            String owner, double @Nullable [] limits, String quantity, double value, String unit, double scale) {
        outside(owner, limits, quantity, value, unit, scale, Problem.EXTRAPOLATED);
    }

    private void outside(
            String owner,
            double @Nullable [] limits,
            String quantity,
            double value,
            String unit,
            double scale,
            String remedy) {
        if (limits != null && !Checks.isWithin(value, scale * limits[0], scale * limits[1])) {
            warnings.add(Problem.withRemedy(
                    Warning.outside(owner, quantity, value, unit, scale * limits[0], scale * limits[1]), remedy));
        }
    }
}
