package org.wetgas.model;

import static org.wetgas.internal.Constants.GRAVITY;
import static org.wetgas.internal.Numbers.brief;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.NoSolutionException;
import org.wetgas.closure.Atomisation;
import org.wetgas.closure.Drag;
import org.wetgas.closure.DropletSize;
import org.wetgas.closure.Entrainment;
import org.wetgas.closure.FilmFriction;
import org.wetgas.closure.FlowRegime;
import org.wetgas.closure.GasFriction;
import org.wetgas.closure.Impaction;
import org.wetgas.closure.InterfacialShear;
import org.wetgas.closure.PipeFlow;
import org.wetgas.closure.Wetting;
import org.wetgas.flow.InverseHints;
import org.wetgas.flow.Method;
import org.wetgas.flow.MethodInfo;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.flow.Warning;
import org.wetgas.fluid.Gas;
import org.wetgas.fluid.Inversion;
import org.wetgas.fluid.MixtureViscosity;
import org.wetgas.internal.NamedValues;
import org.wetgas.meter.Venturi;

/**
 * The flow model of a Venturi: the balances of gas, wall film and droplets, integrated from tap to tap. Immutable and
 * thread-safe. docs/model.md gives every equation.
 *
 * <pre>{@code
 * FlowModel model = FlowModel.wegmove().toBuilder().entrainment(Entrainment.sawant()).build();
 * }</pre>
 */
public final class FlowModel implements Method {
    private static final FlowModel PHYSICS = new Builder(Variant.PHYSICS).build();
    private static final FlowModel WEGMOVE = new Builder(Variant.WEGMOVE).build();

    private final Builder choices;
    private final Closures closures;

    private FlowModel(Builder choices) {
        this.choices = choices;
        this.closures = choices.closures();
    }

    /** The best model that this library has. Its results may improve from one version to the next. */
    public static FlowModel physics() {
        return PHYSICS;
    }

    /** The model of Gajan, Decaudin and Couput (2013), as published. */
    public static FlowModel wegmove() {
        return WEGMOVE;
    }

    /** A builder for a model like this one with other closures or another solver. */
    public Builder toBuilder() {
        return new Builder(choices);
    }

    @Override
    public MethodInfo info() {
        return choices.variant.info();
    }

    @Override
    public FlowPrediction predict(OperatingPoint point) {
        return predict(point, integrator());
    }

    FlowPrediction predict(OperatingPoint point, Integrator integrator) {
        Venturi venturi = venturi(point);
        Gas gas = point.gas();
        March march = new March(point, venturi, closures, integrator, null);
        Passage wet = march.wet();
        double gasHead = gas.density() * GRAVITY * venturi.tapRise();
        double wetDp = wet.terms().total() - gasHead;
        if (!(wetDp > 0)) {
            throw new NoSolutionException(
                    NoSolutionException.Reason.UNPHYSICAL,
                    "the weight of the falling liquid reverses the dp, to " + brief(wetDp, "Pa")
                            + ", so there is no over-reading: the gas is too slow for this meter");
        }
        double dryRate = venturi.idealMassRate(gas, point.isDry() ? wetDp : march.dry() - gasHead);
        double overReading = venturi.idealMassRate(gas, wetDp) / dryRate;
        DpTerms terms = wet.terms();
        if (venturi.calibratedCoefficient().isPresent()) {
            double rescaled = venturi.reading(gas, overReading * point.gasMassRate()) - venturi.readingAtRest(gas);
            terms = terms.lessHead(gasHead).times(rescaled / wetDp).lessHead(-gasHead);
        }
        terms = terms.lessHead(venturi.impulseLineHead(gas));
        FlowRegime regime = FlowRegime.of(wet.inlet().flow());
        List<Warning> warnings = info().check(point, terms.total());
        ModelLimits.check(info().name(), point, wet.inlet(), regime, warnings);
        return new FlowPrediction(
                wet,
                terms,
                overReading,
                venturi.calibratedCoefficient().orElse(point.gasMassRate() / dryRate),
                regime,
                warnings);
    }

    @Override
    public double reading(OperatingPoint point) {
        Venturi venturi = venturi(point);
        if (venturi.calibratedCoefficient().isPresent()) {
            return predict(point).reading();
        }
        return new March(point, venturi, closures, integrator(), null)
                        .wet()
                        .terms()
                        .total()
                - venturi.impulseLineHead(point.gas());
    }

    /** The flow from the upstream tap to the throat tap. The throat entry appears twice if the film is atomised. */
    public List<ProfilePoint> profile(OperatingPoint point) {
        List<ProfilePoint> profile = new ArrayList<>();
        new March(point, venturi(point), closures, integrator(), profile).wet();
        return List.copyOf(profile);
    }

    /** The developed flow in the pipe before a meter of any kind. */
    public InletState inlet(OperatingPoint point) {
        return InletBalance.solve(point, closures);
    }

    /** The flow in the pipe as the closures see it, with oil and water mixed by this model's laws. */
    public PipeFlow pipeFlow(OperatingPoint point) {
        return EquivalentLiquid.flow(point, closures);
    }

    @Override
    public InverseHints hints(OperatingPoint apparent) {
        return ModelHints.of(apparent, closures.inversion());
    }

    /** The fitted constants of {@code physics}; none for {@code wegmove}. A closure that was chosen ignores its own. */
    @Override
    public Map<String, Double> constants() {
        return choices.constants;
    }

    @Override
    public FlowModel withConstants(Map<String, Double> values) {
        Builder builder = toBuilder();
        builder.constants = NamedValues.of(
                List.copyOf(constants().keySet()), NamedValues.replace(constants(), values, info().name()));
        return builder.build();
    }

    Closures closures() {
        return closures;
    }

    private Integrator integrator() {
        return choices.solver == Solver.FAST ? new FastIntegrator() : ReferenceIntegrator.DEFAULT;
    }

    private Venturi venturi(OperatingPoint point) {
        if (point.meter() instanceof Venturi venturi) {
            return venturi;
        }
        throw new InvalidInputException(
                "method",
                "method = " + info().name() + " is for a venturi, and the meter is "
                        + point.meter().type() + ": choose a correlation");
    }

    /** Replaces closures of a model. Whatever is not set stays the model's own. */
    public static final class Builder {
        private final Variant variant;
        private Map<String, Double> constants;
        private Solver solver = Solver.FAST;
        private double criticalWeber;
        private @Nullable Inversion inversion;
        private @Nullable MixtureViscosity viscosity;
        private @Nullable Entrainment entrainment;
        private @Nullable DropletSize dropletSize;
        private @Nullable GasFriction gasFriction;
        private @Nullable InterfacialShear interfacialShear;
        private @Nullable FilmFriction filmFriction;
        private @Nullable Drag drag;
        private @Nullable Atomisation atomisation;
        private @Nullable Wetting wetting;
        private @Nullable Impaction impaction;

        private Builder(Variant variant) {
            this.variant = variant;
            this.constants = variant.constants();
        }

        private Builder(Builder other) {
            variant = other.variant;
            constants = other.constants;
            solver = other.solver;
            criticalWeber = other.criticalWeber;
            inversion = other.inversion;
            viscosity = other.viscosity;
            entrainment = other.entrainment;
            dropletSize = other.dropletSize;
            gasFriction = other.gasFriction;
            interfacialShear = other.interfacialShear;
            filmFriction = other.filmFriction;
            drag = other.drag;
            atomisation = other.atomisation;
            wetting = other.wetting;
            impaction = other.impaction;
        }

        public Builder solver(Solver value) {
            solver = value;
            return this;
        }

        /** The Weber number below which the model's own atomisation law takes nothing; 0 unless set. */
        public Builder criticalWeber(double value) {
            criticalWeber = value;
            return this;
        }

        public Builder inversion(Inversion value) {
            inversion = value;
            return this;
        }

        public Builder viscosity(MixtureViscosity value) {
            viscosity = value;
            return this;
        }

        public Builder entrainment(Entrainment value) {
            entrainment = value;
            return this;
        }

        public Builder dropletSize(DropletSize value) {
            dropletSize = value;
            return this;
        }

        public Builder gasFriction(GasFriction value) {
            gasFriction = value;
            return this;
        }

        public Builder interfacialShear(InterfacialShear value) {
            interfacialShear = value;
            return this;
        }

        public Builder filmFriction(FilmFriction value) {
            filmFriction = value;
            return this;
        }

        public Builder drag(Drag value) {
            drag = value;
            return this;
        }

        public Builder atomisation(Atomisation value) {
            atomisation = value;
            return this;
        }

        public Builder wetting(Wetting value) {
            wetting = value;
            return this;
        }

        public Builder impaction(Impaction value) {
            impaction = value;
            return this;
        }

        public FlowModel build() {
            return new FlowModel(new Builder(this));
        }

        private Closures closures() {
            Closures own = variant.closures(NamedValues.replace(constants, Map.of(), ""), criticalWeber);
            return new Closures(
                    Objects.requireNonNullElse(inversion, own.inversion()),
                    Objects.requireNonNullElse(viscosity, own.viscosity()),
                    Objects.requireNonNullElse(entrainment, own.entrainment()),
                    Objects.requireNonNullElse(dropletSize, own.dropletSize()),
                    Objects.requireNonNullElse(gasFriction, own.gasFriction()),
                    Objects.requireNonNullElse(interfacialShear, own.interfacialShear()),
                    Objects.requireNonNullElse(filmFriction, own.filmFriction()),
                    Objects.requireNonNullElse(drag, own.drag()),
                    Objects.requireNonNullElse(atomisation, own.atomisation()),
                    Objects.requireNonNullElse(wetting, own.wetting()),
                    Objects.requireNonNullElse(impaction, own.impaction()));
        }
    }
}
