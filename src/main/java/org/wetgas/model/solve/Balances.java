package org.wetgas.model.solve;

import static org.wetgas.internal.Constants.GRAVITY;

import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.wetgas.NoSolutionException;
import org.wetgas.closure.DropletSize;
import org.wetgas.closure.PipeFlow;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.fluid.Gas;
import org.wetgas.fluid.Liquid;
import org.wetgas.internal.Checks;
import org.wetgas.meter.Pipe;
import org.wetgas.meter.contour.Segment;
import org.wetgas.meter.contour.Station;

/**
 * The mass and momentum balances of gas, film and two classes of droplet, written once for both integrators. Each
 * method is one paragraph of docs/theory/model.md. One instance serves one point and is not thread-safe.
 *
 * <p>The pressure is not integrated. It follows at each section from the total momentum balance, so that the terms of
 * Δp add up to it exactly and the stiff forces between the phases cancel before they are ever rounded.
 */
final class Balances {
    // The unknowns. The film is held as u A/A1, which stays nearly level through the convergent, and the inlet droplets
    // as u. The atomised droplets are held as u², which rises evenly from their slow start.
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

    /** Atomised droplets start at no less than this share of the gas's speed: from rest they would fill the throat. */
    private static final double SLOWEST_START = 1e-3;

    /**
     * The highest −(D/A) dA/dz that the laws are told of, which is that of a cone of 90°. Gas does not follow a steeper wall
     * into its corner, and a nozzle that starts at right angles would otherwise shatter the droplets more, the finer it is drawn.
     */
    private static final double STEEPEST = 4;

    /** In m. Torn droplets of this size keep up with the gas. Finer ones would only cost the reference solver millions of steps. */
    private static final double FINEST = 1e-7;

    /** The section last evaluated. */
    final SectionState section;
    /** Told of points along the way, for a profile. */
    @Nullable
    Consumer<MarchResult> observer;

    final double liquidDensity;
    final double perLiquid;
    /** g sin θ. */
    final double gravity;

    final double gasRate;

    /** What an error of 1 Pa in this segment counts for in the fast solver: about one over the meter's Δp. */
    double errorWeight;

    private final Closures closures;
    private final PipeFlow flow;
    private final Gas gas;
    private final Liquid liquid;
    private final Expansion expansion = new Expansion();
    private final double inletArea;
    private final double perInletArea;
    private final double inletPressure;
    private final double perPressure;
    private final double inletDensity;

    private final double perGasViscosity;
    private final double gasVolumeRate;
    private final double perGasRate;

    private final double roughness;

    // Set at the start of a march.
    private double kappa;
    private double wetted;
    private double filmReynoldsFactor;
    private double inletSize;
    /** The effective diameter for the droplets' lag, in the pipe. */
    private double inletLag;
    /** The diameter by which the gas drags the inlet droplets. */
    private double dropletSize;
    /** The section over the pipe's at which that was worked out, or 0. */
    private double sizedAt;

    /** Whether any came from the pipe. A trial state may have lost them all to a wall, and must not then lose their drag. */
    private boolean hasDroplets;

    private double filmTearing;

    private double gasMomentum;
    private double dropletMomentum;
    private double filmMomentum;
    // Set for each segment.
    private double start;
    private double startBore;
    private double taper;
    /** −2 dD/dz, as the laws are told it, which is −(D/A) dA/dz in an open tube. It is 0 unless the meter closes here. */
    private double contraction;

    private double startBody;
    private double bodyTaper;
    private boolean narrows;
    // 1 for a wall, and 0 for the edge of a jet, which has no friction.
    private double outerWall;
    private double innerWall;

    private double impaction;
    /** The share of the gas's recovery that is lost in this segment. */
    double separation;
    /** The narrowest section before this segment, over the pipe's. */
    private double narrowest;
    // The gas's acceleration as the section alone would give it: the highest before this segment, and that at its end.
    private double peakAcceleration;
    private double endAcceleration;

    private double tearing;

    /** The rate of the film and the inlet droplets together. */
    private double sharedRate;

    private double atomisedSize;
    private double lastFilmReynolds;
    private double lastFilmFactor;

    /** Why the last evaluation failed. */
    NoSolutionException.Reason fault = NoSolutionException.Reason.NOT_CONVERGED;

    Balances(SectionState section, Closures closures) {
        OperatingPoint point = section.point();
        this.section = section;
        this.closures = closures;
        flow = section.pipeFlow();
        gas = point.gas();
        liquid = point.liquid();
        Pipe pipe = point.meter().pipe();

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

    /** Starts a march, and fills {@code y} with the unknowns at the upstream tap. */
    void start(March.Inlet inlet, double[] y) {
        double liquidRate = inlet.liquidRate();
        double filmRate = inlet.filmRate();
        double dropletRate = liquidRate - filmRate;
        double velocity = (gasVolumeRate + dropletRate * perLiquid) / (inletArea * (1 - inlet.filmHoldup()));
        wetted = filmRate > 0 ? inlet.wettedShare() : 1;
        section.atInlet(filmRate, inlet.filmHoldup(), wetted, velocity);
        section.dropletDiameter = inlet.dropletDiameter();
        filmReynoldsFactor = filmRate > 0 ? 4 / (Math.PI * wetted * flow.liquidViscosity()) : 0;
        filmTearing = filmRate > 0
                ? Checks.notNegative(
                        "atomisation", closures.atomisation.convergentTearing(flow, filmRate / liquidRate), "")
                : 0;
        sharedRate = liquidRate;
        section.atomisedRate = 0;
        startDroplets(inlet.dropletDiameter(), dropletRate);
        kappa = dropletRate > 0
                ? Checks.between(
                        "heat_exchange",
                        closures.heatExchange.exponent(gas, liquid, dropletRate * perGasRate),
                        "",
                        1,
                        10)
                : gas.isentropicExponent();
        expansion.setExponent(kappa);
        Arrays.fill(y, 0);
        y[FILM] = filmRate > 0 ? filmRate / (liquidDensity * inletArea * inlet.filmHoldup()) : 1;
        y[DROPLETS] = velocity;
        y[ATOMISED] = 1;
        y[FILM_RATE] = filmRate;
        gasMomentum = gasRate * velocity;
        dropletMomentum = dropletRate * velocity;
        filmMomentum = filmRate * y[FILM];
    }

    private void startDroplets(double diameter, double rate) {
        DropletSize law = closures.dropletSize;
        // Without any in the pipe, those that the convergent tears off still need a size.
        inletSize = diameter == 0 && filmTearing > 0
                ? law.diameter(flow, flow.diameter(), flow.gasDensity(), flow.gasVelocity(), 0)
                : diameter;
        hasDroplets = rate > 0;
        inletLag = rate > 0 ? Checks.notNegative("droplet_size", law.clusterDiameter(flow, rate * perGasRate), "m") : 0;
        dropletSize = 0;
        section.dropletStokesRate = 0;
        narrowest = 1;
        peakAcceleration = 0;
        endAcceleration = 0;
    }

    /** Starts a segment of the meter; positions count from its start. */
    void enter(Segment segment, double impactionEfficiency) {
        Station from = segment.from();
        Station to = segment.to();
        start = from.position();
        startBore = from.bore();
        taper = segment.taper();
        startBody = from.body();
        bodyTaper = segment.bodyTaper();
        section.taper = segment.meanTaper();
        closeIn(to.body(), to.area());
        narrows = segment.narrows();
        outerWall = to.freeOutside() ? 0 : 1;
        innerWall = to.freeInside() ? 0 : 1;
        narrowest = Math.min(narrowest, from.area() * perInletArea);
        peakAcceleration = Math.max(peakAcceleration, endAcceleration);
        endAcceleration = acceleration(1 / to.area(), 1 / to.openBore());
        sizedAt = 0;
        Segment.Kind kind = segment.part().kind();
        double share = kind == Segment.Kind.PLATE ? closures.plateTearing : to.body() > 0 ? closures.coneTearing : 1;
        tearing = narrows ? share * filmTearing : 0;
        impaction = narrows && kind != Segment.Kind.JET ? impactionEfficiency : 0;
        separation = 0;
    }

    /** Round a body that grows, the section closes ever faster: an open tube of its area has dD/dz = −d (dd/dz)/D. */
    private void closeIn(double body, double area) {
        if (bodyTaper != 0) {
            section.taper = -body * bodyTaper * Math.sqrt(0.25 * Math.PI / area);
        }
        contraction = Math.max(0, Math.min(STEEPEST, -2 * section.taper));
    }

    /**
     * Turns a share of the film into droplets of this size, at the film's velocity. With those from an earlier edge they make
     * one class, which has their momentum and their surface: u = Σ m u/Σ m and d = Σ m/Σ (m/d).
     */
    void atomise(double[] y, double share, double size) {
        SectionState s = section;
        double rate = share * y[FILM_RATE];
        double velocity = Math.max(s.filmVelocity, SLOWEST_START * s.gasVelocity);
        double diameter = Math.max(FINEST, draggedAs(size, s.slowDown));
        double earlier = s.atomisedRate / (s.atomisedRate + rate);
        atomisedSize = earlier > 0 ? 1 / (earlier / atomisedSize + (1 - earlier) / diameter) : diameter;
        s.atomisedStokesRate = stokesRate(atomisedSize);
        s.atomisedRate += rate;
        sharedRate -= rate;
        y[FILM_RATE] -= rate;
        y[ATOMISED] = square(velocity + earlier * (s.atomisedVelocity - velocity));
    }

    /** Puts the atomised droplets among the inlet ones, with their momentum, at the current {@link #section}. */
    void mergeDroplets(double[] y) {
        SectionState s = section;
        y[DROPLETS] = s.dropletMomentum() / (s.dropletRate + s.atomisedRate);
        y[ATOMISED] = 1;
        sharedRate += s.atomisedRate;
        s.atomisedRate = 0;
    }

    /** At the current {@link #section}. */
    double machSquared() {
        return section.gasDensity * section.gasVelocity * section.gasVelocity / (kappa * section.pressure);
    }

    boolean hasAtomised() {
        return section.atomisedRate > 0;
    }

    boolean isDry() {
        return sharedRate == 0 && section.atomisedRate == 0;
    }

    /** Whether the section is the same all along the segment. At the tip of a cone it is not, though it does not change there. */
    boolean isStraight() {
        return taper == 0 && bodyTaper == 0;
    }

    boolean hasTearing() {
        return filmTearing > 0;
    }

    /**
     * Works out the {@link #section} at {@code z}. Returns false, with the reason in {@link #fault}, if no flow has
     * this state.
     */
    boolean evaluate(double z, double[] y) {
        SectionState s = section;
        shape(s, z);
        if (!areas(s, y)) {
            fault = NoSolutionException.Reason.STALLED;
            return false;
        }
        if (pressure(s, y)) {
            breakUp(s);
            wallForces(s);
            drag(s);
            if (compliance(s)) {
                filmAcceleration(s);
                return true;
            }
        }
        fault = NoSolutionException.Reason.CHOKED;
        return false;
    }

    /** A = π (D² − d²)/4 between the outer edge and a central body, so dA/dz = π (D dD/dz − d dd/dz)/2. */
    private void shape(SectionState s, double z) {
        s.position = start + z;
        s.bore = startBore + taper * z;

        s.body = startBody + bodyTaper * z;
        s.perimeter = Math.PI * s.bore;
        s.area = 0.25 * Math.PI * (s.bore * s.bore - s.body * s.body);
        s.perArea = 1 / s.area;
        s.speedUp = inletArea * s.perArea;
        s.slowDown = s.area * perInletArea;
        s.widening = 0.5 * Math.PI * (s.bore * taper - s.body * bodyTaper) * s.perArea;
        if (bodyTaper != 0) {
            closeIn(s.body, s.area);
        }
    }

    /** u du/dz = −(u²/A) dA/dz, for gas that neither expands nor meets liquid, from one over the area and one over its open bore. */
    private double acceleration(double perArea, double perBore) {
        return square(gasVolumeRate * perArea) * contraction * perBore;
    }

    /** Mass: each part has the area m/(ρu), and the gas has the rest. */
    private boolean areas(SectionState s, double[] y) {
        s.filmRate = y[FILM_RATE];
        s.dropletRate = sharedRate - s.filmRate;
        s.filmVelocity = y[FILM] * s.speedUp;
        s.dropletVelocity = y[DROPLETS];
        s.atomisedVelocity = s.atomisedRate > 0 ? Math.sqrt(y[ATOMISED]) : 1;
        s.perFilmVelocity = s.slowDown / y[FILM];
        s.perDropletVelocity = 1 / y[DROPLETS];
        s.perAtomisedVelocity = s.atomisedRate > 0 ? 1 / s.atomisedVelocity : 1;
        s.filmArea = s.filmRate * perLiquid * s.perFilmVelocity;
        s.dropletArea = s.dropletRate * perLiquid * s.perDropletVelocity;
        s.atomisedArea = s.atomisedRate * perLiquid * s.perAtomisedVelocity;
        s.gasArea = (s.area - s.atomisedArea) - (s.filmArea + s.dropletArea);
        return s.filmVelocity > 0
                && s.dropletVelocity > 0
                && s.atomisedVelocity > 0
                && s.gasArea > 0
                && s.filmRate >= 0;
    }

    /**
     * The total momentum balance gives the pressure, and with it the gas's density and velocity. With M = Σ m u,
     *
     * <pre>
     *   p1 − p = ∫ dM/A + friction + weight,   ∫ dM/A = M/A − M1 (1 + (A1/A)²)/(2 A1) + ∫ (M − M1 A1/A) dA/A²
     * </pre>
     *
     * The last integral is the remainder, which is small.
     */
    private boolean pressure(SectionState s, double[] y) {
        s.perGasArea = 1 / s.gasArea;
        double gasFlux = gasRate * gasVolumeRate * s.perArea * perPressure * s.perGasArea;
        double rest = s.liquidMomentum() * s.perArea
                - (gasMomentum + dropletMomentum + filmMomentum) * idealFlux(s.speedUp)
                + integrals(y);
        if (!expansion.solve(rest * perPressure + gasFlux, gasFlux)) {
            return false;
        }
        s.pressure = inletPressure * (1 - expansion.drop);
        s.gasVelocity = gasVolumeRate * s.perGasArea * expansion.volumeRatio;
        s.gasDensity = inletDensity * expansion.densityRatio;
        return true;
    }

    /** The gas rubs on the dry walls and on the film, and the film on the outer wall. Each stress is τ = ½ f ρ u². */
    private void wallForces(SectionState s) {
        // The hydraulic diameter is D − d.
        s.perDiameter = 0.25 * Math.PI * (s.bore + s.body) * s.perArea;
        double massFlux = gasRate * s.perGasArea;
        s.reynolds = massFlux * (s.bore - s.body) * perGasViscosity;
        s.dryFactor = closures.gasFactor(s.reynolds, roughness * s.perDiameter);
        double dryPerimeter = outerWall * s.perimeter;
        if (s.filmRate > 0) {
            filmForces(s);
            dryPerimeter *= 1 - wetted;
        } else {
            s.relativeThickness = 0;
            s.interfacialShear = 0;
            s.onFilm = 0;
            s.onWetWall = 0;
        }
        s.onDryWall = 0.5 * s.dryFactor * (massFlux * s.gasVelocity) * (dryPerimeter + innerWall * Math.PI * s.body);
        if (separation > 0) {
            // Where the gas has left the wall, the wall takes the momentum that would have become pressure.
            s.onDryWall += separation * gasRate * s.gasVelocity * s.widening;
        }
    }

    /**
     * The gas pulls a film that wets the share ω of the wall by τ_i ω π (D − 2δ), with τ_i = ½ f_i ρ_g (u_g − u_f) |u_g − u_f|.
     * The wall holds it back by ½ f_w ρ_l u_f² ω π D.
     */
    private void filmForces(SectionState s) {
        double perBore = s.body > 0 ? 1 / s.bore : s.perDiameter;
        double holdup = s.filmArea * (4 / Math.PI) * (perBore * perBore);
        double core = Math.sqrt(1 - holdup);
        double slip = s.gasVelocity - s.filmVelocity;
        s.relativeThickness = 0.5 * holdup / (1 + core);
        s.shearMultiplier = shearMultiplier(s, s.relativeThickness);
        s.interfacialShear = 0.5 * s.dryFactor * s.shearMultiplier * s.gasDensity * slip * Math.abs(slip);
        s.onFilm = s.interfacialShear * wetted * s.perimeter * core;
        s.onWetWall = 0.5
                * filmFactor(s.filmRate * filmReynoldsFactor * perBore)
                * liquidDensity
                * s.filmVelocity
                * s.filmVelocity
                * (outerWall * wetted * s.perimeter);
        s.waveDrag = 0;
        s.waveShare = 0;
        if (gravity > 0 || s.widening > 0) {
            floodingWaves(s);
        }
    }

    /** f_i/f at the current {@link #section}, if its film were this many times as thick. A law from outside may read that from the section. */
    double shearMultiplier(double thicker) {
        SectionState s = section;
        double area = s.filmArea;
        double thickness = thicker * s.relativeThickness;
        s.filmArea = s.perimeter * s.bore * thickness * (1 - thickness);
        double multiplier = shearMultiplier(s, thickness);
        s.filmArea = area;
        return multiplier;
    }

    private double shearMultiplier(SectionState s, double relativeThickness) {
        return closures.shearMultiplier(
                relativeThickness * (s.bore * s.perDiameter), s.reynolds, s.dryFactor, wetted, contraction);
    }

    /**
     * The film is held back by its weight, and by the rise in pressure that the gas alone would make. That load is
     * A_f (Δρ g sin θ + (1 − k) ρ_g u_g² (dA/dz)/A), with k the share of the recovery that is lost.
     */
    private void floodingWaves(SectionState s) {
        double load = s.filmArea
                * ((liquidDensity - s.gasDensity) * gravity
                        + (1 - separation) * gasRate * s.perGasArea * s.gasVelocity * Math.max(0, s.widening));
        if (load > 0) {
            s.waveDrag = closures.waveDrag(load, Math.abs(s.onFilm));
            s.waveShare = s.waveDrag / load;
            s.onFilm += s.waveDrag;
        }
    }

    /** The inlet droplets' size follows the narrowest section and the hardest acceleration that they have passed. */
    private void breakUp(SectionState s) {
        double place = narrows ? s.slowDown : narrowest;
        if ((place != sizedAt || closures.hasOutsideLaw) && inletSize > 0) {
            sizedAt = place;
            double areaRatio = place < narrowest ? place : narrowest;
            double here = acceleration(
                    s.perArea, s.body > 0 ? Math.sqrt(0.25 * Math.PI * s.perArea) : 0.25 * s.perimeter * s.perArea);
            s.dropletDiameter = closures.dropletSize.afterBreakUp(
                    flow, inletSize, areaRatio, here > peakAcceleration ? here : peakAcceleration);
            double size = draggedAs(s.dropletDiameter, areaRatio);
            if (size != dropletSize) {
                dropletSize = Checks.positive("droplet_size", size, "m");
                s.dropletStokesRate = stokesRate(size);
            }
        }
    }

    /** The gas drags droplets of the diameter d as drops of √(d² + d_e²). The effective diameter d_e shrinks with the section. */
    private double draggedAs(double diameter, double areaRatio) {
        return inletLag > 0 ? Math.sqrt(square(diameter) + square(inletLag * areaRatio)) : diameter;
    }

    /**
     * The gas pulls each kg of droplets by (C_D Re/24) 18 μ_g (u_g − u_d)/(ρ_l d²). Where the section closes, it tears
     * T = −n m_f (dA/dz)/A from the film, and the wall collects S = −η m_d (dA/dz)/A.
     */
    private void drag(SectionState s) {
        double dropletSlip = s.gasVelocity - s.dropletVelocity;
        double atomisedSlip = s.gasVelocity - s.atomisedVelocity;
        s.dropletDrag = (hasDroplets || s.dropletRate > 0 || tearing > 0) && dropletSize > 0
                ? overStokes(s.gasDensity, dropletSlip, dropletSize)
                : 0;
        s.atomisedDrag = s.atomisedRate > 0 ? overStokes(s.gasDensity, atomisedSlip, atomisedSize) : 0;
        s.dropletPull = s.dropletDrag * (s.dropletStokesRate * dropletSlip);
        s.atomisedPull = s.atomisedDrag * (s.atomisedStokesRate * atomisedSlip);
        s.deposition = -impaction * s.widening * s.dropletRate;
        s.tearing = -tearing * s.widening * s.filmRate;
    }

    /**
     * The areas fill the section, and each part obeys m_k du_k/dz = −A_k dp/dz + R_k. So
     *
     * <pre>
     *   dp/dz      = (forcing − dA_f/dz)/compliance
     *   forcing    = dA/dz + (S − T)/(ρ_l u_d) + Σ A_k R_k/(u_k m_k)
     *   compliance = Σ A_k/(ρ_k u_k²) − A_g/(κp)
     * </pre>
     *
     * where the sums leave out the film. The compliance is the area that the parts gain for each Pa, and 0 is choking.
     */
    private boolean compliance(SectionState s) {
        double perDynamic = s.gasDensity * square(s.gasArea * perGasRate);
        double dropletShare = s.dropletArea * s.perDropletVelocity * s.perDropletVelocity;
        double atomisedShare = s.atomisedArea * s.perAtomisedVelocity * s.perAtomisedVelocity;
        double onGasButDrag = -s.tearing * (s.dropletVelocity - s.filmVelocity)
                - s.onDryWall
                - s.gasDensity * s.gasArea * gravity
                - s.onFilm;
        // The drag is known last, so it is added last.
        s.forcing = s.widening * s.area
                + (s.deposition - s.tearing) * perLiquid * s.perDropletVelocity
                - (dropletShare + atomisedShare) * gravity
                + onGasButDrag * perDynamic
                + ((dropletShare - s.dropletRate * s.perDropletVelocity * perDynamic) * s.dropletPull
                        + (atomisedShare - s.atomisedRate * s.perAtomisedVelocity * perDynamic) * s.atomisedPull);
        double modulus = kappa * s.pressure;
        s.yielding = (s.gasArea * perDynamic + (dropletShare + atomisedShare) * perLiquid) * modulus - s.gasArea;
        s.perCompliance = modulus / s.yielding;
        return s.yielding > 0;
    }

    /**
     * m_f du_f/dz = −A_f dp/dz + R_f, where dp/dz itself depends on dA_f/dz = (S − T)/(ρ_l u_f) − (A_f/u_f) du_f/dz. Together,
     *
     * <pre>
     *   du_f/dz = (R_f − A_f G)/(m_f + A_f²/(u_f compliance)),   G = (forcing − (S − T)/(ρ_l u_f))/compliance
     * </pre>
     *
     * G is the pressure gradient if the film kept its speed.
     */
    private void filmAcceleration(SectionState s) {
        if (s.filmRate > 0) {
            s.filling = (s.deposition - s.tearing) * perLiquid * s.perFilmVelocity;
            s.frozenGradient = (s.forcing - s.filling) * s.perCompliance;
            double force = s.onFilm
                    - s.onWetWall
                    - liquidDensity * s.filmArea * gravity
                    + s.deposition * (s.dropletVelocity - s.filmVelocity)
                    - s.filmArea * s.frozenGradient;
            // A film that thins gives the gas room, which raises the pressure against it: it seems heavier.
            s.ownShare = s.yielding
                    / (s.yielding
                            + s.filmArea * perLiquid * s.perFilmVelocity * s.perFilmVelocity * (kappa * s.pressure));
            s.filmAcceleration = s.ownShare * (1 / s.filmRate) * force;
            s.filmSlope = s.filmAcceleration + s.filmVelocity * s.widening;
        } else {
            s.filmSlope = 0;
        }
    }

    /**
     * The slopes of the unknowns at the section last evaluated. Droplets obey u du/dz = pull − (dp/dz)/ρ_l − g sin θ, and
     * the film's u A/A1 has the slope (du/dz + u (dA/dz)/A) A/A1.
     */
    void slopes(double[] slopes) {
        SectionState s = section;
        double filmGrowth =
                s.filmRate > 0 ? s.filmArea * s.widening + s.filling - s.filmArea * s.perFilmVelocity * s.filmSlope : 0;
        double push = (filmGrowth - s.forcing) * (s.perCompliance * perLiquid) - gravity;
        slopes[FILM] = s.filmSlope * s.slowDown;
        slopes[DROPLETS] = s.dropletDrag > 0 ? (s.dropletPull + push) * s.perDropletVelocity : 0;
        slopes[ATOMISED] = s.atomisedRate > 0 ? 2 * (s.atomisedPull + push) : 0;
        slopes[FILM_RATE] = s.deposition - s.tearing;
        termSlopes(s, slopes);
    }

    /** What the terms of Δp gain per metre beyond their closed-form parts. For an acceleration that is (M − M1 A1/A) (dA/dz)/A². */
    private void termSlopes(SectionState s, double[] slopes) {
        double lever = s.widening * s.perArea;
        slopes[GAS_REMAINDER] = (gasRate * s.gasVelocity - gasMomentum * s.speedUp) * lever;
        slopes[DROPLET_REMAINDER] = (s.dropletMomentum() - dropletMomentum * s.speedUp) * lever;
        slopes[FILM_REMAINDER] = (s.filmRate * s.filmVelocity - filmMomentum * s.speedUp) * lever;
        slopes[FRICTION] = (s.onWetWall + s.onDryWall) * s.perArea;
        slopes[HEAD] = weight(s);
    }

    /**
     * How fast the pressure falls in a straight pipe at the current {@link #section}, by friction and weight, in Pa/m.
     */
    double gradient() {
        return (section.onWetWall + section.onDryWall) * section.perArea + weight(section);
    }

    private double weight(SectionState s) {
        return gravity
                * (s.gasDensity * s.gasArea + liquidDensity * (s.filmArea + s.dropletArea + s.atomisedArea))
                * s.perArea;
    }

    /** The gas's mean friction round the wall at the current {@link #section}, over a dry wall's, less one. */
    double extraFriction() {
        return section.filmRate > 0 ? wetted * (section.shearMultiplier - 1) : 0;
    }

    /** The sum of the integrals, which is all of them that the flow depends on. */
    static double integrals(double[] y) {
        return y[GAS_REMAINDER] + y[DROPLET_REMAINDER] + y[FILM_REMAINDER] + y[FRICTION] + y[HEAD];
    }

    /** The current {@link #section}, whose unknowns are {@code y}, with the terms of the pressure drop up to it. */
    MarchResult result(double[] y) {
        SectionState s = section;
        double ideal = idealFlux(s.speedUp);
        double[] terms = {
            gasRate * s.gasVelocity * s.perArea - gasMomentum * ideal + y[GAS_REMAINDER],
            s.dropletMomentum() * s.perArea - dropletMomentum * ideal + y[DROPLET_REMAINDER],
            s.filmRate * s.filmVelocity * s.perArea - filmMomentum * ideal + y[FILM_REMAINDER],
            y[FRICTION],
            y[HEAD]
        };
        return new MarchResult(
                s,
                s.dropletDrag > 0 ? s.dropletVelocity : 0,
                s.atomisedRate > 0 ? s.atomisedVelocity : 0,
                s.dropletRate,
                s.atomisedRate,
                terms);
    }

    /** Tells the {@link #observer} of the current {@link #section}. */
    void report(double[] y) {
        if (observer != null) {
            observer.accept(result(y));
        }
    }

    /** The closed-form part of ∫ d(m u)/A, per unit of momentum at the inlet, apart from the local m u/A. */
    private double idealFlux(double speedUp) {
        return 0.5 * perInletArea * (1 + speedUp * speedUp);
    }

    /** Stages at one position, and all stages in a straight segment, share the film's Reynolds number. */
    private double filmFactor(double reynolds) {
        if (reynolds != lastFilmReynolds || closures.hasOutsideLaw) {
            lastFilmReynolds = reynolds;
            lastFilmFactor = closures.filmFactor(reynolds);
        }
        return lastFilmFactor;
    }

    private double overStokes(double gasDensity, double slip, double size) {
        return closures.overStokes(gasDensity * (size * perGasViscosity) * Math.abs(slip));
    }

    private double stokesRate(double size) {
        return 18 / (perGasViscosity * liquidDensity * size * size);
    }

    private static double square(double x) {
        return x * x;
    }
}
