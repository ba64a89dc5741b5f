package org.wetgas.model;

import static org.wetgas.internal.Constants.GRAVITY;

import java.util.Arrays;
import org.wetgas.NoSolutionException;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.fluid.Gas;
import org.wetgas.meter.Pipe;

/**
 * The mass and momentum balances of gas, film and two classes of droplet, written once for both integrators.
 * docs/model.md derives them. One instance serves one point and is not thread-safe.
 *
 * <p>The pressure is not integrated. It follows at each section from the total momentum balance, so that the terms of
 * Δp add up to it exactly and the stiff forces between the phases cancel before they are ever rounded.
 */
final class Balances {
    // The unknowns. Film and inlet droplets are held as u A/A1, which stays nearly level through the convergent; the
    // atomised droplets as u², which rises evenly from their slow start.
    static final int FILM = 0;
    static final int DROPLETS = 1;
    static final int ATOMISED = 2;
    static final int FILM_RATE = 3;

    // Integrals in Pa: the parts of the three acceleration terms that have no closed form, friction, and weight.
    static final int GAS_REMAINDER = 4;
    static final int DROPLET_REMAINDER = 5;
    static final int FILM_REMAINDER = 6;
    static final int FRICTION = 7;
    static final int HEAD = 8;

    static final int SIZE = 9;

    /** The δ/D above which the floor on the relaxation length fades out. */
    private static final double THIN_FILM = 1e-3;

    /** Atomised droplets start at no less than this share of the gas's speed: from rest they would fill the throat. */
    private static final double SLOWEST_START = 1e-3;

    final Section section = new Section();

    private final Closures closures;
    private final Expansion expansion;
    private final double inletArea;
    private final double perInletArea;
    private final double inletPressure;
    private final double perPressure;
    private final double inletDensity;
    private final double kappa;
    private final double perGasViscosity;
    private final double gasVolumeRate;
    private final double gasRate;
    private final double perGasRate;
    private final double liquidDensity;
    private final double perLiquid;
    private final double roughness;
    private final double gravity;

    // Set at the start of a march.
    private double wetted;
    private double filmReynoldsFactor;
    private double dropletSize;
    private double dropletStokesRate;
    private double gasMomentum;
    private double dropletMomentum;
    private double filmMomentum;

    private double startBore;
    private double taper;
    private double impaction;

    /** The rate of the film and the inlet droplets together. */
    private double sharedRate;

    private double atomisedRate;
    private double atomisedSize;
    private double atomisedStokesRate;

    private double lastFilmReynolds;
    private double lastFilmFactor;

    /** A thin film is slowed so that it takes at least this length to relax; for an explicit integrator. */
    double relaxationFloor;

    /** The step being taken. A film that relaxes in a small part of it is taken as settled when it moves droplets. */
    double stepLength;

    NoSolutionException.Reason fault = NoSolutionException.Reason.NOT_CONVERGED;

    Balances(OperatingPoint point, Closures closures) {
        this.closures = closures;
        Gas gas = point.gas();
        Pipe pipe = point.meter().pipe();
        kappa = gas.isentropicExponent();
        expansion = new Expansion(kappa);
        inletArea = pipe.area();
        perInletArea = 1 / inletArea;
        inletPressure = gas.pressure();
        perPressure = 1 / inletPressure;
        inletDensity = gas.density();
        perGasViscosity = 1 / gas.viscosity();
        gasRate = point.gasMassRate();
        perGasRate = 1 / gasRate;
        gasVolumeRate = gasRate / inletDensity;
        liquidDensity = point.liquid().density();
        perLiquid = 1 / liquidDensity;
        roughness = pipe.roughness();
        gravity = GRAVITY * pipe.sinInclination();
    }

    /**
     * Starts a march with these liquid rates, which may be 0, and fills {@code y} with the unknowns at the upstream
     * tap.
     */
    void start(InletState inlet, double liquidRate, double filmRate, double filmHoldup, double[] y) {
        wetted = filmRate > 0 ? inlet.wettedShare() : 1;
        filmReynoldsFactor = filmRate > 0 ? 4 / (Math.PI * wetted * inlet.flow().liquidViscosity()) : 0;
        dropletSize = inlet.dropletDiameter();
        dropletStokesRate = dropletSize > 0 ? stokesRate(dropletSize) : 0;
        sharedRate = liquidRate;
        atomisedRate = 0;
        double dropletRate = liquidRate - filmRate;
        double velocity = (gasVolumeRate + dropletRate * perLiquid) / (inletArea * (1 - filmHoldup));
        Arrays.fill(y, 0);
        y[FILM] = filmRate > 0 ? filmRate / (liquidDensity * inletArea * filmHoldup) : 1;
        y[DROPLETS] = velocity;
        y[ATOMISED] = 1;
        y[FILM_RATE] = filmRate;
        gasMomentum = gasRate * velocity;
        dropletMomentum = dropletRate * velocity;
        filmMomentum = filmRate * y[FILM];
    }

    /** Starts a stretch of the meter; positions count from its start. */
    void enter(Stretch stretch, double impactionEfficiency) {
        startBore = stretch.startBore();
        taper = stretch.taper();
        impaction = impactionEfficiency;
    }

    /** Turns a share of the film into droplets of this size, at the film's velocity. */
    void atomise(double[] y, double share, double size) {
        atomisedRate = share * y[FILM_RATE];
        atomisedSize = size;
        atomisedStokesRate = stokesRate(size);
        sharedRate -= atomisedRate;
        y[FILM_RATE] -= atomisedRate;
        y[ATOMISED] = square(Math.max(section.filmVelocity, SLOWEST_START * section.gasVelocity));
    }

    boolean hasAtomised() {
        return atomisedRate > 0;
    }

    boolean isDry() {
        return sharedRate == 0 && atomisedRate == 0;
    }

    boolean hasImpaction() {
        return impaction > 0;
    }

    /**
     * Works out the {@link #section} at {@code z} and the slopes of the unknowns. The relaxation rates and weights are
     * refreshed only on request. Returns false, with the reason in {@link #fault}, if no flow has this state.
     */
    boolean evaluate(double z, double[] y, double[] slopes, boolean withRelaxation) {
        double bore = startBore + taper * z;
        double perimeter = Math.PI * bore;
        double area = 0.25 * perimeter * bore;
        double perArea = 1 / area;
        double speedUp = inletArea * perArea;
        double narrowing = 0.5 * perimeter * taper * perArea;

        // Mass: each part's area follows from its rate and velocity, and the gas has the rest.
        double filmRate = y[FILM_RATE];
        double dropletRate = sharedRate - filmRate;
        double uf = y[FILM] * speedUp;
        double ud = y[DROPLETS] * speedUp;
        boolean film = filmRate > 0;
        double ua = atomisedRate > 0 ? Math.sqrt(y[ATOMISED]) : 1;
        double slowDown = area * perInletArea;
        double perUf = slowDown / y[FILM];
        double perUd = slowDown / y[DROPLETS];
        double perUa = atomisedRate > 0 ? 1 / ua : 1;
        double filmArea = filmRate * perLiquid * perUf;
        double dropletArea = dropletRate * perLiquid * perUd;
        double atomisedArea = atomisedRate * perLiquid * perUa;
        double gasArea = (area - atomisedArea) - (filmArea + dropletArea);
        if (!(uf > 0 && ud > 0 && ua > 0 && gasArea > 0 && filmRate >= 0)) {
            fault = NoSolutionException.Reason.STALLED;
            return false;
        }

        // Total momentum gives the pressure.
        double perGasArea = 1 / gasArea;
        double unexpandedVelocity = gasVolumeRate * perGasArea;
        double liquidFlux = filmRate * uf + dropletRate * ud + atomisedRate * ua;
        double gasFlux = gasRate * gasVolumeRate * perArea * perPressure * perGasArea;
        double rest = liquidFlux * perArea
                - (gasMomentum + dropletMomentum + filmMomentum) * idealFlux(speedUp)
                + integrals(y);

        if (!expansion.solve(rest * perPressure + gasFlux, gasFlux)) {
            fault = NoSolutionException.Reason.CHOKED;
            return false;
        }
        double pressure = inletPressure * (1 - expansion.drop);
        double ug = unexpandedVelocity * expansion.volumeRatio;
        double gasDensity = inletDensity * expansion.densityRatio;
        double massFlux = gasRate * perGasArea;
        double dynamic = massFlux * ug;

        // Forces per metre on the wall and the interface.
        double perBore = 0.25 * perimeter * perArea;
        double reynolds = massFlux * bore * perGasViscosity;
        double dryFactor = closures.gasFriction().factor(reynolds, roughness * perBore);
        double dryForce = 0.5 * dryFactor * dynamic * perimeter;
        double thickness = 0;
        double multiplier = 1;
        double shear = 0;
        double onFilm = 0;
        double onWetWall = 0;
        if (film) {
            double holdup = filmArea * perArea;
            double core = Math.sqrt(1 - holdup);
            thickness = 0.5 * holdup / (1 + core);
            multiplier = closures.interfacialShear().multiplier(thickness, reynolds, dryFactor);
            shear = 0.5 * dryFactor * multiplier * gasDensity * (ug - uf) * Math.abs(ug - uf);
            onFilm = shear * wetted * perimeter * core;
            onWetWall = 0.5
                    * filmFactor(filmRate * filmReynoldsFactor * perBore)
                    * liquidDensity
                    * uf
                    * uf
                    * wetted
                    * perimeter;
            dryForce *= 1 - wetted;
        }

        // Drag per unit of droplet mass and of slip, in 1/s.
        double dropletStokes = dropletRate > 0 && dropletSize > 0 ? overStokes(gasDensity, ug - ud, dropletSize) : 0;
        double atomisedStokes = atomisedRate > 0 ? overStokes(gasDensity, ug - ua, atomisedSize) : 0;
        double dropletPull = dropletStokes * (dropletStokesRate * (ug - ud));
        double atomisedPull = atomisedStokes * (atomisedStokesRate * (ug - ua));
        double deposition = -impaction * narrowing * dropletRate;
        double onGasButDrag = -dryForce - gasDensity * gasArea * gravity - onFilm;

        // The areas fill the section, so dp/dz = (forcing − dA_film/dz)/compliance. The drag is known last, so it is
        // added last, and `yielding` is the compliance times κp, which saves waiting for a division.
        double perDynamic = gasDensity * square(gasArea * perGasRate);
        double dropletShare = dropletArea * perUd * perUd;
        double atomisedShare = atomisedArea * perUa * perUa;
        double forcing = narrowing * area
                + deposition * perLiquid * perUd
                - (dropletShare + atomisedShare) * gravity
                + onGasButDrag * perDynamic
                + ((dropletShare - dropletRate * perUd * perDynamic) * dropletPull
                        + (atomisedShare - atomisedRate * perUa * perDynamic) * atomisedPull);
        double modulus = kappa * pressure;
        double yielding = (gasArea * perDynamic + (dropletShare + atomisedShare) * perLiquid) * modulus - gasArea;
        if (!(yielding > 0)) {
            fault = NoSolutionException.Reason.CHOKED;
            return false;
        }
        double perCompliance = modulus / yielding;

        double filmSlope = 0;
        double filmGrowth = 0;
        double filmRelaxation = 0;
        if (film) {
            double perFilmRate = 1 / filmRate;
            double filling = deposition * perLiquid * perUf;
            double frozenGradient = (forcing - filling) * perCompliance;
            double force = onFilm
                    - onWetWall
                    - liquidDensity * filmArea * gravity
                    + deposition * (ud - uf)
                    - filmArea * frozenGradient;
            // A film that thins gives the gas room, which raises the pressure against it: it seems heavier.
            double ownShare = yielding / (yielding + filmArea * perLiquid * perUf * perUf * modulus);
            double acceleration = ownShare * perFilmRate * force;
            filmRelaxation = section.filmRelaxation;
            if (withRelaxation) {
                double blockage = filmArea * perGasArea;
                double resisting = Math.abs(onFilm)
                                * (2 * uf / Math.max(Math.abs(ug - uf), 0.1 * ug) + 1 - 1 / multiplier + 2 * blockage)
                        + 2 * onWetWall
                        + deposition * uf
                        - filmArea * (liquidDensity * gravity + frozenGradient * (1 + 3 * blockage));
                filmRelaxation = Math.max(
                        0,
                        (ownShare * resisting * perFilmRate - 3 * (1 - ownShare) * acceleration) * perUf - narrowing);
            }
            filmSlope = acceleration + uf * narrowing;
            if (relaxationFloor > 0) {
                // The force that the slowed film does not take up goes to the wall, so that momentum is kept.
                double stiffness = relaxationFloor * filmRelaxation / (1 + square(thickness / THIN_FILM));
                double slowed = filmSlope / Math.sqrt(Math.sqrt(1 + square(square(stiffness))));
                onWetWall += (filmSlope - slowed) * filmRate / ownShare;
                filmSlope = slowed;
            }
            filmGrowth = filmArea * narrowing
                    + (filling - filmArea * perUf * filmSlope)
                            * (1 / (1 + square(square(0.1 * stepLength * filmRelaxation))));
        }
        double push = (filmGrowth - forcing) * (perCompliance * perLiquid) - gravity;

        double dropletSlope = dropletStokes > 0 ? (dropletPull + push) * perUd : -ud * narrowing;
        slopes[FILM] = filmSlope * slowDown;
        slopes[DROPLETS] = dropletSlope * slowDown + y[DROPLETS] * narrowing;
        slopes[ATOMISED] = atomisedRate > 0 ? 2 * (atomisedPull + push) : 0;
        slopes[FILM_RATE] = deposition;
        double lever = narrowing * perArea;
        slopes[GAS_REMAINDER] = (gasRate * ug - gasMomentum * speedUp) * lever;
        slopes[DROPLET_REMAINDER] = (dropletRate * ud + atomisedRate * ua - dropletMomentum * speedUp) * lever;
        slopes[FILM_REMAINDER] = (filmRate * uf - filmMomentum * speedUp) * lever;
        slopes[FRICTION] = (onWetWall + dryForce) * perArea;
        slopes[HEAD] =
                gravity * (gasDensity * gasArea + liquidDensity * (filmArea + dropletArea + atomisedArea)) * perArea;

        if (withRelaxation) {
            Section s = section;
            s.bore = bore;
            s.pressure = pressure;
            s.gasDensity = gasDensity;
            s.gasVelocity = ug;
            s.filmVelocity = film ? uf : 0;
            s.dropletVelocity = dropletStokes > 0 ? ud : 0;
            s.atomisedVelocity = atomisedRate > 0 ? ua : 0;
            s.filmThickness = thickness * bore;
            s.interfacialShear = shear;
            s.filmRelaxation = filmRelaxation;
            s.dropletRelaxation = Math.max(
                    0,
                    (dropletStokes * dropletStokesRate * steepening(dropletStokes) * (1 + dropletArea * perGasArea)
                                            + (dropletPull - gravity) * perUd)
                                    * perUd
                            - narrowing);
            s.atomisedRelaxation = atomisedStokes * atomisedStokesRate * steepening(atomisedStokes);
            s.frictionByFilm = 2 * onWetWall * perArea * perUf * speedUp;
            double perMomentum = 1 / (gasRate * ug + liquidFlux);
            s.filmWeight = (filmRate * uf + 2 * onWetWall * stepLength) * perMomentum + filmArea * perGasArea;
            s.dropletWeight = dropletRate * ud * perMomentum + dropletArea * perGasArea;
            s.atomisedWeight = 0.5 * (atomisedRate * ua * perMomentum + atomisedArea * perGasArea);
            s.pressureWeight = area * perMomentum;
        }
        return true;
    }

    /** The sum of the integrals, which is all of them that the flow depends on. */
    static double integrals(double[] y) {
        return y[GAS_REMAINDER] + y[DROPLET_REMAINDER] + y[FILM_REMAINDER] + y[FRICTION] + y[HEAD];
    }

    /** The terms of the pressure drop up to the current {@link #section}, whose unknowns are {@code y}. */
    DpTerms terms(double[] y) {
        Section s = section;
        double perArea = 4 / (Math.PI * s.bore * s.bore);
        double ideal = idealFlux(inletArea * perArea);
        double droplets = (sharedRate - y[FILM_RATE]) * s.dropletVelocity + atomisedRate * s.atomisedVelocity;
        return new DpTerms(
                gasRate * s.gasVelocity * perArea - gasMomentum * ideal + y[GAS_REMAINDER],
                droplets * perArea - dropletMomentum * ideal + y[DROPLET_REMAINDER],
                y[FILM_RATE] * s.filmVelocity * perArea - filmMomentum * ideal + y[FILM_REMAINDER],
                y[FRICTION],
                y[HEAD]);
    }

    /** The current {@link #section} as a point of the profile. */
    ProfilePoint point(double position, double[] y) {
        Section s = section;
        return new ProfilePoint(
                position,
                s.bore,
                s.pressure,
                s.gasDensity,
                s.gasVelocity,
                s.dropletVelocity,
                s.atomisedVelocity,
                s.filmVelocity,
                s.filmThickness,
                y[FILM_RATE],
                sharedRate - y[FILM_RATE],
                atomisedRate,
                terms(y));
    }

    /** The closed-form part of ∫ d(m u)/A, per unit of momentum at the inlet, apart from the local m u/A. */
    private double idealFlux(double speedUp) {
        return 0.5 * perInletArea * (1 + speedUp * speedUp);
    }

    /** Stages at one position, and all stages in a straight stretch, share the film's Reynolds number. */
    private double filmFactor(double reynolds) {
        if (reynolds != lastFilmReynolds) {
            lastFilmReynolds = reynolds;
            lastFilmFactor = closures.filmFriction().factor(reynolds);
        }
        return lastFilmFactor;
    }

    private double overStokes(double gasDensity, double slip, double size) {
        return closures.drag().overStokes(gasDensity * (size * perGasViscosity) * Math.abs(slip));
    }

    private double stokesRate(double size) {
        return 18 / (perGasViscosity * liquidDensity * size * size);
    }

    /** The local power of slip in the drag: 1 in Stokes flow, and about 1.7 far above it. */
    private static double steepening(double overStokes) {
        return overStokes > 0 ? 1.7 - 0.7 / overStokes : 0;
    }

    private static double square(double x) {
        return x * x;
    }
}
