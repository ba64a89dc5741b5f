package org.wetgas.model;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.closure.Atomisation;
import org.wetgas.closure.Drag;
import org.wetgas.closure.DropletSize;
import org.wetgas.closure.Entrainment;
import org.wetgas.closure.FilmFriction;
import org.wetgas.closure.Flooding;
import org.wetgas.closure.GasFriction;
import org.wetgas.closure.HeatExchange;
import org.wetgas.closure.Impaction;
import org.wetgas.closure.InterfacialShear;
import org.wetgas.closure.LawCatalogue;
import org.wetgas.closure.PipeFlow;
import org.wetgas.closure.Separation;
import org.wetgas.closure.Wetting;
import org.wetgas.flow.Constant;
import org.wetgas.flow.InverseHints;
import org.wetgas.flow.Method;
import org.wetgas.flow.MethodInfo;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.flow.Trait;
import org.wetgas.fluid.Inversion;
import org.wetgas.fluid.MixtureViscosity;
import org.wetgas.internal.NamedValues;
import org.wetgas.internal.Names;
import org.wetgas.meter.MeterType;
import org.wetgas.model.solve.FastIntegrator;
import org.wetgas.model.solve.Integrator;
import org.wetgas.model.solve.ReferenceIntegrator;
import org.wetgas.model.solve.SectionState;
import org.wetgas.model.solve.StepBudget;
import org.wetgas.model.version.ModelSetup;
import org.wetgas.model.version.ModelVersion;

/**
 * The flow model of a Venturi, a cone, an orifice or any tube: the balances of gas, wall film and droplets, integrated from tap to tap. Immutable and
 * thread-safe. docs/theory/model.md gives every equation.
 *
 * <pre>{@code
 * FlowModel model = FlowModel.wegmove().toBuilder().entrainment(Entrainment.sawant()).build();
 * }</pre>
 */
public final class FlowModel extends StepBudget.Spender<ModelSetup> implements Method {
    /**
     * How far the permanent loss by {@link #physics} is from that of ISO/TR 11583, relative and at 95 %, inside the
     * range that was compared. It was fitted to that law, so this is no test.
     */
    public static final double LOSS_UNCERTAINTY =
            ModelVersion.named("physics").orElseThrow().uncertainty.get("loss");

    private static final List<FlowModel> VERSIONS = ModelVersion.ALL.stream()
            .map(version -> new FlowModel(new ModelSetup(version, version.laws, version.constants), Solver.FAST))
            .toList();
    private static final FlowModel PHYSICS = named("physics");
    private static final FlowModel WEGMOVE = named("wegmove");

    private static final Set<Trait> TRAITS = Set.of(Trait.NEEDS_DETAIL, Trait.HOLDS_HEAD, Trait.RESOLVES_FLOW);

    private final ModelSetup setup;
    private final Solver solver;

    private FlowModel(ModelSetup setup, Solver solver) {
        super(setup);
        this.setup = setup;
        this.solver = solver;
    }

    private static FlowModel named(String name) {
        return VERSIONS.get(ModelVersion.ALL.indexOf(ModelVersion.named(name).orElseThrow()));
    }

    /**
     * Every flow model that has a name, the frozen versions included.
     *
     * @since 0.4
     */
    public static List<FlowModel> versions() {
        return VERSIONS;
    }

    /** The best model that this library has. Its results may improve from one version to the next. */
    public static FlowModel physics() {
        return PHYSICS;
    }

    /**
     * What {@link #physics} was in version 0.2, frozen so that its calibrations keep their numbers.
     *
     * @since 0.3
     */
    public static FlowModel physics2() {
        return named("physics-2");
    }

    /** What {@link #physics} was in version 0.1, frozen so that its calibrations keep their numbers. */
    public static FlowModel physics1() {
        return named("physics-1");
    }

    /** The model of Gajan, Decaudin and Couput (2013), as published. */
    public static FlowModel wegmove() {
        return WEGMOVE;
    }

    /** A builder for a model like this one with other closures or another solver. */
    public Builder toBuilder() {
        return new Builder(this);
    }

    @Override
    public MethodInfo info() {
        return setup.version.info;
    }

    @Override
    public MethodInfo info(MeterType meter) {
        return setup.version.on(meter).info;
    }

    @Override
    public Set<Trait> traits() {
        return TRAITS;
    }

    /**
     * Whether it is an earlier version that is kept for the numbers that it gave.
     *
     * @since 0.4
     */
    public boolean isFrozen() {
        return setup.version.isFrozen();
    }

    /** The names that {@link Builder#law} takes, by closure. */
    public static Map<String, List<String>> lawNames() {
        return LawCatalogue.names();
    }

    /** The name or the number of the law in each closure, or {@code custom} for one that was passed in. */
    public Map<String, String> laws() {
        return Collections.unmodifiableMap(setup.lawNames());
    }

    /** The constants that this model's named laws read, fitted or not. */
    public Map<String, Double> constantsInUse() {
        return setup.constantsInUse;
    }

    @Override
    public FlowPrediction predict(OperatingPoint point) {
        return predict(point, this::integrator);
    }

    FlowPrediction predict(OperatingPoint point, Supplier<Integrator> integrator) {
        return new FlowPrediction(this, setup, new SolvedPoint(setup, point, integrator));
    }

    @Override
    public double reading(OperatingPoint point) {
        return new Marches(setup, point, integrator()).reading();
    }

    /** For this library's own searches. */
    @Override
    protected double reading(OperatingPoint point, StepBudget budget) {
        return solver == Solver.FAST
                ? new Marches(setup, point, new FastIntegrator(FastIntegrator.TOLERANCE, budget)).reading()
                : reading(point);
    }

    /**
     * The flow from the upstream tap on. It ends at a Venturi's throat tap, or at its downstream tap if it has a divergent,
     * at a contour's last point, and where the jet of a cone or an orifice is narrowest. An edge appears twice if it atomises the film.
     */
    public List<ProfilePoint> profile(OperatingPoint point) {
        return new Marches(setup, point, integrator()).profile();
    }

    /** The flow in the pipe before a meter of any kind: developed, but for what was {@linkplain org.wetgas.meter.Pipe#withInlet measured}. */
    public InletState inlet(OperatingPoint point) {
        SectionState section = new SectionState(point);
        return new InletBalance(section, setup.closures(section))
                .solve(point.meter().pipe().inlet());
    }

    /** The flow in the pipe as the closures see it, with oil and water mixed by this model's laws. */
    public PipeFlow pipeFlow(OperatingPoint point) {
        return setup.closures(point).pipeFlow(point);
    }

    @Override
    public InverseHints hints(OperatingPoint apparent) {
        return ModelHints.of(apparent, setup);
    }

    /** The fitted constants of {@code physics}; none for {@code wegmove}. A closure that was chosen ignores its own. */
    @Override
    public Map<String, Double> constants() {
        Map<String, Double> own = new LinkedHashMap<>();
        fittable().forEach(constant -> own.put(constant.name(), requireNonNull(setup.constants.get(constant.name()))));
        return Collections.unmodifiableMap(own);
    }

    @Override
    public List<Constant> fittable() {
        return List.copyOf(setup.version.fittable);
    }

    @Override
    public FlowModel withConstants(Map<String, Double> values) {
        FlowModel owner = versionWith(values.keySet());
        Builder builder = owner.toBuilder();
        NamedValues.replace(owner.constants(), values, owner.info().name());
        builder.constants.putAll(values);
        return builder.build();
    }

    /** For a constant that only a frozen version of {@code physics} has, that version with this model's choices. */
    @Override
    public FlowModel versionWith(Collection<String> constants) {
        return inVersion(setup.version.having(constants).info.name());
    }

    /**
     * The flow model of this name, with the laws, constants and solver that were chosen for this one.
     *
     * @since 0.4
     */
    public FlowModel inVersion(String name) {
        if (name.equals(info().name())) {
            return this;
        }
        ModelVersion other = ModelVersion.named(name)
                .orElseThrow(() -> new InvalidInputException(
                        "method",
                        Names.quote(name) + " is not a flow model: "
                                + Names.choices(
                                        name,
                                        VERSIONS.stream()
                                                .map(model -> model.info().name())
                                                .toList())));
        return new FlowModel(setup.movedTo(other), solver);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FlowModel that && solver == that.solver && setup.equals(that.setup);
    }

    @Override
    public int hashCode() {
        return setup.hashCode();
    }

    @Override
    public String toString() {
        return info().name();
    }

    private Integrator integrator() {
        return solver == Solver.FAST ? new FastIntegrator(FastIntegrator.TOLERANCE) : ReferenceIntegrator.DEFAULT;
    }

    /** Replaces closures of a model. Whatever is not set stays the model's own. */
    public static final class Builder {
        private final ModelVersion version;
        private final Map<String, Double> constants;
        private final Map<String, Object> laws;
        /** The constants that this builder was given, and did not inherit. */
        private final Set<String> setHere = new HashSet<>();

        private Solver solver;

        private Builder(FlowModel model) {
            version = model.setup.version;
            constants = new HashMap<>(model.setup.constants);
            laws = new LinkedHashMap<>(model.setup.laws);
            solver = model.solver;
        }

        /** How the balances are integrated. */
        public Builder solver(Solver value) {
            solver = value;
            return this;
        }

        /**
         * A law of the {@link LawCatalogue} by its name, as in {@code law("entrainment", "sawant")}. It follows the model's constants.
         * Inversion, entrainment, droplet size and separation also take a fixed number in SI.
         */
        public Builder law(String closure, String name) {
            return put(closure, ModelSetup.choice(closure, name));
        }

        /** A constant of any named law, by its name in a case file. */
        public Builder constant(String name, double value) {
            if (!constants.containsKey(name) && !LawCatalogue.constants().containsKey(name)) {
                throw new InvalidInputException(
                        name,
                        name + " is not a constant of any law: "
                                + Names.suggestion(
                                        name, LawCatalogue.constants().keySet(), "no name is close to it"));
            }
            setHere.add(name);
            constants.put(name, value);
            return this;
        }

        /** The Weber number below which the model's own atomisation law takes nothing; 0 unless set. */
        public Builder criticalWeber(double value) {
            return constant("critical_weber", value);
        }

        /** Where oil and water invert. */
        public Builder inversion(Inversion value) {
            return put("inversion", value);
        }

        /**
         * The span of WLR, from the inversion point up, over which the liquid changes over; 0 is a step.
         *
         * @since 0.3
         */
        public Builder inversionWidth(double value) {
            return constant("inversion_width", value);
        }

        /** The viscosity of oil and water together. */
        public Builder viscosity(MixtureViscosity value) {
            return put("viscosity", value);
        }

        /** The share of the liquid that arrives as droplets. */
        public Builder entrainment(Entrainment value) {
            return put("entrainment", value);
        }

        /** The size of the droplets. */
        public Builder dropletSize(DropletSize value) {
            return put("droplet_size", value);
        }

        /** The friction of gas on a dry wall. */
        public Builder gasFriction(GasFriction value) {
            return put("gas_friction", value);
        }

        /** The friction of gas on the film. */
        public Builder interfacialShear(InterfacialShear value) {
            return put("interfacial_shear", value);
        }

        /** The friction of the film on the wall. */
        public Builder filmFriction(FilmFriction value) {
            return put("film_friction", value);
        }

        /** The drag on a droplet. */
        public Builder drag(Drag value) {
            return put("drag", value);
        }

        /** The share of the film torn off at the throat entry. */
        public Builder atomisation(Atomisation value) {
            return put("atomisation", value);
        }

        /** The share of the wall that the film covers. */
        public Builder wetting(Wetting value) {
            return put("wetting", value);
        }

        /** The share of the droplets that hit the convergent. */
        public Builder impaction(Impaction value) {
            return put("impaction", value);
        }

        /** The drag of large waves on a film that is held back. */
        public Builder flooding(Flooding value) {
            return put("flooding", value);
        }

        /** The recovery that is lost in the divergent. */
        public Builder separation(Separation value) {
            return put("separation", value);
        }

        /** The heat that the liquid lends the gas. */
        public Builder heatExchange(HeatExchange value) {
            return put("heat_exchange", value);
        }

        /**
         * The model. If a constant was set that none of its laws reads and a frozen version of {@code physics} has, it is
         * that version. The builder can go on being used.
         */
        public FlowModel build() {
            FlowModel model = new FlowModel(new ModelSetup(version, laws, constants), solver);
            Set<String> unread = new HashSet<>(setHere);
            unread.removeAll(model.constantsInUse().keySet());
            return model.versionWith(unread);
        }

        private Builder put(String closure, Object law) {
            laws.put(closure, law);
            return this;
        }
    }
}
