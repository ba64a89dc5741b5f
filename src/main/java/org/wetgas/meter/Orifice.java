package org.wetgas.meter;

import java.util.OptionalDouble;
import org.wetgas.fluid.Gas;

/** An orifice plate of ISO 5167-2. Without a calibrated C it takes Reader-Harris and Gallagher's. */
public final class Orifice extends DpMeter {
    /** Where the pressure is taken. */
    public enum Taps {
        CORNER,
        FLANGE,
        D_AND_HALF_D
    }

    private static final double INCH = 0.0254;

    private final Taps taps;

    // The parts of C that the Reynolds number leaves alone: its constant terms, and the factors of two others.
    private final double constant;
    private final double ofSlope;
    private final double ofUpstreamTap;

    private Orifice(Pipe pipe, double beta, Taps taps, OptionalDouble coefficient) {
        super(pipe, beta, coefficient);
        this.taps = taps;
        double upstream = switch (taps) {
            case CORNER -> 0;
            case FLANGE -> INCH / pipe.diameter();
            case D_AND_HALF_D -> 1;
        };
        double m2 = 2 * (taps == Taps.D_AND_HALF_D ? 0.47 : upstream) / (1 - beta);
        constant = 0.5961
                + 0.0261 * beta * beta
                - 0.216 * beta4() * beta4()
                - 0.031 * (m2 - 0.8 * Math.pow(m2, 1.1)) * Math.pow(beta, 1.3)
                + 0.011 * (0.75 - beta) * Math.max(0, 2.8 - pipe.diameter() / INCH);
        ofSlope = Math.pow(beta, 3.5);
        ofUpstreamTap =
                (0.043 + 0.08 * Math.exp(-10 * upstream) - 0.123 * Math.exp(-7 * upstream)) * beta4() / (1 - beta4());
    }

    /** A plate whose bore is β times the pipe's. */
    public static Orifice of(Pipe pipe, double beta, Taps taps) {
        return new Orifice(pipe, beta, taps, OptionalDouble.empty());
    }

    /** With a calibrated dry-gas C, which then holds at every Reynolds number. */
    public Orifice withDischargeCoefficient(double value) {
        return new Orifice(pipe(), beta(), taps, OptionalDouble.of(value));
    }

    /** Where the pressure is taken. */
    public Taps taps() {
        return taps;
    }

    @Override
    public MeterType type() {
        return MeterType.ORIFICE;
    }

    /** The equation holds from Re = 5000 and grows without bound below; C is held at its value for Re = 1000. */
    @Override
    double standardCoefficient(Gas gas, double massRate) {
        double million = 1e6 / Math.max(1000, 4 * massRate / (Math.PI * pipe().diameter() * gas.viscosity()));
        double a = Math.pow(0.019 * beta() * million, 0.8);
        return constant
                + 0.000521 * Math.pow(beta() * million, 0.7)
                + (0.0188 + 0.0063 * a) * ofSlope * Math.pow(million, 0.3)
                + (1 - 0.11 * a) * ofUpstreamTap;
    }

    @Override
    double expansibility(double x, double kappa) {
        return 1 + (0.351 + beta4() * (0.256 + 0.93 * beta4())) * (Math.pow(1 - x, 1 / kappa) - 1);
    }

    @Override
    Object details() {
        return taps;
    }
}
