package org.wetgas.app.point;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.wetgas.InvalidInputException;
import org.wetgas.NoSolutionException;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.ResultField;
import org.wetgas.app.vocabulary.ResultQuantity;
import org.wetgas.app.vocabulary.Wording;
import org.wetgas.fluid.Condensate;
import org.wetgas.fluid.Flash;
import org.wetgas.fluid.WellStream;
import org.wetgas.internal.Problem;

/** Every property of a case's fluids that can be had without a meter. */
public final class FluidResults {
    private FluidResults() {}

    static Map<ResultQuantity, Object> of(InputReader in) {
        boolean below = in.inputs().choose(Quantity.PRESSURES) == Quantity.DOWNSTREAM_PRESSURE;
        LineFluids fluids = new LineFluids(in, Transmitter.pressure(in, below ? Transmitter.dp(in) : 0));
        LiquidProperties liquids = new LiquidProperties(in, fluids);
        Map<ResultField, Object> values = new EnumMap<>(ResultField.class);
        if (fluids.steam != null) {
            values.put(ResultField.GAS_DENSITY, fluids.density());
            values.put(ResultField.ISENTROPIC_EXPONENT, fluids.isentropicExponent());
            values.put(ResultField.GAS_VISCOSITY, fluids.viscosity(fluids.density()));
            addWater(in, liquids, true, values);
            return Collections.unmodifiableMap(values);
        }
        double temperature = in.number(Quantity.TEMPERATURE);
        boolean water = in.has(Quantity.LIQUID) && !in.word(Quantity.LIQUID, "").equals("hydrocarbon");
        if (LineFluids.isDescribed(in.inputs()) || !water) {
            addGas(fluids, values, temperature);
            new GasEnergy(in, fluids).addTo(values);
        }
        if (fluids.isWellStream()) {
            addStream(in, fluids, liquids, values);
        } else if (LiquidProperties.canSaturate(in.inputs())) {
            addCondensate(in, fluids, liquids, values);
        }
        try {
            addWater(in, liquids, water, values);
            values.put(ResultField.WATER_CONTENT, Math.min(1, waterContent(fluids, temperature)));
        } catch (InvalidInputException e) {
            if (water) {
                throw e;
            }
            in.note("water has no properties here: " + Wording.ofError(Problem.of(e), in.inputs()));
        }
        if (!water
                && !in.has(Quantity.SALINITY)
                && !in.has(Quantity.MEG_FRACTION)
                && !(values.get(ResultField.WLR) instanceof Double wlr && wlr > 0)) {
            in.forgetWarningsOf(LiquidProperties.WATER_LAWS);
        }
        return Collections.unmodifiableMap(values);
    }

    /** {@code alone} if water is the case's one liquid, whose properties it may then give. */
    private static void addWater(
            InputReader in, LiquidProperties liquids, boolean alone, Map<ResultField, Object> values) {
        for (int i = 0; i < LiquidProperties.WATER.size(); i++) {
            boolean one = alone && !in.has(LiquidProperties.WATER.get(i));
            values.put(
                    field(LiquidProperties.WATER.get(i)),
                    liquids.property(one ? LiquidProperties.ONE : LiquidProperties.WATER, i, true));
        }
    }

    private static double waterContent(LineFluids fluids, double temperature) {
        return fluids.isAnalysed()
                ? WellStream.of(fluids.gasInLine()).waterContent(fluids.pressure(), temperature, fluids.water())
                : fluids.water().content(fluids.pressure(), temperature);
    }

    private static void addCondensate(
            InputReader in, LineFluids fluids, LiquidProperties liquids, Map<ResultField, Object> values) {
        try {
            addOil(liquids, values);
            if (LiquidProperties.isSaturated(in.inputs())) {
                Condensate oil = fluids.condensate();
                values.put(
                        ResultField.OIL_SHRINKAGE,
                        (1 - oil.dissolvedGas()) * oil.density() / in.number(Quantity.OIL_STANDARD_DENSITY));
            }
        } catch (InvalidInputException | NoSolutionException e) {
            in.note("the oil has no properties here: " + Wording.ofError(Problem.of(e), in.inputs()));
        }
    }

    private static void addOil(LiquidProperties liquids, Map<ResultField, Object> values) {
        for (int i = 0; i < LiquidProperties.OIL.size(); i++) {
            values.put(field(LiquidProperties.OIL.get(i)), liquids.property(LiquidProperties.OIL, i, false));
        }
    }

    private static void addGas(LineFluids fluids, Map<ResultField, Object> values, double temperature) {
        double density = fluids.density();
        values.put(ResultField.GAS_DENSITY, density);
        values.put(ResultField.COMPRESSIBILITY, fluids.phase().idealDensity(fluids.pressure(), temperature) / density);
        values.put(ResultField.ISENTROPIC_EXPONENT, fluids.isentropicExponent());
        if (fluids.isAnalysed()) {
            values.put(ResultField.SPEED_OF_SOUND, fluids.state().speedOfSound());
        }
        values.put(ResultField.GAS_VISCOSITY, fluids.viscosity(density));
        values.put(ResultField.GAS_MOLAR_MASS, fluids.phase().molarMass());
        values.put(ResultField.GAS_STANDARD_DENSITY, fluids.standardDensity());
    }

    private static void addStream(
            InputReader in, LineFluids fluids, LiquidProperties liquids, Map<ResultField, Object> values) {
        fluids.checkWater();
        fluids.checkAmount();
        Flash flash = fluids.flash();
        values.put(ResultField.VAPOUR_MOLE_FRACTION, flash.vapourMoleFraction());
        values.put(
                ResultField.LIQUID_GAS_MASS_RATIO,
                in.computed(
                        Quantity.LIQUID_GAS_MASS_RATIO,
                        (flash.condensateMass() + flash.waterMass()) / flash.gasMass(),
                        PropertySource.FLASH));
        if (flash.condensateMass() > 0) {
            addOil(liquids, values);
        }
        if (flash.condensateMass() + flash.waterMass() > 0) {
            double water = flash.waterMass() == 0 ? 0 : flash.waterMass() / liquids.density(false);
            values.put(
                    ResultField.WLR,
                    flash.condensateMass() == 0 ? 1 : water / (water + flash.condensateMass() / liquids.density(true)));
        }
        CompositionCache.AtBase base = fluids.atBase();
        values.put(ResultField.CGR, base.oilVolume() / base.gasVolume());
        if (base.oilMass() > 0) {
            values.put(ResultField.OIL_STANDARD_DENSITY, base.oilDensity());
        }
    }

    private static ResultField field(Quantity quantity) {
        return ResultField.find(quantity).orElseThrow();
    }

    /** How one of a calculation's properties was found. */
    public static PropertySource trust(Calculation calculation, ResultField field) {
        Optional<InputReader.Used> own = Quantity.find(field.toString())
                .map(quantity -> calculation.used().containsKey(quantity) || !LiquidProperties.WATER.contains(quantity)
                        ? quantity
                        : LiquidProperties.ONE.get(LiquidProperties.WATER.indexOf(quantity)))
                .map(calculation.used()::get);
        if (own.isPresent() && own.get().source() != InputReader.Source.COMPUTED) {
            return new PropertySource(own.get().source() == InputReader.Source.GIVEN ? "given" : "a default", "");
        }
        return own.map(InputReader.Used::trust).orElseGet(() -> switch (field) {
            case VAPOUR_MOLE_FRACTION, WLR, CGR -> PropertySource.FLASH;
            case OIL_STANDARD_DENSITY -> PropertySource.OIL_DENSITY;
            case OIL_SHRINKAGE -> PropertySource.SATURATED_OIL;
            case GROSS_CALORIFIC_VALUE,
                    NET_CALORIFIC_VALUE,
                    GROSS_CALORIFIC_VALUE_MASS,
                    WOBBE_INDEX,
                    RELATIVE_DENSITY ->
                field != ResultField.RELATIVE_DENSITY && calculation.given().has(Quantity.GROSS_CALORIFIC_VALUE)
                        ? new PropertySource("from what is given", "")
                        : PropertySource.CALORIFIC_VALUE;
            case WATER_CONTENT -> PropertySource.WATER_CONTENT;
            case GAS_MOLAR_MASS -> new PropertySource("from what the gas is", "");
            default ->
                Stream.of(Quantity.COMPRESSIBILITY, Quantity.ISENTROPIC_EXPONENT)
                        .flatMap(
                                quantity -> Stream.ofNullable(calculation.used().get(quantity)))
                        .flatMap(used -> Stream.ofNullable(used.trust()))
                        .findFirst()
                        .orElse(new PropertySource("from what is given", ""));
        });
    }

    /** The mixture of a calculation that has a composition. */
    public static Optional<WellStream> stream(Calculation calculation) {
        return calculation.given().isAnalysed()
                ? Optional.of(new LineFluids(new InputReader(calculation.given(), Map.of()), 0).cached().stream())
                : Optional.empty();
    }
}
