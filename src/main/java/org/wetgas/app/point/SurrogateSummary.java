package org.wetgas.app.point;

import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.wetgas.closure.PipeFlow;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.flow.Prediction;
import org.wetgas.internal.Internals;
import org.wetgas.meter.DpMeter;
import org.wetgas.meter.Orifice;
import org.wetgas.meter.contour.Contour;
import org.wetgas.model.FlowModel;
import org.wetgas.model.FlowPrediction;
import org.wetgas.model.evidence.Assessment;
import org.wetgas.model.evidence.PredictionSummary;

/**
 * The flow at a point as far as its {@link SurrogateOutputs} know it. What they do not know comes from the model's marches, and is
 * noted if they are noting. A surrogate covers no film that is near its limits.
 *
 * @param inFull the model's own prediction, which is made only if it is needed
 */
record SurrogateSummary(
        OperatingPoint point,
        PipeFlow flow,
        double reading,
        SurrogateOutputs surrogate,
        Supplier<FlowPrediction> inFull)
        implements PredictionSummary {
    /** Of a point that gives this reading. */
    static Assessment assess(
            FlowModel model,
            OperatingPoint point,
            double reading,
            SurrogateOutputs surrogate,
            Supplier<FlowPrediction> inFull) {
        return new Assessment(
                Internals.of(model), new SurrogateSummary(point, model.pipeFlow(point), reading, surrogate, inFull));
    }

    /** That of a flow model's prediction, whether or not a surrogate gave it; null for any other. */
    static @Nullable Assessment assessmentOf(@Nullable Prediction prediction) {
        return prediction instanceof FlowPrediction flow
                ? Internals.of(flow)
                : prediction instanceof Assessment mapped ? mapped : null;
    }

    /** A flow model's prediction with its film and droplets, which cost a march if a surrogate gave it; null for any other. */
    static @Nullable Supplier<FlowPrediction> inFull(@Nullable Prediction prediction) {
        return prediction instanceof FlowPrediction flow
                ? () -> flow
                : prediction instanceof Assessment mapped ? ((SurrogateSummary) mapped.summary).inFull : null;
    }

    @Override
    public double overReading() {
        // An orifice's C is not the same at the apparent rate as at the true one.
        double apparent = meter() instanceof Orifice
                ? meter().massRate(point.gas(), reading)
                : coefficient() * meter().idealMassRate(point.gas(), netDp());
        return point.isDry() ? 1 : apparent / point.gasMassRate();
    }

    @Override
    public double coefficient() {
        return meter().calibratedCoefficient().orElse(surrogate.get(SurrogateOutput.DISCHARGE_COEFFICIENT));
    }

    @Override
    public OptionalDouble loss() {
        double share = surrogate.get(SurrogateOutput.LOSS_SHARE);
        return Double.isNaN(share) ? OptionalDouble.empty() : OptionalDouble.of(lossAtRest(point) + share * netDp());
    }

    /** Notes the outputs that every prediction has. */
    static void note(FlowPrediction flow, SurrogateOutputs surrogate) {
        PredictionSummary own = Internals.of(flow).summary;
        double dp =
                own.reading() - own.point().meter().readingAtRest(own.point().gas());
        surrogate.note(SurrogateOutput.DISCHARGE_COEFFICIENT, own.coefficient());
        surrogate.note(SurrogateOutput.IS_LAYER, own.isLayer() ? 1 : 0);
        surrogate.note(SurrogateOutput.IS_ALL_ATOMISED, flow.atomisedFraction() == 1 ? 1 : 0);
        own.loss().ifPresent(loss -> surrogate.note(SurrogateOutput.LOSS_SHARE, (loss - lossAtRest(own.point())) / dp));
    }

    @Override
    public boolean isLayer() {
        return surrogate.get(SurrogateOutput.IS_LAYER) > 0.5;
    }

    @Override
    public double filmHoldup() {
        return 0;
    }

    @Override
    public double filmWeightOverDrag() {
        return 0;
    }

    @Override
    public double overReadingRatio(Change change) {
        return surrogate.get(
                SurrogateOutput.valueOf(change.name()), () -> marched().overReadingRatio(change));
    }

    @Override
    public boolean readsAsFitted() {
        return surrogate.get(SurrogateOutput.READS_AS_FITTED, () -> marched().readsAsFitted() ? 1 : 0) > 0.5;
    }

    @Override
    public boolean losesAsFitted() {
        return marched().losesAsFitted();
    }

    private PredictionSummary marched() {
        return Internals.of(inFull.get()).summary;
    }

    private DpMeter meter() {
        return (DpMeter) point.meter();
    }

    private double netDp() {
        return reading - meter().readingAtRest(point.gas());
    }

    private static double lossAtRest(OperatingPoint point) {
        double atLowTap = point.meter().readingAtRest(point.gas());
        return atLowTap == 0 ? 0 : Contour.of((DpMeter) point.meter()).lossAtRest(atLowTap);
    }
}
