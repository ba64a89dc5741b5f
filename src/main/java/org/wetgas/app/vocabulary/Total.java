package org.wetgas.app.vocabulary;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** What is summed over a period: a rate over time, or time itself. */
public enum Total implements Measure {
    GAS_MASS(Dimension.MASS, "t", "Gas"),
    GAS_STANDARD_VOLUME(Dimension.STANDARD_VOLUME, "Sm3", "Gas at base"),
    APPARENT_GAS_MASS(Dimension.MASS, "t", "Apparent gas"),
    OIL_MASS(Dimension.MASS, "t", "Oil"),
    WATER_MASS(Dimension.MASS, "t", "Water"),
    LIQUID_MASS(Dimension.MASS, "t", "Liquid"),
    OIL_STANDARD_VOLUME(Dimension.VOLUME, "m3", "Oil at base"),
    WATER_STANDARD_VOLUME(Dimension.VOLUME, "m3", "Water at base"),
    COVERED_TIME(Dimension.DURATION, "h", "Covered"),
    MISSING_TIME(Dimension.DURATION, "h", "Missing"),
    /** The part of the covered time whose rows have a warning. */
    WARNING_TIME(Dimension.DURATION, "h", "With a warning");

    private final Dimension dimension;
    private final String usualUnit;
    private final String label;

    Total(Dimension dimension, String usualUnit, String label) {
        this.dimension = dimension;
        this.usualUnit = usualUnit;
        this.label = label;
    }

    /** The rate behind each total that rows with these results give. */
    public static Map<Total, Field> of(List<Field> results) {
        Map<Total, Field> rates = new EnumMap<>(Map.of(
                GAS_MASS,
                Field.CORRECTED_GAS_MASS_RATE,
                GAS_STANDARD_VOLUME,
                Field.CORRECTED_GAS_STANDARD_RATE,
                APPARENT_GAS_MASS,
                Field.APPARENT_GAS_MASS_RATE,
                OIL_MASS,
                Field.CORRECTED_OIL_MASS_RATE,
                WATER_MASS,
                Field.CORRECTED_WATER_MASS_RATE,
                LIQUID_MASS,
                Field.CORRECTED_LIQUID_MASS_RATE,
                OIL_STANDARD_VOLUME,
                Field.CORRECTED_OIL_STANDARD_RATE,
                WATER_STANDARD_VOLUME,
                Field.CORRECTED_WATER_STANDARD_RATE));
        rates.values().retainAll(results);
        if (rates.containsKey(OIL_MASS)) {
            rates.remove(LIQUID_MASS);
        }
        return rates;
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
