package org.wetgas.app.point;

import static java.util.Objects.requireNonNull;

import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.wetgas.app.vocabulary.Role;
import org.wetgas.flow.Method;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.internal.Internals;
import org.wetgas.internal.Lazy;
import org.wetgas.metering.Correction;
import org.wetgas.metering.Measurement;
import org.wetgas.model.FlowModel;
import org.wetgas.model.FlowPrediction;
import org.wetgas.model.evidence.ModelLimits;

/** The ways in which a row of a log is spared the search of a single point, and the check that its warnings do not suffer. */
final class Shortcuts {
    /** A shortcut's gas rate, and that of the prediction that goes with it, are within this of the full search's. */
    private static final double TOLERANCE = 1e-4;

    /** Beyond this share, the last of the film may be atomised, where there can be two solutions. */
    private static final double MOST_ATOMISED = 0.95;

    /** From this share of a limit on the film, a row is too near it to tell. */
    private static final double NEAR_FILM_LIMIT = 0.9;

    private Shortcuts() {}

    /** From the outputs of a surrogate; null if they do not serve. */
    static @Nullable SolvedFlow estimate(
            Method method, Measurement measurement, LiquidLoad load, OperatingPoint unit, SurrogateOutputs known) {
        if (!known.knows(SurrogateOutput.GAS_SHARE) || !(method instanceof FlowModel model)) {
            return null;
        }
        double apparent = measurement.apparentMassRate();
        if (model.hints(unit.withRates(apparent, load.rate(unit, apparent))).mayTurnBack()) {
            return null;
        }
        double gas = apparent * known.get(SurrogateOutput.GAS_SHARE);
        OperatingPoint point = unit.withRates(gas, load.rate(unit, gas));
        return SolvedFlow.of(
                load,
                point,
                SurrogateSummary.assess(
                        model, point, measurement.reading(), known, new Lazy<>(() -> model.predict(point))));
    }

    /** Notes the outputs of a full search, if an {@link #estimate} from them would be all that it found. */
    static void note(
            Method method, Measurement measurement, LiquidLoad load, Correction found, SurrogateOutputs surrogate) {
        surrogate.note(SurrogateOutput.GAS_SHARE, Double.NaN);
        if (method instanceof FlowModel model
                && found.prediction().orElse(null) instanceof FlowPrediction flow
                && found.otherGasMassRates().isEmpty()
                && load.given().role() != Role.SECOND_READING
                && (flow.atomisedFraction() <= MOST_ATOMISED || flow.atomisedFraction() == 1)
                && !isNearFilmLimit(flow)) {
            SurrogateSummary.note(flow, surrogate);
            // Its warnings and its uncertainty may need more outputs.
            OperatingPoint point = Internals.of(flow).summary.point();
            SurrogateSummary.assess(model, point, flow.reading(), surrogate, () -> flow)
                    .uncertaintyInParts();
            surrogate.note(SurrogateOutput.GAS_SHARE, found.gasMassRate() / measurement.apparentMassRate());
        }
    }

    private static boolean isNearFilmLimit(FlowPrediction flow) {
        return !ModelLimits.isFilmWithin(Internals.of(flow).summary, NEAR_FILM_LIMIT);
    }

    /**
     * Whether the full search might find other warnings, or another regime.
     *
     * @param revise what a calibration does to the warnings
     */
    static boolean isNearEdge(
            Method method, SolvedFlow solution, SurrogateOutputs known, UnaryOperator<SolvedFlow> revise) {
        LiquidLoad load = solution.load();
        OperatingPoint point = solution.point();
        Supplier<FlowPrediction> inFull = SurrogateSummary.inFull(solution.prediction());
        if (load == null
                || point == null
                || load.given().role() == Role.SECOND_READING
                || !(method instanceof FlowModel model)
                || inFull == null) {
            return false;
        }
        SurrogateOutputs surrogate;
        if (solution.prediction() instanceof FlowPrediction flow) {
            if (isNearFilmLimit(flow)) {
                return true;
            }
            surrogate = SurrogateOutputs.noting();
            SurrogateSummary.note(flow, surrogate);
        } else {
            surrogate = known;
        }
        DoubleFunction<SolvedFlow> at = factor -> {
            OperatingPoint beside = point.withRates(
                    factor * point.gasMassRate(), (load.isRate() ? 1 : factor) * point.liquidMassRate());
            return revise.apply(SolvedFlow.of(
                    load, beside, SurrogateSummary.assess(model, beside, solution.reading(), surrogate, inFull)));
        };
        SolvedFlow slower = at.apply(1 - TOLERANCE);
        SolvedFlow faster = at.apply(1 + TOLERANCE);
        return slower.warnings().size() != faster.warnings().size()
                || !requireNonNull(slower.prediction())
                        .flowRegime()
                        .equals(requireNonNull(faster.prediction()).flowRegime());
    }
}
