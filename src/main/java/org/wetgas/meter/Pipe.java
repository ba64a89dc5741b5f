package org.wetgas.meter;

import static org.wetgas.internal.Numbers.brief;

import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.wetgas.internal.Checks;

/** The pipe upstream of a meter. Immutable. */
public final class Pipe {
    private final double diameter;
    private final double inclination;
    private final double sinInclination;
    private final double roughness;
    private final OptionalDouble straightRun;
    private final MeasuredInlet inlet;

    private Pipe(
            double diameter, double inclination, double roughness, OptionalDouble straightRun, MeasuredInlet inlet) {
        this.diameter = Checks.positive("pipe_diameter", diameter, "m");
        this.inclination = Checks.between("inclination", inclination, "deg", -90, 90);
        this.sinInclination = Math.sin(Math.toRadians(inclination));
        this.roughness = Checks.between("roughness", roughness, "m", 0, 0.05 * diameter);
        this.straightRun = straightRun;
        this.inlet = inlet;
    }

    /** A smooth horizontal pipe of an inner diameter in m. */
    public static Pipe of(double diameter) {
        return new Pipe(diameter, 0, 0, OptionalDouble.empty(), MeasuredInlet.NONE);
    }

    /** With an inclination in degrees: 90 is upward flow, −90 downward. */
    public Pipe withInclination(double degrees) {
        return new Pipe(diameter, degrees, roughness, straightRun, inlet);
    }

    /** With a sand roughness in m, which holds for the meter's wall too. */
    public Pipe withRoughness(double value) {
        return new Pipe(diameter, inclination, value, straightRun, inlet);
    }

    /** With the length in m of straight pipe before the meter. */
    public Pipe withStraightRun(double length) {
        return new Pipe(
                diameter,
                inclination,
                roughness,
                OptionalDouble.of(Checks.notNegative("straight_run", length, "m")),
                inlet);
    }

    /**
     * With what was measured of the liquid where it reaches the meter.
     *
     * @since 0.4
     */
    public Pipe withInlet(MeasuredInlet measured) {
        Checks.between("inlet.film_thickness", measured.filmThickness().orElse(0), "m", 0, 0.25 * diameter);
        return new Pipe(diameter, inclination, roughness, straightRun, measured);
    }

    /**
     * What was measured of the liquid where it reaches the meter, which may be nothing.
     *
     * @since 0.4
     */
    public MeasuredInlet inlet() {
        return inlet;
    }

    /** The inner diameter, in m. */
    public double diameter() {
        return diameter;
    }

    /** The inner section, in m². */
    public double area() {
        return Math.PI / 4 * diameter * diameter;
    }

    /** In degrees: 90 is upward flow. */
    public double inclination() {
        return inclination;
    }

    /** 1 for upward flow, −1 for downward. */
    public double sinInclination() {
        return sinInclination;
    }

    /** The sand roughness, in m. */
    public double roughness() {
        return roughness;
    }

    /** The straight length before the meter in m, if it was given. */
    public OptionalDouble straightRun() {
        return straightRun;
    }

    @Override
    public String toString() {
        return "pipe of " + brief(diameter, "m") + " at " + brief(inclination, "deg");
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Pipe that
                && Double.compare(diameter, that.diameter) == 0
                && Double.compare(inclination, that.inclination) == 0
                && Double.compare(roughness, that.roughness) == 0
                && Objects.equals(straightRun, that.straightRun)
                && inlet.equals(that.inlet);
    }

    @Override
    public int hashCode() {
        return Objects.hash(diameter, inclination, roughness, straightRun, inlet);
    }
}
