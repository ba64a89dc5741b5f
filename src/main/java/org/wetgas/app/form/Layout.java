package org.wetgas.app.form;

import static org.wetgas.app.vocabulary.Quantity.ATMOSPHERIC_PRESSURE;
import static org.wetgas.app.vocabulary.Quantity.BASE_PRESSURE;
import static org.wetgas.app.vocabulary.Quantity.BASE_TEMPERATURE;
import static org.wetgas.app.vocabulary.Quantity.BETA;
import static org.wetgas.app.vocabulary.Quantity.BLUFF_BODY_RATIO;
import static org.wetgas.app.vocabulary.Quantity.CGR;
import static org.wetgas.app.vocabulary.Quantity.COMPOSITION_OF;
import static org.wetgas.app.vocabulary.Quantity.CONE_DIAMETER;
import static org.wetgas.app.vocabulary.Quantity.CONTOUR;
import static org.wetgas.app.vocabulary.Quantity.CONVERGENT_ANGLE;
import static org.wetgas.app.vocabulary.Quantity.DISCHARGE_COEFFICIENT;
import static org.wetgas.app.vocabulary.Quantity.DIVERGENT_ANGLE;
import static org.wetgas.app.vocabulary.Quantity.DP;
import static org.wetgas.app.vocabulary.Quantity.GAS;
import static org.wetgas.app.vocabulary.Quantity.GAS_DENSITY;
import static org.wetgas.app.vocabulary.Quantity.GAS_GRAVITY;
import static org.wetgas.app.vocabulary.Quantity.GAS_STANDARD_RATE;
import static org.wetgas.app.vocabulary.Quantity.GAS_VISCOSITY;
import static org.wetgas.app.vocabulary.Quantity.INCLINATION;
import static org.wetgas.app.vocabulary.Quantity.ISENTROPIC_EXPONENT;
import static org.wetgas.app.vocabulary.Quantity.LIQUID;
import static org.wetgas.app.vocabulary.Quantity.LIQUID_DENSITY;
import static org.wetgas.app.vocabulary.Quantity.LIQUID_VISCOSITY;
import static org.wetgas.app.vocabulary.Quantity.LOW_TAP;
import static org.wetgas.app.vocabulary.Quantity.METER;
import static org.wetgas.app.vocabulary.Quantity.METHANE;
import static org.wetgas.app.vocabulary.Quantity.METHOD;
import static org.wetgas.app.vocabulary.Quantity.OIL_DENSITY;
import static org.wetgas.app.vocabulary.Quantity.OIL_STANDARD_DENSITY;
import static org.wetgas.app.vocabulary.Quantity.OIL_SURFACE_TENSION;
import static org.wetgas.app.vocabulary.Quantity.OIL_VISCOSITY;
import static org.wetgas.app.vocabulary.Quantity.PIPE_DIAMETER;
import static org.wetgas.app.vocabulary.Quantity.PRESSURE;
import static org.wetgas.app.vocabulary.Quantity.STRAIGHT_RUN;
import static org.wetgas.app.vocabulary.Quantity.SURFACE_TENSION;
import static org.wetgas.app.vocabulary.Quantity.TAPS;
import static org.wetgas.app.vocabulary.Quantity.TEMPERATURE;
import static org.wetgas.app.vocabulary.Quantity.THROAT_DIAMETER;
import static org.wetgas.app.vocabulary.Quantity.THROAT_TAP_DISTANCE;
import static org.wetgas.app.vocabulary.Quantity.UPSTREAM_TAP_DISTANCE;
import static org.wetgas.app.vocabulary.Quantity.VORTEX_VOLUME_RATE;
import static org.wetgas.app.vocabulary.Quantity.WATER_DENSITY;
import static org.wetgas.app.vocabulary.Quantity.WATER_SURFACE_TENSION;
import static org.wetgas.app.vocabulary.Quantity.WATER_VISCOSITY;
import static org.wetgas.app.vocabulary.Quantity.WLR;

import java.util.List;
import java.util.stream.Stream;
import org.wetgas.app.form.FormPart.Choice;
import org.wetgas.app.form.FormPart.Way;
import org.wetgas.app.point.Calculator;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.Role;
import org.wetgas.meter.MeterType;

/**
 * What the form asks of any case, in the order of a data sheet. Any other input stands in the section of its group, once
 * the case gives it.
 */
final class Layout {
    static final String GAS_CHOICE = "gas";
    static final String ANALYSIS = "analysis";

    /** @param folded whether it stays shut until it has a value or a fault */
    record Section(Role.Group group, boolean folded, List<FormPart> parts) {}

    final MeterType meter;
    final List<Section> sections;

    Layout(Inputs inputs, Draft draft) {
        meter = Calculator.meterType(inputs);
        Choice amount = amount(!inputs.isAnalysed());
        // Beside an amount of all the liquid, the water can only be a share of it.
        boolean apart = amount.current(draft).lead().role() == Role.OIL_AMOUNT;
        sections = List.of(
                meter == MeterType.CONTOUR
                        ? section(Role.Group.METER, METER, CONTOUR, LOW_TAP, INCLINATION)
                        : section(Role.Group.METER, METER, PIPE_DIAMETER, bore(), INCLINATION),
                section(
                        Role.Group.LINE,
                        either("pressure", "Pressure", true, PRESSURE, Quantity.PRESSURES),
                        TEMPERATURE),
                section(Role.Group.GAS, gas()),
                section(Role.Group.LIQUID, amount, liquid(apart ? Quantity.WATER_AMOUNTS : List.of())),
                section(Role.Group.FLOW, flow()),
                section(Role.Group.METHOD, METHOD),
                new Section(Role.Group.METER_DETAIL, true, parts(details().toArray())),
                new Section(Role.Group.SITE, true, parts(ATMOSPHERIC_PRESSURE, BASE_PRESSURE, BASE_TEMPERATURE)));
    }

    static boolean isComponent(String key) {
        return Quantity.find(key).filter(each -> each.role() == Role.COMPONENT).isPresent();
    }

    Stream<FormPart> parts() {
        return sections.stream().flatMap(section -> section.parts.stream());
    }

    List<Choice> choices(Draft draft) {
        return parts().flatMap(part -> part.choices(draft)).toList();
    }

    List<Quantity> standing(Draft draft) {
        return parts().flatMap(part -> part.standing(draft)).toList();
    }

    /** What must go when this is given. A vortex meter's reading stands beside the liquid's amount. */
    List<Quantity> rivals(Quantity quantity) {
        boolean vortex = meter == MeterType.VORTEX;
        return quantity.alternatives().stream()
                .filter(other -> other != quantity)
                .filter(other -> !vortex || (other != VORTEX_VOLUME_RATE && quantity != VORTEX_VOLUME_RATE))
                .toList();
    }

    private Object bore() {
        return meter == MeterType.VORTEX
                ? BLUFF_BODY_RATIO
                : either(
                        "bore", "Bore", true, BETA, List.of(meter == MeterType.CONE ? CONE_DIAMETER : THROAT_DIAMETER));
    }

    private List<Quantity> details() {
        return switch (meter) {
            case VENTURI ->
                List.of(
                        DISCHARGE_COEFFICIENT,
                        CONVERGENT_ANGLE,
                        UPSTREAM_TAP_DISTANCE,
                        THROAT_TAP_DISTANCE,
                        DIVERGENT_ANGLE,
                        STRAIGHT_RUN);
            case ORIFICE -> List.of(DISCHARGE_COEFFICIENT, TAPS, STRAIGHT_RUN);
            case CONTOUR, CONE -> List.of(DISCHARGE_COEFFICIENT, STRAIGHT_RUN);
            default -> List.of();
        };
    }

    private static Choice gas() {
        List<Quantity> ofAnalysis = List.of(
                Quantity.COMPOSITION_BASIS,
                Quantity.BLANK_COMPONENTS,
                Quantity.C6_PLUS_SPLIT,
                Quantity.EQUATION_OF_STATE,
                Quantity.C7_PLUS_MOLAR_MASS,
                Quantity.C7_PLUS_DENSITY);
        return new Choice(
                GAS_CHOICE,
                "Known by",
                true,
                List.of(
                        new Way(
                                ANALYSIS,
                                "an analysis",
                                METHANE,
                                parts(new FormPart.Components(), COMPOSITION_OF),
                                ofAnalysis),
                        way("gravity", "its gravity", GAS_GRAVITY),
                        new Way(
                                "properties",
                                "properties in the line",
                                GAS_DENSITY,
                                parts(GAS_DENSITY, GAS_VISCOSITY, ISENTROPIC_EXPONENT),
                                List.of(
                                        Quantity.COMPRESSIBILITY,
                                        Quantity.GAS_STANDARD_DENSITY,
                                        Quantity.GROSS_CALORIFIC_VALUE)),
                        way("name", "its name", GAS)));
    }

    private Choice amount(boolean needed) {
        List<Quantity> all = Stream.concat(Quantity.OIL_AMOUNTS.stream(), Quantity.LIQUID_SOURCES.stream())
                .filter(quantity -> meter != MeterType.VORTEX || quantity.role() != Role.SECOND_READING)
                .toList();
        return either("amount", "Amount of liquid", needed, CGR, all);
    }

    private static Choice liquid(List<Quantity> waterAmounts) {
        Choice water = either("water", "Amount of water", false, WLR, waterAmounts);
        List<FormPart> inLine = parts(
                water,
                OIL_STANDARD_DENSITY,
                OIL_DENSITY,
                OIL_VISCOSITY,
                OIL_SURFACE_TENSION,
                WATER_DENSITY,
                WATER_VISCOSITY,
                WATER_SURFACE_TENSION);
        return new Choice(
                "liquid",
                "Known by",
                false,
                List.of(
                        new Way(
                                "tank",
                                "the oil's gravity in the tank",
                                OIL_STANDARD_DENSITY,
                                inLine.subList(0, 2),
                                List.of()),
                        new Way("line", "oil and water in the line", OIL_DENSITY, inLine, List.of()),
                        way(
                                "one",
                                "one liquid in the line",
                                LIQUID_DENSITY,
                                LIQUID,
                                LIQUID_VISCOSITY,
                                SURFACE_TENSION)));
    }

    private Choice flow() {
        Quantity reading = meter == MeterType.VORTEX ? VORTEX_VOLUME_RATE : DP;
        Choice rate = either("rate", "Gas rate", true, GAS_STANDARD_RATE, Quantity.GAS_RATES);
        return new Choice(
                "task",
                "Start from",
                true,
                List.of(
                        new Way("predict", "a rate, to predict", GAS_STANDARD_RATE, parts(rate), List.of()),
                        new Way(
                                "correct",
                                "a reading, to correct",
                                reading,
                                parts(
                                        reading == DP
                                                ? either("reading", "Reading", true, DP, Quantity.READINGS)
                                                : reading),
                                List.of(Quantity.DP_HIGH_RANGE))));
    }

    private static Choice either(String name, String label, boolean needed, Quantity first, List<Quantity> others) {
        return new Choice(
                name,
                label,
                needed,
                Stream.concat(Stream.of(first), others.stream())
                        .distinct()
                        .map(Way::of)
                        .toList());
    }

    private static Way way(String name, String label, Quantity... inputs) {
        return new Way(name, label, inputs[0], parts((Object[]) inputs), List.of());
    }

    private static Section section(Role.Group group, Object... parts) {
        return new Section(group, false, parts(parts));
    }

    /** A quantity stands for its field. */
    private static List<FormPart> parts(Object... parts) {
        return Stream.of(parts)
                .map(part -> part instanceof Quantity quantity ? new FormPart.Input(quantity) : (FormPart) part)
                .toList();
    }
}
