package org.wetgas.model;

import static org.wetgas.internal.Constants.GRAVITY;
import static org.wetgas.internal.Constants.NO_EFFECT;

import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.wetgas.NoSolutionException;
import org.wetgas.closure.FilmFriction;
import org.wetgas.closure.PipeFlow;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.fluid.Inversion;
import org.wetgas.internal.Lazy;
import org.wetgas.meter.MeasuredInlet;
import org.wetgas.meter.Pipe;
import org.wetgas.model.evidence.DisturbedInlet;
import org.wetgas.model.evidence.PredictionSummary;
import org.wetgas.model.solve.Closures;
import org.wetgas.model.solve.Integrator;
import org.wetgas.model.version.ModelSetup;

/** One point's readings, and the further marches that its uncertainty may ask for. Thread-safe. */
final class SolvedPoint implements PredictionSummary {
    final Marches.Readings readings;

    private final ModelSetup setup;
    private final OperatingPoint point;
    private final Supplier<Integrator> integrator;
    private final Map<Change, Double> ratios = new ConcurrentHashMap<>();
    private final Supplier<Boolean> readsAsFitted = new Lazy<>(() -> isAsFitted(Marches::reading, reading()));

    /** @param integrator makes one for each set of marches */
    SolvedPoint(ModelSetup setup, OperatingPoint point, Supplier<Integrator> integrator) {
        this.setup = setup;
        this.point = point;
        this.integrator = integrator;
        readings = marches().read(true);
    }

    Marches marches() {
        return new Marches(setup, point, integrator.get());
    }

    @Override
    public OperatingPoint point() {
        return point;
    }

    @Override
    public PipeFlow flow() {
        return readings.inlet().flow();
    }

    @Override
    public double reading() {
        return readings.terms().total();
    }

    @Override
    public double overReading() {
        return readings.overReading();
    }

    @Override
    public double coefficient() {
        return readings.coefficient();
    }

    @Override
    public OptionalDouble loss() {
        return readings.loss();
    }

    @Override
    public boolean isLayer() {
        return readings.inlet().wettedShare() < 1;
    }

    @Override
    public double filmHoldup() {
        return readings.inlet().filmHoldup();
    }

    /** Δρ g sin θ α over 2 f_w ρ_l u_f² ω/D, for a film that fills the share α of the pipe and wets the share ω of its wall. */
    @Override
    public double filmWeightOverDrag() {
        InletState inlet = readings.inlet();
        PipeFlow flow = inlet.flow();
        double share = 1 - inlet.entrainedFraction();
        double velocity = share * flow.liquidVelocity() / filmHoldup();
        double factor = FilmFriction.laminarBlasius().factor(share * flow.liquidReynolds() / inlet.wettedShare());
        double onWall = 2 * factor * flow.liquidDensity() * velocity * velocity * inlet.wettedShare() / flow.diameter();
        return flow.densityDifference() * GRAVITY * flow.sinInclination() * filmHoldup() / onWall;
    }

    @Override
    public double overReadingRatio(Change change) {
        return ratios.computeIfAbsent(change, unused -> switch (change) {
            case FROM_FILM -> behindDisturbance(0);
            case FROM_MIST -> behindDisturbance(1);
            case INVERTING_EARLIER -> withInversionMoved(-1);
            case INVERTING_LATER -> withInversionMoved(1);
            case UNMEASURED_INLET -> ratio(MeasuredInlet.NONE, UnaryOperator.identity());
        });
    }

    /** If this share of the liquid left the disturbance as mist. */
    private double behindDisturbance(double mist) {
        Pipe pipe = point.meter().pipe();
        double left = DisturbedInlet.left(pipe.straightRun().orElseThrow(), flow().developmentLength());
        double entrained = left * mist + (1 - left) * readings.inlet().entrainedFraction();
        return ratio(pipe.inlet().withEntrainedFraction(entrained), UnaryOperator.identity());
    }

    private double withInversionMoved(int direction) {
        Closures own = setup.closures(point);
        double shift = direction * setup.version.uncertainty.get("inversion_shift");
        double wlr = own.inversion.waterLiquidRatio(point.gasSuperficialVelocity()) + shift;
        Inversion moved = Inversion.at(Math.max(0, Math.min(1, wlr)));
        try {
            return own.withInversion(moved).pipeFlow(point).equals(flow())
                    ? 1
                    : ratio(point.meter().pipe().inlet(), closures -> closures.withInversion(moved));
        } catch (NoSolutionException e) {
            // A liquid at which the flow would choke or stall is not the one that is flowing.
            return 1;
        }
    }

    private double ratio(MeasuredInlet inlet, UnaryOperator<Closures> change) {
        return new Marches(setup, point, integrator.get(), inlet, change)
                        .read(false)
                        .overReading()
                / overReading();
    }

    @Override
    public boolean readsAsFitted() {
        return readsAsFitted.get();
    }

    @Override
    public boolean losesAsFitted() {
        return isAsFitted(marches -> marches.read(true).loss().orElseThrow(), loss().orElseThrow());
    }

    private boolean isAsFitted(ToDoubleFunction<Marches> result, double own) {
        try {
            double fitted = result.applyAsDouble(new Marches(setup.asFitted(), point, integrator.get()));
            return Math.abs(fitted - own)
                    <= NO_EFFECT * (reading() - point.meter().readingAtRest(point.gas()));
        } catch (NoSolutionException e) {
            return false;
        }
    }
}
