package org.wetgas.app.point;

import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.ResultField;
import org.wetgas.app.vocabulary.Site;
import org.wetgas.app.vocabulary.Wording;
import org.wetgas.flow.Warning;
import org.wetgas.fluid.CalorificValue;
import org.wetgas.fluid.Composition;
import org.wetgas.internal.Constants;
import org.wetgas.internal.Problem;

/** The energy of the gas at the base: by ISO 6976 from its composition, or from a calorific value that is given. */
final class GasEnergy {

    private final InputReader in;
    private final LineFluids fluids;

    GasEnergy(InputReader in, LineFluids fluids) {
        this.in = in;
        this.fluids = fluids;
    }

    static boolean isKnown(Inputs inputs) {
        return inputs.has(Quantity.GROSS_CALORIFIC_VALUE) || inputs.isAnalysed();
    }

    /** In W; null, with a warning, if it cannot be had. A log's gas is not lost for that. */
    @Nullable
    Double rate(RatesAtBase rates) {
        try {
            if (in.has(Quantity.GROSS_CALORIFIC_VALUE)) {
                return rates.gasVolume() * typed(rates::gas);
            }
            return rates.withGas(SurrogateOutput.ENERGY, () -> ofComposition(rates));
        } catch (InvalidInputException e) {
            if (in.inputs().layerOf(Quantity.GROSS_CALORIFIC_VALUE) == Inputs.Layer.CASE) {
                throw e;
            }
            in.warn(Warning.about("", "gas_energy", "there is no energy, since " + excuse(e)));
            return null;
        }
    }

    private double ofComposition(RatesAtBase rates) {
        Composition gas = rates.gas();
        // By mass it needs no figures for the base.
        if (!CalorificValue.hasBaseAt(fluids.baseTemperature())) {
            return rates.gasMass() * atUsualBase(gas).grossByMass();
        }
        CalorificValue value = of(gas);
        // An uncertainty may move the value by volume.
        double moved = in.computed(Quantity.GROSS_CALORIFIC_VALUE, value.gross());
        return value.gross() == 0 ? 0 : rates.gasMass() * value.grossByMass() * (moved / value.gross());
    }

    /** A value that is given moves the others with it. */
    void addTo(Map<ResultField, Object> values) {
        boolean isTyped = in.has(Quantity.GROSS_CALORIFIC_VALUE);
        if (isTyped) {
            double gross = typed(fluids::gasAtBase);
            values.put(ResultField.GROSS_CALORIFIC_VALUE, gross);
            values.put(ResultField.GROSS_CALORIFIC_VALUE_MASS, gross / fluids.standardDensity());
        }
        if (!fluids.isAnalysed()) {
            return;
        }
        try {
            Composition gas = fluids.gasAtBase();
            values.putIfAbsent(
                    ResultField.GROSS_CALORIFIC_VALUE_MASS, atUsualBase(gas).grossByMass());
            CalorificValue value = of(gas);
            double times = isTyped && value.gross() > 0 ? in.number(Quantity.GROSS_CALORIFIC_VALUE) / value.gross() : 1;
            values.putIfAbsent(ResultField.GROSS_CALORIFIC_VALUE, value.gross());
            values.put(ResultField.NET_CALORIFIC_VALUE, times * value.net());
            values.put(ResultField.WOBBE_INDEX, times * value.wobbeIndex());
            values.put(ResultField.RELATIVE_DENSITY, value.relativeDensity());
        } catch (InvalidInputException e) {
            // A case that says nothing of burning has its other properties all the same.
            if (in.has(Quantity.COMBUSTION_TEMPERATURE)) {
                throw e;
            }
            in.note("there are no calorific values by volume, since " + excuse(e));
        }
    }

    /** Why a result is left out. A combustion temperature that will not do is an error. */
    private Problem excuse(InvalidInputException e) {
        if (e.quantity().equals(Quantity.COMBUSTION_TEMPERATURE.toString())) {
            throw e;
        }
        return Wording.ofError(Problem.of(e), in.inputs());
    }

    private double typed(Supplier<Composition> gas) {
        double gross = in.number(Quantity.GROSS_CALORIFIC_VALUE);
        if (fluids.isAnalysed() && CalorificValue.hasBaseAt(fluids.baseTemperature())) {
            TypedPropertyCheck.compare(
                    in, Quantity.GROSS_CALORIFIC_VALUE, () -> of(gas.get()).gross());
        }
        return gross;
    }

    private CalorificValue of(Composition gas) {
        return CalorificValue.of(gas, burntAt(), fluids.basePressure(), fluids.baseTemperature());
    }

    private CalorificValue atUsualBase(Composition gas) {
        return CalorificValue.of(gas, burntAt(), Constants.ATMOSPHERE, Site.BASE_TEMPERATURE);
    }

    private double burntAt() {
        return in.number(
                Quantity.COMBUSTION_TEMPERATURE,
                in.inputs().unitSet().equals("field") ? Constants.SIXTY_FAHRENHEIT : Site.BASE_TEMPERATURE);
    }
}
