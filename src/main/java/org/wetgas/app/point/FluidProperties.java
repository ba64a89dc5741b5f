package org.wetgas.app.point;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.wetgas.InvalidInputException;
import org.wetgas.app.vocabulary.Field;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.fluid.Flash;
import org.wetgas.fluid.WellStream;

/** Every property of a case's fluids that can be had without a meter. */
public final class FluidProperties {
    private FluidProperties() {}

    static Map<Field, Object> of(Resolver in) {
        boolean below = in.inputs().choose(Quantity.PRESSURES) == Quantity.DOWNSTREAM_PRESSURE;
        Fluids fluids = new Fluids(in, Transmitter.pressure(in, below ? in.number(Quantity.DP) : 0));
        double temperature = in.number(Quantity.TEMPERATURE);
        Liquids liquids = new Liquids(in, fluids);
        Map<Field, Object> values = new EnumMap<>(Field.class);
        boolean water = in.has(Quantity.LIQUID) && !in.word(Quantity.LIQUID, "").equals("hydrocarbon");
        if (Fluids.isDescribed(in.inputs()) || !water) {
            addGas(fluids, values, temperature);
        }
        if (fluids.isWellStream()) {
            addStream(in, fluids, liquids, values);
        }
        try {
            for (int i = 0; i < Liquids.WATER.size(); i++) {
                boolean one = water && !in.has(Liquids.WATER.get(i));
                values.put(field(Liquids.WATER.get(i)), liquids.property(one ? Liquids.ONE : Liquids.WATER, i, true));
            }
            values.put(Field.WATER_CONTENT, Math.min(1, fluids.water().content(fluids.pressure(), temperature)));
        } catch (InvalidInputException e) {
            if (water) {
                throw e;
            }
            in.note("water has no properties here: " + e.getMessage());
        }
        if (!water
                && !in.has(Quantity.SALINITY)
                && !in.has(Quantity.MEG_FRACTION)
                && !(values.get(Field.WLR) instanceof Double wlr && wlr > 0)) {
            in.forgetWarningsOf(Liquids.WATER_LAWS);
        }
        return values;
    }

    private static void addGas(Fluids fluids, Map<Field, Object> values, double temperature) {
        double density = fluids.density();
        values.put(Field.GAS_DENSITY, density);
        values.put(Field.COMPRESSIBILITY, fluids.phase().idealDensity(fluids.pressure(), temperature) / density);
        values.put(Field.ISENTROPIC_EXPONENT, fluids.isentropicExponent());
        if (fluids.isAnalysed()) {
            values.put(Field.SPEED_OF_SOUND, fluids.state().speedOfSound());
        }
        values.put(Field.GAS_VISCOSITY, fluids.viscosity(density));
        values.put(Field.GAS_MOLAR_MASS, fluids.phase().molarMass());
        values.put(Field.GAS_STANDARD_DENSITY, fluids.standardDensity());
    }

    private static void addStream(Resolver in, Fluids fluids, Liquids liquids, Map<Field, Object> values) {
        Flash flash = fluids.flashForAmount();
        values.put(Field.VAPOUR_MOLE_FRACTION, flash.vapourMoleFraction());
        values.put(
                Field.LIQUID_GAS_MASS_RATIO,
                in.computed(
                        Quantity.LIQUID_GAS_MASS_RATIO,
                        (flash.condensateMass() + flash.waterMass()) / flash.gasMass(),
                        Trust.FLASH));
        for (int i = 0; i < Liquids.OIL.size() && flash.condensateMass() > 0; i++) {
            values.put(field(Liquids.OIL.get(i)), liquids.property(Liquids.OIL, i, false));
        }
        if (flash.condensateMass() + flash.waterMass() > 0) {
            double water = flash.waterMass() == 0 ? 0 : flash.waterMass() / liquids.density(false);
            values.put(
                    Field.WLR,
                    flash.condensateMass() == 0 ? 1 : water / (water + flash.condensateMass() / liquids.density(true)));
        }
        Mixture.AtBase base = fluids.atBase();
        values.put(Field.CGR, base.oilVolume() / base.gasVolume());
        if (base.oilMass() > 0) {
            values.put(Field.OIL_STANDARD_DENSITY, base.oilDensity());
        }
    }

    private static Field field(Quantity quantity) {
        return Field.valueOf(quantity.name());
    }

    /** How one of an outcome's properties was found. */
    public static Trust trust(Outcome outcome, Field field) {
        Optional<Resolver.Used> own = Quantity.find(field.toString())
                .map(quantity -> outcome.used().containsKey(quantity) || !Liquids.WATER.contains(quantity)
                        ? quantity
                        : Liquids.ONE.get(Liquids.WATER.indexOf(quantity)))
                .map(outcome.used()::get);
        if (own.isPresent() && own.get().source() != Resolver.Source.COMPUTED) {
            return new Trust(own.get().source() == Resolver.Source.GIVEN ? "given" : "a default", "");
        }
        return own.map(Resolver.Used::trust).orElseGet(() -> switch (field) {
            case VAPOUR_MOLE_FRACTION, WLR, CGR -> Trust.FLASH;
            case OIL_STANDARD_DENSITY -> Trust.OIL_DENSITY;
            case WATER_CONTENT -> Trust.WATER_CONTENT;
            case GAS_MOLAR_MASS -> new Trust("from what the gas is", "");
            default ->
                Stream.of(Quantity.COMPRESSIBILITY, Quantity.ISENTROPIC_EXPONENT)
                        .flatMap(quantity -> Stream.ofNullable(outcome.used().get(quantity)))
                        .flatMap(used -> Stream.ofNullable(used.trust()))
                        .findFirst()
                        .orElse(new Trust("from what is given", ""));
        });
    }

    /** The mixture of an outcome that has a composition. */
    public static Optional<WellStream> stream(Outcome outcome) {
        return Analysis.isGiven(outcome.given())
                ? Optional.of(new Fluids(new Resolver(outcome.given(), Map.of()), 0).mixture().stream())
                : Optional.empty();
    }
}
