package org.wetgas.model.solve;

import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.NoSolutionException;
import org.wetgas.closure.LocalFlow;
import org.wetgas.closure.PipeFlow;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.fluid.Gas;
import org.wetgas.fluid.Liquid;
import org.wetgas.meter.Pipe;

/**
 * The flow at one section of the meter, as {@link Balances} last worked it out. A law from outside reads it too. Mutable,
 * and reused along the marches at one point.
 */
public final class SectionState implements LocalFlow {
    private final OperatingPoint point;
    private @Nullable PipeFlow flow;

    // The shape.
    double position;
    double bore;
    double taper;
    /** The diameter of a central body. */
    double body;
    /** Of the outer edge, where the film is. */
    double perimeter;

    double area;
    double perArea;
    /** A1/A. */
    double speedUp;
    /** A/A1. */
    double slowDown;
    /** (dA/dz)/A. */
    double widening;

    // Mass rates, velocities and areas. The velocity of a part that is absent means nothing.
    double filmRate;
    double dropletRate;
    double atomisedRate;
    double gasVelocity;
    double filmVelocity;
    double dropletVelocity;
    double atomisedVelocity;
    double perFilmVelocity;
    double perDropletVelocity;
    double perAtomisedVelocity;
    double gasArea;
    double perGasArea;
    double filmArea;
    double dropletArea;
    double atomisedArea;
    /** δ/D. */
    double relativeThickness;

    double wettedShare;
    /** Of one of the inlet droplets. */
    double dropletDiameter;

    double pressure;
    double gasDensity;

    // The gas's Reynolds number and its friction factor on a dry wall, and one over the hydraulic diameter.
    double reynolds;
    double dryFactor;
    double perDiameter;

    // Friction: the interface's factor over the dry wall's, its stress, and the forces per metre.

    double shearMultiplier;
    double interfacialShear;
    double onFilm;
    /** The part of that which flooding waves add. */
    double waveDrag;
    /** The share of the load on the film that they take. */
    double waveShare;

    double onWetWall;
    double onDryWall;

    // Drag: Stokes's per unit of mass and slip in 1/s, the real one over that, and the force per unit of mass.
    double dropletStokesRate;
    double atomisedStokesRate;
    double dropletDrag;
    double atomisedDrag;
    double dropletPull;
    double atomisedPull;
    /** What the film gains per metre from the inlet droplets, in kg/(s m). */
    double deposition;
    /** What it loses to them. */
    double tearing;

    // The pressure gradient.
    double forcing;
    double perCompliance;
    /** The compliance times κp. */
    double yielding;

    // The film's motion.
    /** The area that it gains per metre from the droplets, net. */
    double filling;
    /** dp/dz if it kept its speed. */
    double frozenGradient;
    /** Its inertia over that which it seems to have. */
    double ownShare;
    /** du/dz. */
    double filmAcceleration;
    /** du/dz beyond what would keep its share of the section. */
    double filmSlope;

    /** With the gas alone at the upstream tap. */
    public SectionState(OperatingPoint point) {
        this.point = point;
        atInlet(0, 0, 1, point.gasSuperficialVelocity());
    }

    public OperatingPoint point() {
        return point;
    }

    /** Has these laws mix the liquid, and returns the flow in the pipe. */
    public PipeFlow mix(Closures closures) {
        flow = closures.pipeFlow(point);
        return flow;
    }

    /** Goes to the upstream tap, where a film of this rate fills and wets these shares of the pipe. */
    public void atInlet(double rateOfFilm, double holdup, double wetted, double coreVelocity) {
        position = 0;
        bore = pipe().diameter();
        taper = 0;
        pressure = gas().pressure();
        gasDensity = gas().density();
        gasVelocity = coreVelocity;
        dropletVelocity = coreVelocity;
        filmRate = rateOfFilm;
        filmArea = holdup * pipe().area();
        wettedShare = wetted;
    }

    @Override
    public Pipe pipe() {
        return point.meter().pipe();
    }

    @Override
    public Gas gas() {
        return point.gas();
    }

    @Override
    public Liquid liquid() {
        return point.liquid();
    }

    @Override
    public double gasMassRate() {
        return point.gasMassRate();
    }

    @Override
    public double liquidMassRate() {
        return point.liquidMassRate();
    }

    @Override
    public double position() {
        return position;
    }

    @Override
    public double bore() {
        return bore;
    }

    @Override
    public double taper() {
        return taper;
    }

    @Override
    public double pressure() {
        return pressure;
    }

    @Override
    public double gasDensity() {
        return gasDensity;
    }

    @Override
    public double gasVelocity() {
        return gasVelocity;
    }

    @Override
    public double wettedShare() {
        return wettedShare;
    }

    @Override
    public double dropletVelocity() {
        return dropletVelocity;
    }

    @Override
    public double dropletDiameter() {
        return dropletDiameter;
    }

    @Override
    public double filmMassRate() {
        return filmRate;
    }

    @Override
    public double filmVelocity() {
        return filmRate > 0 ? filmRate / (liquid().density() * filmArea) : 0;
    }

    /** The δ of A_f = πδ(D − δ). */
    @Override
    public double filmThickness() {
        double holdup = filmArea / (0.25 * Math.PI * bore * bore);
        return 0.5 * bore * holdup / (1 + Math.sqrt(1 - holdup));
    }

    @Override
    public PipeFlow pipeFlow() {
        if (flow == null) {
            throw new InvalidInputException(
                    "",
                    "a law of inversion or viscosity cannot ask for pipeFlow, which it helps to make: read liquid and gas instead");
        }
        return flow;
    }

    /** Σ m u of both classes of droplet. */
    double dropletMomentum() {
        return dropletRate * dropletVelocity + atomisedRate * atomisedVelocity;
    }

    /** Σ m u of all the liquid. */
    double liquidMomentum() {
        return filmRate * filmVelocity + dropletMomentum();
    }

    /** Whether the gas is all but at the speed of sound. A thin film can keep it there for thousands of steps, and then it chokes. */
    boolean isSonic() {
        return yielding < 3e-4 * gasArea;
    }

    /** Why a march whose steps shrink to nothing cannot get past this section. */
    NoSolutionException.Reason whyStuck() {
        return gasDensity * gasVelocity * gasVelocity > 0.8 * pressure
                ? NoSolutionException.Reason.CHOKED
                : NoSolutionException.Reason.NOT_CONVERGED;
    }
}
