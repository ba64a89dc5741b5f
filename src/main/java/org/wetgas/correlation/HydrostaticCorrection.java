package org.wetgas.correlation;

import static org.wetgas.internal.Constants.GRAVITY;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.NoSolutionException;
import org.wetgas.closure.Entrainment;
import org.wetgas.flow.Constant;
import org.wetgas.flow.InverseHints;
import org.wetgas.flow.Method;
import org.wetgas.flow.MethodInfo;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.flow.Prediction;
import org.wetgas.flow.Trait;
import org.wetgas.flow.Warning;
import org.wetgas.fluid.Gas;
import org.wetgas.internal.Amount;
import org.wetgas.internal.Problem;
import org.wetgas.meter.MeterType;
import org.wetgas.meter.Venturi;
import org.wetgas.model.FlowModel;

/**
 * A correlation with the weight of the liquid between the taps of an inclined Venturi added to its Δp. It is meant for
 * correlations fitted in horizontal flow: one fitted in upward flow already holds that weight.
 */
public final class HydrostaticCorrection implements Method {
    private final Method correlation;
    private final FlowModel model;
    private final boolean mwinyi;

    private HydrostaticCorrection(Method correlation, FlowModel model, boolean mwinyi) {
        if (correlation.traits().contains(Trait.HOLDS_HEAD)) {
            throw new InvalidInputException(
                    "hydrostatic",
                    "hydrostatic is for a correlation: " + correlation.info().name() + " has its own hydrostatic head");
        }
        this.correlation = correlation;
        this.model = model;
        this.mwinyi = mwinyi;
    }

    /**
     * Mwinyi's (2025) Eq. 24: the head g Δz (ρ_core E + ρ_l (1 − E)), with E by Sawant. It takes the film's share of the
     * liquid rate for its share of the section, and so overstates the head many times over.
     */
    public static Method mwinyi(Method correlation) {
        return new HydrostaticCorrection(correlation, FlowModel.wegmove(), true);
    }

    /** The head that a flow model finds. */
    public static Method fromModel(Method correlation, FlowModel model) {
        return new HydrostaticCorrection(correlation, model, false);
    }

    @Override
    public MethodInfo info() {
        return correlation.info();
    }

    @Override
    public MethodInfo info(MeterType meter) {
        return correlation.info(meter);
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.NEEDS_DETAIL, Trait.HOLDS_HEAD);
    }

    @Override
    public List<Constant> fittable() {
        return correlation.fittable();
    }

    @Override
    public Prediction predict(OperatingPoint point) {
        if (!(point.meter() instanceof Venturi venturi)) {
            throw new InvalidInputException(
                    "hydrostatic",
                    "hydrostatic needs a venturi, whose taps are known, and the meter is "
                            + point.meter().type());
        }
        Prediction base = correlation.predict(point);
        if (point.isDry() || venturi.tapRise() == 0) {
            return base;
        }
        double head = liquidHead(point, venturi);
        double reading = base.reading() + head;
        double net = reading - venturi.readingAtRest(point.gas());
        if (!(net > 0 && net < point.gas().pressure())) {
            throw Problem.about(
                            "",
                            "a hydrostatic head of {} leaves a dp of {}, which has no over-reading",
                            Amount.of("dp", head, "Pa"),
                            Amount.of("dp", net, "Pa"))
                    .noSolution(NoSolutionException.Reason.UNPHYSICAL);
        }
        List<Warning> warnings = new ArrayList<>(base.warnings());
        if (info().ranges().contains(Rigs.UPWARD)) {
            warnings.add(
                    Warning.about(
                            info().name(),
                            "hydrostatic",
                            info().name()
                                    + " was fitted in upward flow, so the hydrostatic head is now counted twice: set hydrostatic = none"));
        }
        double phi = base instanceof CorrelationPrediction own ? own.phi() : base.overReading();
        OptionalDouble wet =
                base instanceof CorrelationPrediction own ? own.wetDischargeCoefficient() : OptionalDouble.empty();
        return new CorrelationPrediction(
                point,
                reading,
                venturi.massRate(point.gas(), reading) / point.gasMassRate(),
                phi,
                wet,
                OptionalDouble.empty(),
                OptionalDouble.of(head),
                warnings);
    }

    @Override
    public InverseHints hints(OperatingPoint apparent) {
        InverseHints ofModel = model.hints(apparent);
        List<Double> steps = new ArrayList<>(correlation.hints(apparent).steps());
        steps.addAll(ofModel.steps());
        return new InverseHints(OptionalDouble.empty(), steps, ofModel.mayTurnBack());
    }

    @Override
    public Map<String, Double> constants() {
        return correlation.constants();
    }

    @Override
    public Method withConstants(Map<String, Double> values) {
        return new HydrostaticCorrection(correlation.withConstants(values), model, mwinyi);
    }

    /** The head beyond that of gas alone. */
    private double liquidHead(OperatingPoint point, Venturi venturi) {
        Gas gas = point.gas();
        if (!mwinyi) {
            return model.predict(point).terms().hydrostatic() - venturi.readingAtRest(gas);
        }
        double entrained = Entrainment.sawant().fraction(model.pipeFlow(point));
        double gvf = point.gasVolumeFraction();
        double coreLiquid = entrained * (1 - gvf) / (gvf + entrained * (1 - gvf));
        double liquidShare = coreLiquid * entrained + 1 - entrained;
        return liquidShare * (point.liquid().density() - gas.density()) * GRAVITY * venturi.tapRise();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof HydrostaticCorrection that
                && correlation.equals(that.correlation)
                && model.equals(that.model)
                && mwinyi == that.mwinyi;
    }

    @Override
    public int hashCode() {
        return Objects.hash(correlation, model, mwinyi);
    }

    @Override
    public String toString() {
        return correlation + " with the head by " + (mwinyi ? "Mwinyi" : model);
    }
}
