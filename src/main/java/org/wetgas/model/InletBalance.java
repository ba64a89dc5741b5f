package org.wetgas.model;

import static org.wetgas.internal.Constants.GRAVITY;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import org.wetgas.NoSolutionException;
import org.wetgas.closure.PipeFlow;
import org.wetgas.internal.Amount;
import org.wetgas.internal.Checks;
import org.wetgas.internal.Problem;
import org.wetgas.internal.Roots;
import org.wetgas.meter.MeasuredInlet;
import org.wetgas.model.solve.Closures;
import org.wetgas.model.solve.March;
import org.wetgas.model.solve.SectionState;

/**
 * Finds the flow at the upstream tap. What was not measured comes from the laws, and the film is then the thinnest that
 * shares the core's pressure gradient.
 */
final class InletBalance {
    /** A film that carries less of the liquid than this is no film. */
    private static final double LEAST_FILM_SHARE = 1e-7;

    private static final double THICKEST = 0.49;

    /** The friction factor that flooding waves are allowed at most: a thousand times a dry wall's. */
    private static final double ROUGHEST = 4;

    private final SectionState section;
    private final PipeFlow flow;
    private final Closures closures;
    private final double roughness;

    // Of the share of the liquid that the film carries.
    private double filmShare;
    private double filmFlux;
    private double coreFlux;
    private double weight;

    // Of the film last tried.
    private double wetted;
    private double wallFactor;
    /** Whether it needs waves to pull it faster than the gas, or harder than any can. */
    private boolean beyondWaves;

    InletBalance(SectionState section, Closures closures) {
        this.section = section;
        this.closures = closures;
        flow = section.mix(closures);
        roughness = section.pipe().roughness() / flow.diameter();
    }

    InletState solve(MeasuredInlet measured) {
        if (section.point().isDry()) {
            return new InletState(flow, 0, 1, 0, 0, flow.gasVelocity());
        }
        OptionalDouble given = measured.filmThickness();
        double entrained = measured.entrainedFraction()
                .orElseGet(() -> given.isPresent()
                        ? 1 - shareInBalance(given.getAsDouble())
                        : Checks.between("entrainment", closures.entrainment.fraction(flow), "", 0, 1));
        entrained = entrained > 1 - LEAST_FILM_SHARE ? 1 : entrained;
        double concentration = entrained * flow.liquidVelocity() / flow.gasVelocity();
        section.atInlet(0, 0, 1, flow.gasVelocity());
        double size = measured.dropletDiameter().isPresent() || entrained == 0
                ? measured.dropletDiameter().orElse(0)
                : Checks.positive(
                        "droplet_size",
                        closures.dropletSize.diameter(
                                flow, flow.diameter(), flow.gasDensity(), flow.gasVelocity(), concentration),
                        "m");
        carry(1 - entrained);
        double relative = entrained == 1 ? 0 : given.isPresent() ? checked(given.getAsDouble()) : thinnestRoot();
        double core = 1 - 2 * relative;
        return new InletState(
                flow, entrained, wetted(relative), relative * flow.diameter(), size, coreFlux / (core * core));
    }

    /** The liquid as a march takes it. */
    March.Inlet startOfMarch(InletState inlet, boolean meetsPlate) {
        double share = 1 - inlet.entrainedFraction();
        double holdup = inlet.filmHoldup();
        double impaction = closures.impactionEfficiency(flow, inlet.dropletDiameter());
        if (share == 0 && (meetsPlate ? closures.plateCapture : impaction) > LEAST_FILM_SHARE) {
            // Droplets that hit a dry wall need a film to join: the least that counts as one.
            share = LEAST_FILM_SHARE;
            carry(share);
            holdup = holdup(thinnestRoot());
        }
        double rate = section.liquidMassRate();
        return new March.Inlet(rate, share * rate, holdup, inlet.wettedShare(), inlet.dropletDiameter(), impaction);
    }

    private void carry(double share) {
        filmShare = share;
        filmFlux = share * flow.liquidVelocity();
        coreFlux = flow.gasVelocity() + flow.liquidVelocity() - filmFlux;
        weight = flow.densityDifference()
                * flow.gasVelocity()
                / coreFlux
                * GRAVITY
                * flow.sinInclination()
                * flow.diameter()
                / 4;
        wetted = 0;
    }

    /** The share of the liquid that a film of this thickness in m carries when it is in balance. */
    private double shareInBalance(double thickness) {
        DoubleUnaryOperator excess = logShare -> {
            carry(Math.exp(logShare));
            return thinnestRoot() * flow.diameter() / thickness - 1;
        };
        double least = Math.log(LEAST_FILM_SHARE);
        double atLeast = thickness == 0 ? 0 : excess.applyAsDouble(least);
        if (atLeast >= 0) {
            return 0;
        }
        double atAll = excess.applyAsDouble(0);
        if (atAll < -1e-9) {
            throw Problem.with(
                            thickness(thickness),
                            " is too thick for this much liquid: with all of it on the wall, a steady film is {}",
                            thickness(thickness * (1 + atAll)).rounded(3))
                    .remedy("Give inlet.entrained_fraction too, if the film is not steady")
                    .noSolution(NoSolutionException.Reason.UNPHYSICAL);
        }
        double logShare = atAll <= 0 ? 0 : Roots.between(excess, least, atLeast, 0, atAll, 1e-9);
        if (Math.abs(excess.applyAsDouble(logShare)) > 1e-6) {
            throw Problem.with(thickness(thickness), " is not that of a steady film at any entrained fraction")
                    .remedy("Give inlet.entrained_fraction too")
                    .noSolution(NoSolutionException.Reason.UNPHYSICAL);
        }
        return Math.exp(logShare);
    }

    /** δ/D of a measured film. One that falls may outrun the gas, but not at far above its speed in balance. */
    private double checked(double thickness) {
        double relative = thickness / flow.diameter();
        double speed = filmFlux / holdup(relative);
        if (speed > coreFlux && relative < 0.5 * thinnestRoot()) {
            throw Problem.with(
                            thickness(thickness),
                            " is too thin for inlet.entrained_fraction: the film would move at {}, and the gas moves at {}",
                            Amount.of("gas_superficial_velocity", speed, "m/s").rounded(3),
                            Amount.of("gas_superficial_velocity", coreFlux, "m/s")
                                    .rounded(3))
                    .remedy("Check both, or give only one")
                    .noSolution(NoSolutionException.Reason.UNPHYSICAL);
        }
        return relative;
    }

    private static Amount thickness(double value) {
        return Amount.of("inlet.film_thickness", value, "m");
    }

    private static double holdup(double relativeThickness) {
        return 4 * relativeThickness * (1 - relativeThickness);
    }

    /** The share of the wall that a film of this δ/D wets. The laws then see that film. */
    private double wetted(double relativeThickness) {
        double holdup = holdup(relativeThickness);
        double rate = filmShare * section.liquidMassRate();
        section.atInlet(rate, holdup, 1, coreFlux / (1 - holdup));
        double share = Checks.between("wetting", closures.wetting.share(flow, holdup), "", 0.01, 1);
        section.atInlet(rate, holdup, share, section.gasVelocity());
        return share;
    }

    private void wet(double relativeThickness) {
        double share = wetted(relativeThickness);
        if (share != wetted || closures.hasOutsideLaw) {
            wetted = share;
            wallFactor = closures.filmFactor(filmShare * flow.liquidReynolds() / wetted);
        }
    }

    /** The least δ/D that is in balance. */
    private double thinnestRoot() {
        // A start below the root: the film that the dry wall's shear alone would drive, thinned for upward flow,
        // where there can be three roots.
        wet(0.0025);
        double dryShear = 0.003 * flow.gasDensity() * coreFlux * coreFlux;
        double low = Math.min(
                0.05, filmFlux / 4 * Math.sqrt(wallFactor * flow.liquidDensity() / dryShear) / (weight > 0 ? 3 : 1));
        double atLow = imbalance(low);
        while (atLow > 0 && low > 1e-200) {
            low /= Math.max(1.2, Math.sqrt(1 + atLow));
            atLow = imbalance(low);
        }
        while (atLow <= 0 && low < THICKEST) {
            // The driving force grows no faster than δ⁴ in a thin film, so a step by its fourth root skips no root.
            double growth = atLow > -1 ? 1 / Math.sqrt(Math.sqrt(1 + atLow)) : 1;
            double high = Math.min(THICKEST, low * Math.max(weight > 0 ? 1.1 : 1.3, Math.min(2, growth)));
            double atHigh = imbalance(high);
            if (atHigh > 0) {
                double root = Roots.between(
                        at -> straightened(imbalance(at)), low, straightened(atLow), high, straightened(atHigh), 1e-8);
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

    /** The driving force over the wall's goes about as δ², so its root is nearly a straight line. */
    private static double straightened(double imbalance) {
        return imbalance > -1 ? Math.sqrt(1 + imbalance) - 1 : imbalance;
    }

    /**
     * The net force that drives a film of this δ/D, over the wall's force on it, less one. With α the film's share of the
     * pipe, ω its share of the wall, c = 1 − 2δ/D and ρ_c the density of the gas with its droplets, that is
     *
     * <pre>
     *   [(ω c τ_i + (1 − ω) α τ_g + waves)/c² − (ρ_l − ρ_c) g sin θ α D/4]/(ω τ_w) − 1
     * </pre>
     */
    private double imbalance(double thickness) {
        double core = 1 - 2 * thickness;
        double holdup = holdup(thickness);
        wet(thickness);
        double gasVelocity = coreFlux / (core * core);
        double filmVelocity = filmFlux / holdup;
        double slip = gasVelocity - filmVelocity;
        double reynolds = flow.gasDensity() * gasVelocity * flow.diameter() / flow.gasViscosity();
        double dry = closures.gasFactor(reynolds, roughness);
        double onFilm =
                wetted * core * closures.shearMultiplier(thickness, reynolds, dry, wetted, 0) * slip * Math.abs(slip);
        double onDryWall = (1 - wetted) * holdup * gasVelocity * gasVelocity;
        double driving = 0.5 * dry * flow.gasDensity() * (onFilm + onDryWall) / (core * core) - weight * holdup;
        if (weight > 0) {
            double load = flow.densityDifference() * GRAVITY * flow.sinInclination() * flow.diameter() / 4 * holdup;
            double waves = closures.waveDrag(load, 0.5 * dry * flow.gasDensity() * Math.abs(onFilm));
            beyondWaves =
                    waves > 0 && (slip <= 0 || waves > ROUGHEST * 0.5 * flow.gasDensity() * gasVelocity * gasVelocity);
            driving += waves / (core * core);
        }
        return driving / (0.5 * wetted * wallFactor * flow.liquidDensity() * filmVelocity * filmVelocity) - 1;
    }
}
