package org.wetgas.app.form;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.NoSolutionException;
import org.wetgas.app.files.CaseText;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.ResultField;
import org.wetgas.app.vocabulary.Unit;
import org.wetgas.internal.Numbers;

/**
 * Gives a case's flow by other inputs, so that it stays the same flow when the meter or the way of giving it changes.
 *
 * @param calculation from the text of a case to the values of its result
 */
public record EquivalentInputs(Function<String, Map<String, Object>> calculation) {
    /** With the rates in place of the readings that they come from. A case that gives a gas rate stays as it is. */
    public CaseText atRates(CaseText text) {
        Inputs inputs = ParsedCase.of(text).inputs();
        if (inputs.hasAny(Quantity.GAS_RATES) || !inputs.has(inputs.flowReading())) {
            return text;
        }
        Map<String, Object> result = calculation.apply(text.toString());
        double gas = number(result, ResultField.CORRECTED_GAS_MASS_RATE);
        CaseText rates = with(without(text, Quantity.READINGS), Quantity.GAS_MASS_RATE, gas);
        rates = rates.without(Quantity.DP_HIGH_RANGE.toString());
        if (inputs.has(Quantity.DOWNSTREAM_PRESSURE)) {
            rates = with(without(rates, Quantity.PRESSURES), Quantity.PRESSURE, number(result, Quantity.PRESSURE));
        }
        for (Quantity second : List.of(Quantity.PRESSURE_LOSS, Quantity.VORTEX_VOLUME_RATE)) {
            if (inputs.has(second) && second != inputs.flowReading() && gas > 0) {
                double ratio = number(result, ResultField.CORRECTED_LIQUID_MASS_RATE) / gas;
                rates = with(rates.without(second.toString()), Quantity.LIQUID_GAS_MASS_RATIO, ratio);
            }
        }
        return rates;
    }

    /** With another β. A reading belongs to the old meter, so it becomes what the new one reads at the same rates. */
    CaseText resized(CaseText text, String beta) {
        Inputs inputs = ParsedCase.of(text).inputs();
        boolean corrects = !inputs.hasAny(Quantity.GAS_RATES) && inputs.hasAny(Quantity.READINGS);
        CaseText sized = without(
                        corrects ? atRates(text) : text, List.of(Quantity.THROAT_DIAMETER, Quantity.CONE_DIAMETER))
                .with(Quantity.BETA.toString(), beta);
        if (!corrects) {
            return sized;
        }
        double dp = number(calculation.apply(sized.toString()), ResultField.PREDICTED_DP);
        // So that it keeps its line and its unit.
        CaseText read = text.has("dp") ? text : without(text, Quantity.READINGS);
        for (Quantity each : Quantity.FIXED) {
            String key = each.toString();
            if (each != Quantity.DP
                    && each != Quantity.GAS_MASS_RATE
                    && !sized.get(key).equals(read.get(key))) {
                read = sized.has(key) ? read.with(key, sized.get(key).orElseThrow()) : read.without(key);
            }
        }
        return with(read, Quantity.DP, dp);
    }

    /** The water of a case that gave it apart, as a WLR in one that gives all the liquid at once. */
    CaseText keepingWater(CaseText before, CaseText after) {
        try {
            return calculation.apply(before.toString()).get("wlr") instanceof Double wlr
                    ? with(after, Quantity.WLR, wlr)
                    : after;
        } catch (InvalidInputException | NoSolutionException e) {
            // Without a result, only the volumes as they were given are known.
            Inputs given = ParsedCase.of(before).inputs();
            return Stream.of(
                            List.of(Quantity.CGR, Quantity.WGR),
                            List.of(Quantity.OIL_VOLUME_RATE, Quantity.WATER_VOLUME_RATE))
                    .map(pair -> pair.stream()
                            .mapToDouble(each -> given.number(each).orElse(Double.NaN))
                            .toArray())
                    .filter(volumes -> volumes[0] + volumes[1] > 0)
                    .findFirst()
                    .map(volumes -> with(after, Quantity.WLR, volumes[1] / (volumes[0] + volumes[1])))
                    .orElse(after);
        }
    }

    /**
     * With the liquid given so that these inputs can be varied over it. A WLR takes the place of an amount of water, and
     * needs the liquid as oil and water.
     *
     * @param notes takes a sentence if anything had to be changed
     */
    public static CaseText varying(CaseText text, List<Quantity> varied, List<String> notes) {
        if (!varied.contains(Quantity.WLR)) {
            return text;
        }
        Inputs inputs = ParsedCase.of(text).inputs();
        boolean hasOil = inputs.hasAny(Quantity.OIL_AMOUNTS) || inputs.isWellStream();
        CaseText changed = hasOil ? without(text, Quantity.WATER_AMOUNTS) : text;
        if (inputs.has(Quantity.LIQUID_DENSITY) || inputs.has(Quantity.LIQUID)) {
            String part = isWater(text.get("liquid").orElse("")) ? "water_" : "oil_";
            for (String key : List.of("liquid_density", "liquid_viscosity", "surface_tension")) {
                String own = part + key.replace("liquid_", "");
                changed = text.has(key) && !text.has(own)
                        ? changed.with(own, text.get(key).orElseThrow())
                        : changed;
                changed = changed.without(key);
            }
            changed = changed.without("liquid");
            notes.add("The case's one liquid is taken as the " + part.replace("_", "."));
        }
        if (hasOil) {
            notes.add("The amount of oil stays as it is in the case, and the wlr sets the amount of water.");
        }
        return changed;
    }

    /** That of a result's values. One liquid has none of its own, and is all water or all oil. */
    public static double wlrOf(Map<String, Object> result) {
        return result.get("wlr") instanceof Double wlr ? wlr : isWater(result.get("liquid")) ? 1 : 0;
    }

    private static boolean isWater(@Nullable Object liquid) {
        return String.valueOf(liquid).contains("water");
    }

    private static double number(Map<String, Object> result, Object name) {
        return result.get(name.toString()) instanceof Double number ? number : Double.NaN;
    }

    private static CaseText without(CaseText text, List<Quantity> quantities) {
        CaseText left = text;
        for (Quantity quantity : quantities) {
            left = left.without(quantity.toString());
        }
        return left;
    }

    /** In the unit that its field shows. */
    private static CaseText with(CaseText text, Quantity quantity, double si) {
        FieldUnits units =
                new FieldUnits(quantity, false, ParsedCase.of(text).inputs().units());
        String name = new Draft(text, Map.of()).shownUnit(quantity.toString(), units);
        double shown = units.unit(name).orElse(Unit.SI).fromSi(si);
        return text.with(quantity.toString(), FieldUnits.written(Numbers.rounded(shown, 7), name));
    }
}
