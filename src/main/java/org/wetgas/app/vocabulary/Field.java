package org.wetgas.app.vocabulary;

import static org.wetgas.internal.Numbers.brief;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;

/** Every result, under its name in tables and JSON, with its SI unit and how it is shown to people. */
public enum Field {
    PREDICTED_DP("Pa", "Differential pressure", "kPa", 1e-3),
    PREDICTED_VORTEX_VOLUME_RATE("m3/s", "Vortex meter reading", "m3/h", 3600),
    CORRECTED_GAS_MASS_RATE("kg/s", "Corrected gas rate"),
    CORRECTED_LIQUID_MASS_RATE("kg/s", "Corrected liquid rate"),
    APPARENT_GAS_MASS_RATE("kg/s", "Apparent gas rate"),
    OVER_READING("", "Over-reading"),
    OTHER_GAS_MASS_RATE("kg/s", "Second solution"),
    CORRECTED_OIL_MASS_RATE("kg/s", "Oil rate"),
    CORRECTED_WATER_MASS_RATE("kg/s", "Water rate"),
    CORRECTED_GAS_STANDARD_RATE("Sm3/s", "Standard gas rate", "Sm3/d", 86_400),
    GAS_RATE_ERROR("", "Error against the reference", "%", 100),
    GAS_MASS_RATE("kg/s", "Gas rate"),
    LIQUID_MASS_RATE("kg/s", "Liquid rate"),
    LOCKHART_MARTINELLI("", "Lockhart-Martinelli X"),
    GAS_FROUDE("", "Gas Froude number"),
    FLOW_REGIME("", "Flow regime"),
    DRY_DISCHARGE_COEFFICIENT("", "Dry discharge coefficient"),
    EXPANSIBILITY("", "Expansibility"),
    PHI("", "Correlation factor phi"),
    WET_DISCHARGE_COEFFICIENT("", "Wet discharge coefficient"),
    METHOD_UNCERTAINTY("", "Method's uncertainty (95 %)", "%", 100),
    ENTRAINED_FRACTION("", "Entrained fraction", "%", 100),
    INLET_FILM_THICKNESS("m", "Film at the inlet", "um", 1e6),
    INLET_DROPLET_DIAMETER("m", "Droplets at the inlet", "um", 1e6),
    CONVERGENT_END_FILM_THICKNESS("m", "Film at the convergent's end", "um", 1e6),
    ATOMISED_FRACTION("", "Share of film atomised", "%", 100),
    ATOMISED_DROPLET_DIAMETER("m", "Atomised droplets", "um", 1e6),
    DEVELOPMENT_LENGTH("m", "Development length"),
    DP_GAS_ACCELERATION("Pa", "Gas acceleration", "kPa", 1e-3),
    DP_DROPLET_ACCELERATION("Pa", "Droplet acceleration", "kPa", 1e-3),
    DP_FILM_ACCELERATION("Pa", "Film acceleration", "kPa", 1e-3),
    DP_WALL_FRICTION("Pa", "Wall friction", "kPa", 1e-3),
    DP_HYDROSTATIC("Pa", "Hydrostatic head", "kPa", 1e-3);

    /** What follows a result's name in that of its standard uncertainty. */
    public static final String UNCERTAINTY = "_standard_uncertainty";

    public static final List<Field> LIQUID_STATE = List.copyOf(EnumSet.range(ENTRAINED_FRACTION, DEVELOPMENT_LENGTH));
    public static final List<Field> DP_TERMS = List.copyOf(EnumSet.range(DP_GAS_ACCELERATION, DP_HYDROSTATIC));

    private final String key = name().toLowerCase(Locale.ROOT);
    private final String unit;
    private final String label;
    private final String shownUnit;
    private final double shownScale;

    Field(String unit, String label) {
        this(unit, label, unit, 1);
    }

    Field(String unit, String label, String shownUnit, double shownScale) {
        this.unit = unit;
        this.label = label;
        this.shownUnit = shownUnit;
        this.shownScale = shownScale;
    }

    public String unit() {
        return unit;
    }

    public String label() {
        return label;
    }

    /** The label with the unit that people see, as for a chart's axis. */
    public String axis() {
        return label + " [" + (shownUnit.isEmpty() ? "-" : shownUnit) + "]";
    }

    /** An SI value in the unit that people see. */
    public double shown(double value) {
        return value * shownScale;
    }

    /** A number in SI, or a word, for people. */
    public String show(Object value) {
        return value instanceof Double number ? brief(shown(number), shownUnit) : value.toString();
    }

    @Override
    public String toString() {
        return key;
    }
}
