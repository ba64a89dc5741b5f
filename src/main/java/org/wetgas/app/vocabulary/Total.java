package org.wetgas.app.vocabulary;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What is summed over a period: a rate over time, or time itself. Their order is only that in which they are shown. */
public enum Total implements Measure {
    GAS_MASS(Group.GAS, Dimension.MASS, "t", "Gas", ResultField.CORRECTED_GAS_MASS_RATE),
    GAS_STANDARD_VOLUME(
            Group.GAS, Dimension.STANDARD_VOLUME, "Sm3", "Gas at base", ResultField.CORRECTED_GAS_STANDARD_RATE),
    GAS_ENERGY(Group.ENERGY, Dimension.ENERGY, "GJ", "Gas energy", ResultField.CORRECTED_GAS_ENERGY_RATE),
    APPARENT_GAS_MASS(Group.UNCORRECTED, Dimension.MASS, "t", "Apparent gas", ResultField.APPARENT_GAS_MASS_RATE),
    OIL_MASS(Group.OIL, Dimension.MASS, "t", "Oil", ResultField.CORRECTED_OIL_MASS_RATE),
    WATER_MASS(Group.WATER, Dimension.MASS, "t", "Water", ResultField.CORRECTED_WATER_MASS_RATE),
    LIQUID_MASS(Group.LIQUID, Dimension.MASS, "t", "Liquid", ResultField.CORRECTED_LIQUID_MASS_RATE),
    OIL_STANDARD_VOLUME(Group.OIL, Dimension.VOLUME, "m3", "Oil at base", ResultField.CORRECTED_OIL_STANDARD_RATE),
    WATER_STANDARD_VOLUME(
            Group.WATER, Dimension.VOLUME, "m3", "Water at base", ResultField.CORRECTED_WATER_STANDARD_RATE),
    WATER_VOLUME(Group.WATER, Dimension.VOLUME, "m3", "Water", ResultField.CORRECTED_WATER_VOLUME_RATE),
    COVERED_TIME(Group.TIME, Dimension.DURATION, "h", "Covered", null),
    MISSING_TIME(Group.TIME, Dimension.DURATION, "h", "Missing", null),
    /** The part of the covered time whose rows have a warning. */
    WARNING_TIME(Group.TIME, Dimension.DURATION, "h", "With a warning", null);

    /** What is summed. The mass and the volume of one fluid are alternatives. */
    public enum Group {
        GAS,
        ENERGY,
        UNCORRECTED,
        OIL,
        WATER,
        LIQUID,
        TIME
    }

    private final Group group;
    private final Dimension dimension;
    private final String usualUnit;
    private final String label;
    private final @Nullable ResultField rate;

    Total(Group group, Dimension dimension, String usualUnit, String label, @Nullable ResultField rate) {
        this.group = group;
        this.dimension = dimension;
        this.usualUnit = usualUnit;
        this.label = label;
        this.rate = rate;
    }

    /** The amounts that rows with these results give. The liquid is left out where oil and water are apart. */
    public static List<Total> of(List<ResultField> results) {
        return Stream.of(values())
                .filter(total -> total.rate != null && results.contains(total.rate))
                .filter(total -> total.group != Group.LIQUID || !results.contains(OIL_MASS.rate()))
                .toList();
    }

    /** Whether it is a mass, and its alternative, the volume that is sold, is among these. */
    public boolean givesWayIn(List<Total> totals) {
        return dimension == Dimension.MASS && totals.stream().anyMatch(other -> other != this && other.group == group);
    }

    public Group group() {
        return group;
    }

    /** Of an amount. */
    public ResultField rate() {
        return requireNonNull(rate);
    }

    @Override
    public Dimension dimension() {
        return dimension;
    }

    @Override
    public String usualUnit() {
        return usualUnit;
    }

    public String label() {
        return label;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
