package org.wetgas.app.vocabulary;

import static org.wetgas.internal.Numbers.brief;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Every result, under its name in tables and JSON, with its SI unit and how it is shown to people. */
public enum Field {
    PREDICTED_DP("Pa", "Differential pressure", "kPa", 1e-3, If.PREDICTION, If.DP_METER),
    PREDICTED_VORTEX_VOLUME_RATE("m3/s", "Vortex meter reading", "m3/h", 3600, If.PREDICTION, If.VORTEX_METER),
    CORRECTED_GAS_MASS_RATE("kg/s", "Corrected gas rate", If.CORRECTION),
    CORRECTED_LIQUID_MASS_RATE("kg/s", "Corrected liquid rate", If.CORRECTION),
    APPARENT_GAS_MASS_RATE("kg/s", "Apparent gas rate", If.CORRECTION),
    OVER_READING("", "Over-reading"),
    OTHER_GAS_MASS_RATE("kg/s", "Second solution", If.ONE_POINT),
    CORRECTED_OIL_MASS_RATE("kg/s", "Oil rate", If.CORRECTION, If.MIXTURE),
    CORRECTED_WATER_MASS_RATE("kg/s", "Water rate", If.CORRECTION, If.MIXTURE),
    CORRECTED_GAS_STANDARD_RATE("Sm3/s", "Standard gas rate", "Sm3/d", 86_400, If.CORRECTION, If.STANDARD_DENSITY),
    GAS_RATE_ERROR("", "Error against the reference", "%", 100, If.CORRECTION, If.REFERENCE),
    GAS_MASS_RATE("kg/s", "Gas rate", If.PREDICTION),
    LIQUID_MASS_RATE("kg/s", "Liquid rate", If.PREDICTION),
    LOCKHART_MARTINELLI("", "Lockhart-Martinelli X"),
    GAS_FROUDE("", "Gas Froude number"),
    FLOW_REGIME("", "Flow regime"),
    DRY_DISCHARGE_COEFFICIENT("", "Dry discharge coefficient", If.ONE_POINT),
    EXPANSIBILITY("", "Expansibility", If.ONE_POINT),
    PHI("", "Correlation factor phi", If.FORMULA),
    WET_DISCHARGE_COEFFICIENT("", "Wet discharge coefficient", If.FORMULA),
    METHOD_UNCERTAINTY("", "Method's uncertainty (95 %)", "%", 100),
    PREDICTED_PRESSURE_LOSS("Pa", "Permanent loss", "kPa", 1e-3, If.DIVERGENT),
    INSTALLATION_OVER_READING_LOW("", "Over-reading if disturbed, lowest", If.STRAIGHT_RUN),
    INSTALLATION_OVER_READING_HIGH("", "Over-reading if disturbed, highest", If.STRAIGHT_RUN),
    ENTRAINED_FRACTION("", "Entrained fraction", "%", 100, If.FLOW_DETAIL),
    INLET_FILM_THICKNESS("m", "Film at the inlet", "um", 1e6, If.FLOW_DETAIL),
    INLET_DROPLET_DIAMETER("m", "Droplets at the inlet", "um", 1e6, If.FLOW_DETAIL),
    CONVERGENT_END_FILM_THICKNESS("m", "Film at the convergent's end", "um", 1e6, If.FLOW_DETAIL),
    ATOMISED_FRACTION("", "Share of film atomised", "%", 100, If.FLOW_DETAIL),
    ATOMISED_DROPLET_DIAMETER("m", "Atomised droplets", "um", 1e6, If.FLOW_DETAIL),
    DEVELOPMENT_LENGTH("m", "Development length", If.FLOW_DETAIL),
    INLET_HOLDUP("", "Liquid's share of the pipe", "%", 100, If.FLOW_DETAIL),
    INLET_PRESSURE_GRADIENT("Pa/m", "Pressure gradient in the pipe", If.FLOW_DETAIL),
    DP_GAS_ACCELERATION("Pa", "Gas acceleration", "kPa", 1e-3, If.FLOW_DETAIL),
    DP_DROPLET_ACCELERATION("Pa", "Droplet acceleration", "kPa", 1e-3, If.FLOW_DETAIL),
    DP_FILM_ACCELERATION("Pa", "Film acceleration", "kPa", 1e-3, If.FLOW_DETAIL),
    DP_WALL_FRICTION("Pa", "Wall friction", "kPa", 1e-3, If.FLOW_DETAIL),
    DP_HYDROSTATIC("Pa", "Hydrostatic head", "kPa", 1e-3, If.HEAD);

    /** What must hold of a run for it to have a result. */
    public enum If {
        PREDICTION,
        CORRECTION,
        DP_METER,
        VORTEX_METER,
        /** The liquid is oil and water. */
        MIXTURE,
        STANDARD_DENSITY,
        /** A reference gas rate is given. */
        REFERENCE,
        /** The method is a correlation. */
        FORMULA,
        /** The method resolves the flow. A table of corrections leaves these out. */
        FLOW_DETAIL,
        /** The same, or a hydrostatic correction is asked for. */
        HEAD,
        /** The method resolves the flow, and the divergent is known. */
        DIVERGENT,
        /** The method resolves the flow, and the straight run is known. */
        STRAIGHT_RUN,
        /** It is not a table. */
        ONE_POINT
    }

    /** What follows a result's name in that of its standard uncertainty. */
    public static final String UNCERTAINTY = "_standard_uncertainty";

    public static final List<Field> LIQUID_STATE =
            List.copyOf(EnumSet.range(ENTRAINED_FRACTION, INLET_PRESSURE_GRADIENT));
    public static final List<Field> DP_TERMS = List.copyOf(EnumSet.range(DP_GAS_ACCELERATION, DP_HYDROSTATIC));

    private final String key = name().toLowerCase(Locale.ROOT);
    private final String unit;
    private final String label;
    private final String shownUnit;
    private final double shownScale;

    private final Set<If> conditions = EnumSet.noneOf(If.class);

    Field(String unit, String label, If... conditions) {
        this(unit, label, unit, 1, conditions);
    }

    Field(String unit, String label, String shownUnit, double shownScale, If... conditions) {
        this.conditions.addAll(List.of(conditions));
        this.unit = unit;
        this.label = label;
        this.shownUnit = shownUnit;
        this.shownScale = shownScale;
    }

    /** The results of a run of which these things hold. */
    public static List<Field> given(Set<If> holding) {
        List<Field> fields = new ArrayList<>();
        for (Field field : values()) {
            if (holding.containsAll(field.conditions)) {
                fields.add(field);
            }
        }
        return List.copyOf(fields);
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
