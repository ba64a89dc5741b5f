package org.wetgas.app.vocabulary;

import static java.util.Objects.requireNonNull;
import static org.wetgas.app.vocabulary.Dimension.ACTUAL_GAS_RATE;
import static org.wetgas.app.vocabulary.Dimension.DENSITY;
import static org.wetgas.app.vocabulary.Dimension.FRACTION;
import static org.wetgas.app.vocabulary.Dimension.GRADIENT;
import static org.wetgas.app.vocabulary.Dimension.LENGTH;
import static org.wetgas.app.vocabulary.Dimension.MASS_RATE;
import static org.wetgas.app.vocabulary.Dimension.MOLAR_MASS;
import static org.wetgas.app.vocabulary.Dimension.MOLE_FRACTION;
import static org.wetgas.app.vocabulary.Dimension.NUMBER;
import static org.wetgas.app.vocabulary.Dimension.PRESSURE_DIFFERENCE;
import static org.wetgas.app.vocabulary.Dimension.STANDARD_DENSITY;
import static org.wetgas.app.vocabulary.Dimension.STANDARD_RATE;
import static org.wetgas.app.vocabulary.Dimension.SURFACE_TENSION;
import static org.wetgas.app.vocabulary.Dimension.VELOCITY;
import static org.wetgas.app.vocabulary.Dimension.VISCOSITY;
import static org.wetgas.app.vocabulary.Dimension.VOLUME_RATE;
import static org.wetgas.app.vocabulary.Dimension.YIELD;

import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wetgas.flow.MethodUncertainty.Part;
import org.wetgas.internal.Names;

/**
 * Every result, under its name in tables and JSON, with its SI unit, its group, and when it applies. Their order is only
 * that in which they are shown and written.
 */
public enum ResultField implements ResultQuantity {
    PREDICTED_DP(Group.HEADLINE, PRESSURE_DIFFERENCE, "kPa", "Differential pressure", If.PREDICTION, If.DP_METER),
    PREDICTED_VORTEX_VOLUME_RATE(
            Group.HEADLINE, ACTUAL_GAS_RATE, "m3/h", "Vortex meter reading", If.PREDICTION, If.VORTEX_METER),
    CORRECTED_GAS_MASS_RATE(Group.HEADLINE, MASS_RATE, "kg/s", "Corrected gas rate", If.CORRECTION),
    CORRECTED_LIQUID_MASS_RATE(Group.MAIN, MASS_RATE, "kg/s", "Corrected liquid rate", If.CORRECTION),
    APPARENT_GAS_MASS_RATE(Group.MAIN, MASS_RATE, "kg/s", "Apparent gas rate", If.CORRECTION),
    OVER_READING(Group.MAIN, NUMBER, "", "Over-reading"),
    OTHER_GAS_MASS_RATE(Group.MAIN, MASS_RATE, "kg/s", "Second solution", If.ONE_POINT),
    CORRECTED_OIL_MASS_RATE(Group.MAIN, MASS_RATE, "kg/s", "Oil rate", If.CORRECTION, If.MIXTURE),
    CORRECTED_WATER_MASS_RATE(Group.MAIN, MASS_RATE, "kg/s", "Water rate", If.CORRECTION, If.MIXTURE),
    CORRECTED_GAS_STANDARD_RATE(
            Group.MAIN, STANDARD_RATE, "Sm3/d", "Standard gas rate", If.CORRECTION, If.STANDARD_DENSITY),
    CORRECTED_GAS_ENERGY_RATE(Group.MAIN, Dimension.ENERGY_RATE, "GJ/d", "Gas energy rate", If.CORRECTION, If.ENERGY),
    CORRECTED_OIL_STANDARD_RATE(Group.MAIN, VOLUME_RATE, "m3/d", "Oil at base", If.CORRECTION, If.OIL_AT_BASE),
    CORRECTED_DISSOLVED_GAS_MASS_RATE(
            Group.MAIN, MASS_RATE, "kg/s", "Gas dissolved in the oil", If.CORRECTION, If.SATURATED_OIL),
    CORRECTED_WATER_STANDARD_RATE(Group.MAIN, VOLUME_RATE, "m3/d", "Water at base", If.CORRECTION, If.WATER_AT_BASE),
    CORRECTED_WATER_VOLUME_RATE(
            Group.MAIN, VOLUME_RATE, "m3/d", "Water by volume", If.CORRECTION, If.MIXTURE, If.NO_WATER_AT_BASE),
    GAS_RATE_ERROR(Group.MAIN, FRACTION, "%", "Error against the reference", If.CORRECTION, If.REFERENCE),
    GAS_MASS_RATE(Group.MAIN, MASS_RATE, "kg/s", "Gas rate", If.PREDICTION),
    LIQUID_MASS_RATE(Group.MAIN, MASS_RATE, "kg/s", "Liquid rate", If.PREDICTION),
    LOCKHART_MARTINELLI(Group.MAIN, NUMBER, "", "Lockhart-Martinelli X"),
    GAS_FROUDE(Group.MAIN, NUMBER, "", "Gas Froude number"),
    FLOW_REGIME("Flow regime"),
    DRY_DISCHARGE_COEFFICIENT(Group.MAIN, NUMBER, "", "Dry discharge coefficient", If.ONE_POINT),
    EXPANSIBILITY(Group.MAIN, NUMBER, "", "Expansibility", If.ONE_POINT),
    PHI(Group.MAIN, NUMBER, "", "Correlation factor phi", If.FORMULA),
    WET_DISCHARGE_COEFFICIENT(Group.MAIN, NUMBER, "", "Wet discharge coefficient", If.FORMULA),
    METHOD_UNCERTAINTY(Group.MAIN, FRACTION, "%", "Method's uncertainty (95 %)"),
    METHOD_UNCERTAINTY_BASIS("Basis of that uncertainty"),
    METHOD_UNCERTAINTY_SCATTER(Part.SCATTER, "The published fits' own scatter"),
    METHOD_UNCERTAINTY_DISAGREEMENT(Part.DISAGREEMENT, "Disagreement with those fits"),
    METHOD_UNCERTAINTY_EXTRAPOLATION(Part.EXTRAPOLATION, "Extrapolation"),
    METHOD_UNCERTAINTY_INVERSION(Part.INVERSION, "The inversion point"),
    METHOD_UNCERTAINTY_INSTALLATION(Part.INSTALLATION, "A short straight run"),
    METHOD_UNCERTAINTY_LOSS(Part.LOSS, "The model's loss"),
    METHOD_UNCERTAINTY_INLET(Part.INLET, "The measured inlet"),
    PREDICTED_PRESSURE_LOSS(Group.MAIN, PRESSURE_DIFFERENCE, "kPa", "Permanent loss", If.DIVERGENT),
    INSTALLATION_OVER_READING_LOW(Group.MAIN, NUMBER, "", "Over-reading if disturbed, lowest", If.STRAIGHT_RUN),
    INSTALLATION_OVER_READING_HIGH(Group.MAIN, NUMBER, "", "Over-reading if disturbed, highest", If.STRAIGHT_RUN),
    ENTRAINED_FRACTION(Group.LIQUID_STATE, FRACTION, "%", "Entrained fraction", If.FLOW_DETAIL),
    INLET_FILM_THICKNESS(Group.LIQUID_STATE, LENGTH, "um", "Film at the inlet", If.FLOW_DETAIL),
    INLET_DROPLET_DIAMETER(Group.LIQUID_STATE, LENGTH, "um", "Droplets at the inlet", If.FLOW_DETAIL),
    CONVERGENT_END_FILM_THICKNESS(Group.LIQUID_STATE, LENGTH, "um", "Film at the convergent's end", If.FLOW_DETAIL),
    ATOMISED_FRACTION(Group.LIQUID_STATE, FRACTION, "%", "Share of film atomised", If.FLOW_DETAIL),
    ATOMISED_DROPLET_DIAMETER(Group.LIQUID_STATE, LENGTH, "um", "Atomised droplets", If.FLOW_DETAIL),
    DEVELOPMENT_LENGTH(Group.LIQUID_STATE, LENGTH, "m", "Development length", If.FLOW_DETAIL),
    INLET_HOLDUP(Group.LIQUID_STATE, FRACTION, "%", "Liquid's share of the pipe", If.FLOW_DETAIL),
    INLET_PRESSURE_GRADIENT(Group.LIQUID_STATE, GRADIENT, "Pa/m", "Pressure gradient in the pipe", If.FLOW_DETAIL),
    DP_GAS_ACCELERATION(Group.DP_TERM, PRESSURE_DIFFERENCE, "kPa", "Gas acceleration", If.FLOW_DETAIL),
    DP_DROPLET_ACCELERATION(Group.DP_TERM, PRESSURE_DIFFERENCE, "kPa", "Droplet acceleration", If.FLOW_DETAIL),
    DP_FILM_ACCELERATION(Group.DP_TERM, PRESSURE_DIFFERENCE, "kPa", "Film acceleration", If.FLOW_DETAIL),
    DP_WALL_FRICTION(Group.DP_TERM, PRESSURE_DIFFERENCE, "kPa", "Wall friction", If.FLOW_DETAIL),
    DP_HYDROSTATIC(Group.DP_TERM, PRESSURE_DIFFERENCE, "kPa", "Hydrostatic head", If.HEAD),

    GAS_DENSITY(Group.FLUID, DENSITY, "kg/m3", "Gas density"),
    COMPRESSIBILITY(Group.FLUID, NUMBER, "", "Compressibility Z"),
    ISENTROPIC_EXPONENT(Group.FLUID, NUMBER, "", "Isentropic exponent"),
    SPEED_OF_SOUND(Group.FLUID, VELOCITY, "m/s", "Speed of sound"),
    GAS_VISCOSITY(Group.FLUID, VISCOSITY, "cP", "Gas viscosity"),
    GAS_MOLAR_MASS(Group.FLUID, MOLAR_MASS, "g/mol", "Gas molar mass"),
    GAS_STANDARD_DENSITY(Group.FLUID, STANDARD_DENSITY, "kg/m3", "Gas density at base"),
    GROSS_CALORIFIC_VALUE(Group.FLUID, Dimension.CALORIFIC_VALUE, "MJ/Sm3", "Gross calorific value", If.ENERGY),
    NET_CALORIFIC_VALUE(Group.FLUID, Dimension.CALORIFIC_VALUE, "MJ/Sm3", "Net calorific value", If.ENERGY),
    GROSS_CALORIFIC_VALUE_MASS(Group.FLUID, Dimension.SPECIFIC_ENERGY, "MJ/kg", "Gross, by mass", If.ENERGY),
    WOBBE_INDEX(Group.FLUID, Dimension.CALORIFIC_VALUE, "MJ/Sm3", "Wobbe index", If.ENERGY),
    RELATIVE_DENSITY(Group.FLUID, NUMBER, "", "Relative density", If.ENERGY),
    VAPOUR_MOLE_FRACTION(Group.FLUID, NUMBER, "", "Vapour mole fraction", If.WELL_STREAM),
    LIQUID_GAS_MASS_RATIO(Group.FLUID, NUMBER, "", "Liquid over gas, by mass", If.WELL_STREAM),
    WLR(Group.FLUID, FRACTION, "%", "Water-liquid ratio", If.WELL_STREAM),
    CGR(Group.FLUID, YIELD, "m3/MSm3", "Condensate over gas, at base", If.WELL_STREAM),
    OIL_DENSITY(Group.FLUID, DENSITY, "kg/m3", "Condensate density", If.CONDENSATE),
    OIL_VISCOSITY(Group.FLUID, VISCOSITY, "cP", "Condensate viscosity", If.CONDENSATE),
    OIL_SURFACE_TENSION(Group.FLUID, SURFACE_TENSION, "mN/m", "Condensate surface tension", If.CONDENSATE),
    OIL_SHRINKAGE(Group.FLUID, NUMBER, "", "Tank volume over line volume", If.SATURATED_OIL),
    OIL_STANDARD_DENSITY(Group.FLUID, DENSITY, "kg/m3", "Condensate density at base", If.WELL_STREAM),
    WATER_CONTENT(Group.FLUID, MOLE_FRACTION, "mol%", "Water that saturates the gas"),
    WATER_DENSITY(Group.FLUID, DENSITY, "kg/m3", "Water density"),
    WATER_VISCOSITY(Group.FLUID, VISCOSITY, "cP", "Water viscosity"),
    WATER_SURFACE_TENSION(Group.FLUID, SURFACE_TENSION, "mN/m", "Water surface tension");

    /** What kind of result it is, and so where a page shows it. */
    public enum Group {
        /** What a prediction or a correction is for. */
        HEADLINE,
        MAIN,
        UNCERTAINTY_PART,
        LIQUID_STATE,
        DP_TERM,
        /** Of the fluids alone. */
        FLUID
    }

    /** What must hold of a run for it to have a result. */
    public enum If {
        PREDICTION,
        CORRECTION,
        DP_METER,
        VORTEX_METER,
        /** The liquid is oil and water. */
        MIXTURE,
        STANDARD_DENSITY,
        /** The gas is analysed, or its calorific value is given. */
        ENERGY,
        /** The oil's density in the line comes from saturating the stock tank's with the gas. */
        SATURATED_OIL,
        /** The oil's properties can be computed. */
        CONDENSATE,
        OIL_AT_BASE,
        WATER_AT_BASE,
        NO_WATER_AT_BASE,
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
        /** It is of the fluids alone, and so has no other results. */
        FLUID,
        WELL_STREAM,
        /** It is not a table. */
        ONE_POINT
    }

    /** What follows a result's name in that of its standard uncertainty. */
    public static final String UNCERTAINTY = "_standard_uncertainty";

    /** The result for each part of a method's uncertainty. */
    public static final Map<Part, ResultField> UNCERTAINTY_PARTS =
            Collections.unmodifiableMap(new EnumMap<Part, ResultField>(in(Group.UNCERTAINTY_PART).stream()
                    .collect(Collectors.toMap(field -> requireNonNull(field.part), field -> field))));

    private final String key = name().toLowerCase(Locale.ROOT);
    private final Dimension dimension;
    private final String usualUnit;
    private final String label;
    private final Set<If> conditions = EnumSet.noneOf(If.class);

    private final Group group;
    private @Nullable Part part;
    private boolean word;

    ResultField(Group group, Dimension dimension, String usualUnit, String label, If... conditions) {
        this.group = group;
        this.dimension = dimension;
        this.usualUnit = usualUnit;
        this.label = label;
        this.conditions.addAll(List.of(conditions));
    }

    /** A word. */
    ResultField(String label) {
        this(Group.MAIN, NUMBER, "", label);
        this.word = true;
    }

    ResultField(Part part, String label) {
        this(Group.UNCERTAINTY_PART, FRACTION, "%", label, If.ONE_POINT);
        this.part = part;
    }

    /** The results of a run of which these things hold. */
    public static List<ResultField> given(Set<If> holding) {
        return Stream.of(values())
                .filter(field -> holding.containsAll(field.conditions)
                        && holding.contains(If.FLUID) == (field.group == Group.FLUID))
                .toList();
    }

    public static List<ResultField> in(Group group) {
        return Stream.of(values()).filter(field -> field.group == group).toList();
    }

    /** The result of this name, or that gives back the input of this name. */
    public static Optional<ResultField> find(Object name) {
        return Measure.find(name.toString())
                .filter(ResultField.class::isInstance)
                .map(ResultField.class::cast);
    }

    @Override
    public Group group() {
        return group;
    }

    @Override
    public Dimension dimension() {
        return dimension;
    }

    @Override
    public String usualUnit() {
        return usualUnit;
    }

    @Override
    public boolean isWord() {
        return word;
    }

    /** Whether a prediction has it, and a rig could measure it. One that is also an input is given, and not compared. */
    boolean isMeasurable() {
        return !word
                && group != Group.FLUID
                && !conditions.contains(If.CORRECTION)
                && this != OTHER_GAS_MASS_RATE
                && !key.startsWith(METHOD_UNCERTAINTY.key)
                && !Quantity.isDeclared(Names.squeeze(key));
    }

    /** The SI unit. */
    public String unit() {
        return dimension.si();
    }

    @Override
    public String label() {
        return label;
    }

    /** The label with its usual unit, for the axis of a pure number. */
    public String axis() {
        return Units.USUAL.axis(label, this);
    }

    @Override
    public String toString() {
        return key;
    }
}
