package org.wetgas.app.point;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.wetgas.NoSolutionException;
import org.wetgas.app.vocabulary.Field;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.Task;
import org.wetgas.closure.FlowRegime;
import org.wetgas.correlation.CorrelationPrediction;
import org.wetgas.flow.Method;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.flow.Prediction;
import org.wetgas.flow.Warning;
import org.wetgas.fluid.Liquid;
import org.wetgas.fluid.OilAndWater;
import org.wetgas.meter.DpMeter;
import org.wetgas.meter.MeterType;
import org.wetgas.metering.Correction;
import org.wetgas.model.DpTerms;
import org.wetgas.model.FlowModel;
import org.wetgas.model.FlowPrediction;
import org.wetgas.model.InletState;

/** Collects the named results of one calculation, and knows which a table of them will have. */
public final class Results {
    private final Resolver in;
    private final Map<Field, Object> values = new EnumMap<>(Field.class);
    private List<Warning> warnings = List.of();

    Results(Resolver in) {
        this.in = in;
    }

    /**
     * The result columns for a table whose rows give {@code varying} over the case's inputs.
     *
     * @param method the method of every row, unless the rows choose their own
     */
    public static List<Field> columns(Task task, Inputs inputs, List<Quantity> varying, Method method) {
        Predicate<Quantity> given = quantity -> inputs.has(quantity) || varying.contains(quantity);
        boolean anyMeter = varying.contains(Quantity.METER);
        boolean anyMethod = anyMeter || varying.contains(Quantity.METHOD);
        boolean vortex = Calculator.meterType(inputs) == MeterType.VORTEX;
        Set<Field> fields =
                EnumSet.of(Field.OVER_READING, Field.LOCKHART_MARTINELLI, Field.GAS_FROUDE, Field.FLOW_REGIME);
        if (task == Task.PREDICT) {
            fields.addAll(List.of(Field.GAS_MASS_RATE, Field.LIQUID_MASS_RATE));
            addIf(fields, anyMeter || !vortex, Field.PREDICTED_DP);
            addIf(fields, anyMeter || vortex, Field.PREDICTED_VORTEX_VOLUME_RATE);
            if (anyMethod || method instanceof FlowModel) {
                fields.addAll(Field.LIQUID_STATE);
                fields.addAll(Field.DP_TERMS);
            }
        } else {
            fields.addAll(List.of(
                    Field.CORRECTED_GAS_MASS_RATE, Field.CORRECTED_LIQUID_MASS_RATE, Field.APPARENT_GAS_MASS_RATE));
            addIf(fields, given.test(Quantity.WLR), Field.CORRECTED_OIL_MASS_RATE, Field.CORRECTED_WATER_MASS_RATE);
            addIf(
                    fields,
                    Stream.of(Quantity.GAS, Quantity.GAS_GRAVITY, Quantity.GAS_STANDARD_DENSITY)
                            .anyMatch(given),
                    Field.CORRECTED_GAS_STANDARD_RATE);
            addIf(fields, given.test(Quantity.REFERENCE_GAS_MASS_RATE), Field.GAS_RATE_ERROR);
        }
        addIf(
                fields,
                anyMethod || !(method instanceof FlowModel),
                Field.PHI,
                Field.WET_DISCHARGE_COEFFICIENT,
                Field.METHOD_UNCERTAINTY);
        addIf(fields, given.test(Quantity.HYDROSTATIC), Field.DP_HYDROSTATIC);
        return List.copyOf(fields);
    }

    private static void addIf(Set<Field> fields, boolean wanted, Field... more) {
        if (wanted) {
            fields.addAll(List.of(more));
        }
    }

    Map<Field, Object> values() {
        return values;
    }

    List<Warning> warnings() {
        return warnings;
    }

    void put(Field field, double value) {
        if (!Double.isFinite(value)) {
            throw new NoSolutionException(
                    NoSolutionException.Reason.UNPHYSICAL,
                    field + " is not a finite number at these inputs: check their sizes and units");
        }
        values.put(field, value);
    }

    private void put(Field field, OptionalDouble value) {
        if (value.isPresent()) {
            put(field, value.getAsDouble());
        }
    }

    void add(Correction correction, Liquid liquid) {
        double gas = correction.gasMassRate();
        put(Field.CORRECTED_GAS_MASS_RATE, gas);
        put(Field.CORRECTED_LIQUID_MASS_RATE, correction.liquidMassRate());
        put(Field.APPARENT_GAS_MASS_RATE, correction.apparentGasMassRate());
        put(Field.OVER_READING, correction.overReading());
        if (!correction.otherGasMassRates().isEmpty()) {
            put(Field.OTHER_GAS_MASS_RATE, correction.otherGasMassRates().get(0));
        }
        if (in.used().containsKey(Quantity.WLR)) {
            double waterShare = liquid instanceof OilAndWater mixture
                    ? mixture.waterLiquidRatio() * mixture.water().density() / mixture.density()
                    : liquid.waterLiquidRatio();
            put(Field.CORRECTED_OIL_MASS_RATE, (1 - waterShare) * correction.liquidMassRate());
            put(Field.CORRECTED_WATER_MASS_RATE, waterShare * correction.liquidMassRate());
        }
        if (Fluids.hasStandardDensity(in.inputs())) {
            put(Field.CORRECTED_GAS_STANDARD_RATE, gas / Fluids.standardDensity(in));
        }
        if (in.has(Quantity.REFERENCE_GAS_MASS_RATE) && in.number(Quantity.REFERENCE_GAS_MASS_RATE) > 0) {
            put(Field.GAS_RATE_ERROR, gas / in.number(Quantity.REFERENCE_GAS_MASS_RATE) - 1);
        }
        if (correction.point().isPresent()) {
            add(
                    correction.point().get(),
                    correction.prediction().orElseThrow(),
                    correction.warnings(),
                    correction.uncertainty());
        }
    }

    void add(OperatingPoint point, Prediction prediction, List<Warning> allWarnings, OptionalDouble uncertainty) {
        warnings = allWarnings;
        put(Field.OVER_READING, prediction.overReading());
        put(Field.LOCKHART_MARTINELLI, point.lockhartMartinelli());
        put(Field.GAS_FROUDE, point.gasFroude());
        put(Field.METHOD_UNCERTAINTY, uncertainty);
        if (prediction instanceof FlowPrediction flow) {
            add(flow, point);
        } else if (prediction instanceof CorrelationPrediction correlation) {
            add(correlation, point);
        }
    }

    private void add(FlowPrediction flow, OperatingPoint point) {
        InletState inlet = flow.inlet();
        values.put(Field.FLOW_REGIME, flow.regime().toString());
        put(Field.DRY_DISCHARGE_COEFFICIENT, flow.dischargeCoefficient());
        put(Field.ENTRAINED_FRACTION, inlet.entrainedFraction());
        put(Field.INLET_FILM_THICKNESS, inlet.filmThickness());
        put(Field.INLET_DROPLET_DIAMETER, inlet.dropletDiameter());
        put(Field.CONVERGENT_END_FILM_THICKNESS, flow.convergentEndFilmThickness());
        put(Field.ATOMISED_FRACTION, flow.atomisedFraction());
        put(Field.ATOMISED_DROPLET_DIAMETER, flow.atomisedDropletDiameter());
        put(Field.DEVELOPMENT_LENGTH, point.isDry() ? 0 : inlet.flow().developmentLength());
        DpTerms terms = flow.terms();
        put(Field.DP_GAS_ACCELERATION, terms.gasAcceleration());
        put(Field.DP_DROPLET_ACCELERATION, terms.dropletAcceleration());
        put(Field.DP_FILM_ACCELERATION, terms.filmAcceleration());
        put(Field.DP_WALL_FRICTION, terms.wallFriction());
        put(Field.DP_HYDROSTATIC, terms.hydrostatic());
    }

    private void add(CorrelationPrediction correlation, OperatingPoint point) {
        put(Field.PHI, correlation.phi());
        put(Field.WET_DISCHARGE_COEFFICIENT, correlation.wetDischargeCoefficient());
        put(Field.DP_HYDROSTATIC, correlation.liquidHead());
        if (point.meter() instanceof DpMeter meter) {
            put(
                    Field.DRY_DISCHARGE_COEFFICIENT,
                    meter.dischargeCoefficient(point.gas(), correlation.overReading() * point.gasMassRate()));
            put(
                    Field.EXPANSIBILITY,
                    meter.expansibility(point.gas(), correlation.reading() - meter.readingAtRest(point.gas())));
        }
        if (Fluids.haveRegime(in, point.liquid())) {
            values.put(
                    Field.FLOW_REGIME,
                    FlowRegime.of(FlowModel.wegmove().pipeFlow(point)).toString());
        }
    }
}
