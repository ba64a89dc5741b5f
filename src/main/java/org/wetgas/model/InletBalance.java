package org.wetgas.model;

import static org.wetgas.internal.Constants.GRAVITY;

import java.util.function.DoubleUnaryOperator;
import org.wetgas.NoSolutionException;
import org.wetgas.closure.PipeFlow;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.internal.Amount;
import org.wetgas.internal.Checks;
import org.wetgas.internal.Problem;
import org.wetgas.internal.Roots;

/** Finds the developed flow at the upstream tap: the thinnest film that shares the core's pressure gradient. */
final class InletBalance implements DoubleUnaryOperator {
    /** A film that carries less of the liquid than this is no film. */
    static final double LEAST_FILM_SHARE = 1e-7;

    private static final double THICKEST = 0.49;

    /** The friction factor that flooding waves are allowed at most: a thousand times a dry wall's. */
    private static final double ROUGHEST = 4;

    private final PipeFlow flow;
    private final Closures closures;
    private final double roughness;

    private final double filmFlux;
    private final double coreFlux;
    private final double filmReynolds;
    private final double weight;
    // Of the film last tried.
    private double wetted;
    private double wallFactor;
    /** Whether it needs waves to pull it faster than the gas, or harder than any can. */
    private boolean beyondWaves;

    private InletBalance(PipeFlow flow, Closures closures, double roughness, double filmShare) {
        this.flow = flow;
        this.closures = closures;
        this.roughness = roughness / flow.diameter();

        filmFlux = filmShare * flow.liquidVelocity();
        coreFlux = flow.gasVelocity() + flow.liquidVelocity() - filmFlux;
        filmReynolds = filmShare * flow.liquidReynolds();
        weight = flow.densityDifference()
                * flow.gasVelocity()
                / coreFlux
                * GRAVITY
                * flow.sinInclination()
                * flow.diameter()
                / 4;
    }

    static InletState solve(OperatingPoint point, Closures closures) {
        PipeFlow flow = closures.pipeFlow(point);
        return point.isDry()
                ? new InletState(flow, 0, 1, 0, 0, flow.gasVelocity())
                : solve(point, closures, flow, closures.entrainment().fraction(flow));
    }

    /** The flow with this share of the liquid in droplets, and a film in balance. */
    static InletState solve(OperatingPoint point, Closures closures, PipeFlow flow, double share) {
        double entrained = Checks.between("entrainment", share, "", 0, 1);
        if (entrained > 1 - LEAST_FILM_SHARE) {
            entrained = 1;
        }
        double concentration = entrained * flow.liquidVelocity() / flow.gasVelocity();
        double size = entrained == 0
                ? 0
                : Checks.positive(
                        "droplet_size",
                        closures.dropletSize()
                                .diameter(flow, flow.diameter(), flow.gasDensity(), flow.gasVelocity(), concentration),
                        "m");
        double thickness = entrained == 1
                ? 0
                : thickness(flow, closures, point.meter().pipe().roughness(), 1 - entrained);
        double relative = thickness / flow.diameter();
        double wetted = wetted(flow, closures, 4 * relative * (1 - relative));
        double core = 1 - 2 * thickness / flow.diameter();
        return new InletState(
                flow, entrained, wetted, thickness, size, flow.gasVelocity() * (1 + concentration) / (core * core));
    }

    /** The thickness of a film that carries this share of the liquid. */
    static double thickness(PipeFlow flow, Closures closures, double roughness, double filmShare) {
        return flow.diameter() * new InletBalance(flow, closures, roughness, filmShare).thinnestRoot();
    }

    private static double wetted(PipeFlow flow, Closures closures, double holdup) {
        return Checks.between("wetting", closures.wetting().share(flow, holdup), "", 0.01, 1);
    }

    private void wet(double holdup) {
        double share = wetted(flow, closures, holdup);
        if (share != wetted) {
            wetted = share;
            wallFactor = closures.filmFriction().factor(filmReynolds / wetted);
        }
    }

    private double thinnestRoot() {
        // A start below the root: the film that the dry wall's shear alone would drive, thinned for upward flow,
        // where there can be three roots.
        wet(0.01);
        double dryShear = 0.003 * flow.gasDensity() * coreFlux * coreFlux;
        double low = Math.min(
                0.05, filmFlux / 4 * Math.sqrt(wallFactor * flow.liquidDensity() / dryShear) / (weight > 0 ? 3 : 1));
        double atLow = applyAsDouble(low);
        while (atLow > 0 && low > 1e-200) {
            low /= Math.max(1.2, Math.sqrt(1 + atLow));
            atLow = applyAsDouble(low);
        }
        while (atLow <= 0 && low < THICKEST) {
            // The driving force grows no faster than δ⁴ in a thin film, so a step by its fourth root skips no root.
            double growth = atLow > -1 ? 1 / Math.sqrt(Math.sqrt(1 + atLow)) : 1;
            double high = Math.min(THICKEST, low * Math.max(weight > 0 ? 1.1 : 1.3, Math.min(2, growth)));
            double atHigh = applyAsDouble(high);
            if (atHigh > 0) {
                double root = Roots.between(this, low, atLow, high, atHigh, 1e-10);
                if (beyondWaves) {
                    break;
                }
                return root;
            }
            low = high;
            atLow = atHigh;
        }
        throw Problem.about(
                        "",
                        "no steady film exists at the inlet: gas at {} cannot carry a film of {} (superficial velocities)",
                        Amount.of("gas_superficial_velocity", flow.gasVelocity(), "m/s"),
                        Amount.of("liquid_superficial_velocity", filmFlux, "m/s"))
                .noSolution(NoSolutionException.Reason.STALLED);
    }

    /** The net force that drives a film of this δ/D over the wall's force on it, less one. */
    @Override
    public double applyAsDouble(double thickness) {
        double core = 1 - 2 * thickness;
        double holdup = 4 * thickness * (1 - thickness);
        wet(holdup);
        double gasVelocity = coreFlux / (core * core);
        double filmVelocity = filmFlux / holdup;
        double slip = gasVelocity - filmVelocity;
        double reynolds = flow.gasDensity() * gasVelocity * flow.diameter() / flow.gasViscosity();
        double dry = closures.gasFriction().factor(reynolds, roughness);
        double onFilm = wetted
                * core
                * closures.interfacialShear().multiplier(thickness, reynolds, dry, wetted, 0)
                * slip
                * Math.abs(slip);
        double onDryWall = (1 - wetted) * holdup * gasVelocity * gasVelocity;
        double driving = 0.5 * dry * flow.gasDensity() * (onFilm + onDryWall) / (core * core) - weight * holdup;
        if (weight > 0) {
            double load = flow.densityDifference() * GRAVITY * flow.sinInclination() * flow.diameter() / 4 * holdup;
            double waves = closures.flooding().waveDrag(load, 0.5 * dry * flow.gasDensity() * Math.abs(onFilm));
            beyondWaves =
                    waves > 0 && (slip <= 0 || waves > ROUGHEST * 0.5 * flow.gasDensity() * gasVelocity * gasVelocity);
            driving += waves / (core * core);
        }
        return driving / (0.5 * wetted * wallFactor * flow.liquidDensity() * filmVelocity * filmVelocity) - 1;
    }
}
