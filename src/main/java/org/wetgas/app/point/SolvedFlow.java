package org.wetgas.app.point;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.wetgas.NoSolutionException;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.ResultField;
import org.wetgas.app.vocabulary.ResultQuantity;
import org.wetgas.closure.FlowRegime;
import org.wetgas.correlation.CorrelationPrediction;
import org.wetgas.flow.MethodUncertainty;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.flow.Prediction;
import org.wetgas.flow.Warning;
import org.wetgas.internal.Lazy;
import org.wetgas.meter.DpMeter;
import org.wetgas.metering.Correction;
import org.wetgas.model.FlowPrediction;
import org.wetgas.model.evidence.Assessment;

/**
 * What a prediction or a correction found, from which each {@link ResultField} takes its value.
 *
 * @param reading what the meter reads
 * @param point the true rates; null, like the prediction, when nothing flows
 * @param search what a search for the gas rate found, if there was one
 * @param uncertainty the method's own, which may cost more marches
 */
record SolvedFlow(
        double reading,
        @Nullable LiquidLoad load,
        @Nullable OperatingPoint point,
        @Nullable Prediction prediction,
        @Nullable Correction search,
        List<Warning> warnings,
        Supplier<Optional<MethodUncertainty>> uncertainty) {
    /** What a full search leaves between the reading and its prediction. */
    private static final double SAME_READING = 2e-7;

    static SolvedFlow atRest(double reading) {
        return new SolvedFlow(reading, null, null, null, null, List.of(), Optional::empty);
    }

    static SolvedFlow of(LiquidLoad load, OperatingPoint point, Prediction found) {
        return new SolvedFlow(found.reading(), load, point, found, null, found.warnings(), found::uncertaintyInParts);
    }

    SolvedFlow with(List<Warning> newWarnings, Supplier<Optional<MethodUncertainty>> newUncertainty) {
        return new SolvedFlow(reading, load, point, prediction, search, newWarnings, newUncertainty);
    }

    /** Whether the prediction is of a gas rate beside the one found, as it may be in a log. */
    boolean isPredictedAside() {
        return prediction != null && Math.abs(prediction.reading() / reading - 1) > SAME_READING;
    }

    /** Null unless a flow model has made the prediction. */
    @Nullable
    Assessment assessment() {
        return SurrogateSummary.assessmentOf(prediction);
    }

    double gasRate() {
        return point == null ? 0 : point.gasMassRate();
    }

    double liquidRate() {
        return point == null ? 0 : point.liquidMassRate();
    }

    double overReading() {
        return prediction == null ? 1 : prediction.overReading();
    }

    /** The results of one point: a number in SI, or a word, for each field that has one, and if asked for each further tap. */
    Map<ResultQuantity, Object> results(List<ResultField> fields, InputReader in, boolean withTaps) {
        Map<ResultField, Object> values = new EnumMap<>(ResultField.class);
        Supplier<RatesAtBase> atBase = new Lazy<>(() -> new RatesAtBase(in, fluids(), gasRate(), oilRate()));
        for (ResultField field : fields) {
            Object value = ofRates(field, in, atBase);
            if (value instanceof Double number && !Double.isFinite(number)) {
                throw new NoSolutionException(
                        NoSolutionException.Reason.UNPHYSICAL,
                        field + " is not a finite number at these inputs: check their sizes and units");
            }
            if (value != null) {
                values.put(field, value);
            }
        }
        uncertainty.get().ifPresent(own -> {
            values.put(ResultField.METHOD_UNCERTAINTY, own.total());
            values.put(ResultField.METHOD_UNCERTAINTY_BASIS, own.basis().toString());
            own.parts()
                    .forEach((part, size) -> values.put(requireNonNull(ResultField.UNCERTAINTY_PARTS.get(part)), size));
        });
        Supplier<FlowPrediction> flow = SurrogateSummary.inFull(prediction);
        if (flow == null || point == null) {
            return Collections.unmodifiableMap(values);
        }
        MeasuredInlets.note(in, point, values.containsKey(ResultField.METHOD_UNCERTAINTY_INLET));
        return new FlowResults(values, flow, withTaps ? Taps.read(in, point, flow) : Map.of());
    }

    /** The results that there are even when nothing flows. */
    private @Nullable Object ofRates(ResultField field, InputReader in, Supplier<RatesAtBase> atBase) {
        double gas = gasRate();
        return switch (field) {
            case PREDICTED_DP, PREDICTED_VORTEX_VOLUME_RATE -> reading;
            case GAS_MASS_RATE, CORRECTED_GAS_MASS_RATE -> gas;
            case LIQUID_MASS_RATE, CORRECTED_LIQUID_MASS_RATE -> liquidRate();
            case APPARENT_GAS_MASS_RATE -> overReading() * gas;
            case OVER_READING -> overReading();
            case OTHER_GAS_MASS_RATE ->
                search == null || search.otherGasMassRates().isEmpty()
                        ? null
                        : search.otherGasMassRates().get(0);
            case CORRECTED_OIL_MASS_RATE -> oilRate();
            case CORRECTED_WATER_MASS_RATE -> waterRate();
            case CORRECTED_OIL_STANDARD_RATE ->
                gas == 0 ? (Object) 0.0 : atBase.get().oilVolume();
            case CORRECTED_DISSOLVED_GAS_MASS_RATE ->
                gas == 0 ? 0 : atBase.get().dissolvedGas();
            case CORRECTED_GAS_ENERGY_RATE -> gas == 0 ? (Object) 0.0 : new GasEnergy(in, fluids()).rate(atBase.get());
            case CORRECTED_WATER_STANDARD_RATE ->
                gas == 0 ? 0 : waterRate() / in.number(Quantity.WATER_STANDARD_DENSITY);
            case CORRECTED_WATER_VOLUME_RATE ->
                point == null
                        ? 0
                        : point.liquid().waterLiquidRatio()
                                * liquidRate()
                                / point.liquid().density();
            case CORRECTED_GAS_STANDARD_RATE ->
                !LineFluids.hasStandardDensity(in.inputs())
                        ? null
                        : (Object) (gas == 0 ? 0 : atBase.get().gasVolume());
            case GAS_RATE_ERROR -> {
                Quantity given = requireNonNull(in.inputs().choose(Quantity.REFERENCES));
                double reference = in.inputs().layerOf(given) == Inputs.Layer.PAST_TEST
                        ? 0
                        : gas == 0 ? in.inputs().number(given).orElse(0) : fluids().massRate(given);
                yield reference > 0 ? gas / reference - 1 : null;
            }
            default -> point == null || prediction == null ? null : ofPoint(field, point, prediction);
        };
    }

    private @Nullable Object ofPoint(ResultField field, OperatingPoint point, Prediction prediction) {
        Assessment flow = assessment();
        return switch (field) {
            case LOCKHART_MARTINELLI -> point.lockhartMartinelli();
            case GAS_FROUDE -> point.gasFroude();
            case FLOW_REGIME ->
                prediction.flowRegime().map(FlowRegime::toString).orElse(null);
            default ->
                flow != null
                        ? ofFlow(field, flow)
                        : prediction instanceof CorrelationPrediction formula ? ofFormula(field, point, formula) : null;
        };
    }

    private static @Nullable Double ofFlow(ResultField field, Assessment flow) {
        return switch (field) {
            case DRY_DISCHARGE_COEFFICIENT -> flow.summary.coefficient();
            case PREDICTED_PRESSURE_LOSS -> orNull(flow.pressureLoss());
            case INSTALLATION_OVER_READING_LOW -> orNull(flow.disturbance.low());
            case INSTALLATION_OVER_READING_HIGH -> orNull(flow.disturbance.high());
            default -> null;
        };
    }

    private static @Nullable Double ofFormula(ResultField field, OperatingPoint point, CorrelationPrediction formula) {
        DpMeter meter = point.meter() instanceof DpMeter dp ? dp : null;
        return switch (field) {
            case PHI -> formula.phi();
            case WET_DISCHARGE_COEFFICIENT -> orNull(formula.wetDischargeCoefficient());
            case DP_HYDROSTATIC -> orNull(formula.liquidHead());
            case DRY_DISCHARGE_COEFFICIENT ->
                meter == null ? null : meter.dischargeCoefficient(point.gas(), point.gasMassRate());
            case EXPANSIBILITY ->
                meter == null
                        ? null
                        : meter.expansibility(point.gas(), formula.reading() - meter.readingAtRest(point.gas()));
            default -> null;
        };
    }

    private static @Nullable Double orNull(OptionalDouble value) {
        return value.isPresent() ? value.getAsDouble() : null;
    }

    private double oilRate() {
        return point == null ? 0 : (1 - LiquidProperties.waterShare(point.liquid())) * liquidRate();
    }

    private double waterRate() {
        return point == null ? 0 : LiquidProperties.waterShare(point.liquid()) * liquidRate();
    }

    private LineFluids fluids() {
        return requireNonNull(load).fluids();
    }
}
