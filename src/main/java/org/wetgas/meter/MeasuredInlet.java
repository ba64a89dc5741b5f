package org.wetgas.meter;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.wetgas.internal.Amount;
import org.wetgas.internal.Checks;

/**
 * What was measured of the liquid at the upstream tap. A flow model takes each value in place of its own law's.
 * Immutable.
 *
 * @since 0.4
 */
public final class MeasuredInlet {
    /** Nothing was measured. */
    public static final MeasuredInlet NONE =
            new MeasuredInlet(OptionalDouble.empty(), OptionalDouble.empty(), OptionalDouble.empty());

    private final OptionalDouble entrainedFraction;
    private final OptionalDouble filmThickness;
    private final OptionalDouble dropletDiameter;

    private MeasuredInlet(
            OptionalDouble entrainedFraction, OptionalDouble filmThickness, OptionalDouble dropletDiameter) {
        this.entrainedFraction = entrainedFraction;
        this.filmThickness = filmThickness;
        this.dropletDiameter = dropletDiameter;
        if (entrainedFraction.isPresent()
                && filmThickness.isPresent()
                && (entrainedFraction.getAsDouble() == 1) != (filmThickness.getAsDouble() == 0)) {
            throw Checks.invalid(
                    "inlet.film_thickness",
                    filmThickness.getAsDouble(),
                    "m",
                    "{}, since inlet.entrained_fraction = {} leaves {} liquid on the wall",
                    filmThickness.getAsDouble() == 0 ? "above 0" : "0",
                    Amount.of("inlet.entrained_fraction", entrainedFraction.getAsDouble(), ""),
                    filmThickness.getAsDouble() == 0 ? "some" : "no");
        }
    }

    /** With the droplets' share of the liquid rate. */
    public MeasuredInlet withEntrainedFraction(double share) {
        return new MeasuredInlet(
                OptionalDouble.of(Checks.between("inlet.entrained_fraction", share, "", 0, 1)),
                filmThickness,
                dropletDiameter);
    }

    /**
     * With the film's mean thickness round the whole wall, in m. Alone, it sets the entrained fraction at which such a film
     * is in balance. With that fraction, it sets the film's speed.
     */
    public MeasuredInlet withFilmThickness(double thickness) {
        return new MeasuredInlet(
                entrainedFraction,
                OptionalDouble.of(Checks.notNegative("inlet.film_thickness", thickness, "m")),
                dropletDiameter);
    }

    /** With the diameter in m of the droplets that arrive. Those that an edge tears off keep their law's size. */
    public MeasuredInlet withDropletDiameter(double diameter) {
        return new MeasuredInlet(
                entrainedFraction,
                filmThickness,
                OptionalDouble.of(Checks.between("inlet.droplet_diameter", diameter, "m", 1e-9, 0.05)));
    }

    /** The droplets' share of the liquid rate, if it was measured. */
    public OptionalDouble entrainedFraction() {
        return entrainedFraction;
    }

    /** In m, if it was measured. */
    public OptionalDouble filmThickness() {
        return filmThickness;
    }

    /** In m, if it was measured. */
    public OptionalDouble dropletDiameter() {
        return dropletDiameter;
    }

    /** The names that a case has for what was measured, such as {@code inlet.film_thickness}. */
    public List<String> names() {
        List<String> names = new ArrayList<>(0);
        entrainedFraction.ifPresent(value -> names.add("inlet.entrained_fraction"));
        filmThickness.ifPresent(value -> names.add("inlet.film_thickness"));
        dropletDiameter.ifPresent(value -> names.add("inlet.droplet_diameter"));
        return names;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MeasuredInlet that
                && entrainedFraction.equals(that.entrainedFraction)
                && filmThickness.equals(that.filmThickness)
                && dropletDiameter.equals(that.dropletDiameter);
    }

    @Override
    public int hashCode() {
        return Objects.hash(entrainedFraction, filmThickness, dropletDiameter);
    }

    @Override
    public String toString() {
        return "measured " + names();
    }
}
