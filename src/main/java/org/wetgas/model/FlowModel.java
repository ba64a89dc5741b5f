package org.wetgas.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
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
import org.wetgas.internal.Checks;
import org.wetgas.internal.Estimating;
import org.wetgas.internal.Figures;
import org.wetgas.internal.Lazy;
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
public final class FlowModel extends Estimating<OperatingPoint, FlowPrediction> implements Method {
    /**
     * How far the permanent loss by {@link #physics} is from that of ISO/TR 11583, relative and at 95 %, inside the
     * range that was compared. It was fitted to that law, so this is no test.
     */
    public static final double LOSS_UNCERTAINTY = PointUncertainty.ofComparedLoss();

    private static final FlowModel PHYSICS = new Builder(Variant.PHYSICS).build();
    private static final FlowModel PHYSICS_2 = new Builder(Variant.PHYSICS_2).build();
    private static final FlowModel PHYSICS_1 = new Builder(Variant.PHYSICS_1).build();
    private static final FlowModel WEGMOVE = new Builder(Variant.WEGMOVE).build();

    private static final Set<Trait> TRAITS = Set.of(Trait.NEEDS_DETAIL, Trait.HOLDS_HEAD, Trait.RESOLVES_FLOW);

    private final Builder choices;
    private final Closures closures;

    private final Map<String, Double> constantsInUse;
    /** With the laws and constants that were fitted, but this model's solver and inversion; null if that is itself. */
    private final @Nullable FlowModel fitted;

    private FlowModel(Builder choices) {
        this.choices = choices;
        ConstantValues values = new ConstantValues(choices.constants);
        this.closures = choices.closures(values);
        this.constantsInUse = values.asked();
        Builder usual = choices.asFitted();
        this.fitted = usual.laws.equals(choices.laws) && usual.constants.equals(choices.constants)
                ? null
                : new FlowModel(usual);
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
        return PHYSICS_2;
    }

    /** What {@link #physics} was in version 0.1, frozen so that its calibrations keep their numbers. */
    public static FlowModel physics1() {
        return PHYSICS_1;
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
        return choices.variant.info;
    }

    @Override
    public Set<Trait> traits() {
        return TRAITS;
    }

    /** The names that {@link Builder#law} takes, by closure. */
    public static Map<String, List<String>> lawNames() {
        return NamedLaw.words();
    }

    /** The name or the number of the law in each closure, or {@code custom} for one that was passed in. */
    public Map<String, String> laws() {
        Map<String, String> names = new LinkedHashMap<>();
        choices.laws.forEach((closure, law) -> names.put(
                closure,
                law instanceof NamedLaw named
                        ? named.word
                        : law instanceof FixedLaw fixed ? String.valueOf(fixed.value()) : "custom"));
        return Collections.unmodifiableMap(names);
    }

    /** The constants that this model's named laws read, fitted or not. */
    public Map<String, Double> constantsInUse() {
        return constantsInUse;
    }

    @Override
    public FlowPrediction predict(OperatingPoint point) {
        return predict(point, integrator());
    }

    FlowPrediction predict(OperatingPoint point, Integrator integrator) {
        Venturi venturi = venturi(point);
        Readings readings = readings(point, venturi, integrator);
        return new FlowPrediction(this, point, Outline.of(readings, point, venturi), () -> readings);
    }

    private Readings readings(OperatingPoint point, Venturi venturi, Integrator integrator) {
        return Readings.of(
                new March(point, venturi, closures, inlet(point), integrator, null),
                point,
                venturi,
                venturi.hasDivergent());
    }

    /** For this library's own use. It marches only if it is asked about the film or the droplets. */
    @Override
    protected FlowPrediction estimate(OperatingPoint point, double reading, Figures known) {
        Venturi venturi = venturi(point);
        return new FlowPrediction(
                this,
                point,
                Outline.of(known, point, venturi, pipeFlow(point), reading),
                new Lazy<>(() -> readings(point, venturi, integrator())));
    }

    /** For this library's own use. */
    @Override
    protected Figures figuresOf(FlowPrediction prediction) {
        return prediction.figures();
    }

    @Override
    public double reading(OperatingPoint point) {
        Venturi venturi = venturi(point);
        March march = new March(point, venturi, closures, inlet(point), integrator(), null);
        return Readings.hasStatedCoefficient(venturi)
                ? Readings.of(march, point, venturi, false).terms().total()
                : march.wet().terms().total() - venturi.impulseLineHead(point.gas());
    }

    /**
     * The flow from the upstream tap to the throat tap, or to the downstream tap if the meter has a divergent. The throat
     * entry appears twice if the film is atomised.
     */
    public List<ProfilePoint> profile(OperatingPoint point) {
        List<ProfilePoint> profile = new ArrayList<>();
        Venturi venturi = venturi(point);
        March march = new March(point, venturi, closures, inlet(point), integrator(), profile);
        march.wet();
        if (venturi.hasDivergent()) {
            march.toDownstreamTap();
        }
        return List.copyOf(profile);
    }

    /** The fall in pressure per metre with which the march starts. */
    double inletGradient(OperatingPoint point, InletState inlet) {
        return new March(point, venturi(point), closures, inlet, integrator(), null).inletGradient();
    }

    /** The developed flow in the pipe before a meter of any kind. */
    public InletState inlet(OperatingPoint point) {
        return InletBalance.solve(point, closures);
    }

    /** The flow in the pipe as the closures see it, with oil and water mixed by this model's laws. */
    public PipeFlow pipeFlow(OperatingPoint point) {
        return closures.pipeFlow(point);
    }

    @Override
    public InverseHints hints(OperatingPoint apparent) {
        return ModelHints.of(apparent, closures);
    }

    /** The fitted constants of {@code physics}; none for {@code wegmove}. A closure that was chosen ignores its own. */
    @Override
    public Map<String, Double> constants() {
        Map<String, Double> own = new LinkedHashMap<>(choices.constants);
        own.keySet().retainAll(choices.variant.constants.keySet());
        return Collections.unmodifiableMap(own);
    }

    @Override
    public List<Constant> fittable() {
        return List.copyOf(choices.variant.fittable);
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
        Variant owner = choices.variant.versionWith(constants);
        return owner == choices.variant ? this : choices.movedTo(owner).build();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other
                || (other instanceof FlowModel that
                        && choices.variant == that.choices.variant
                        && choices.solver == that.choices.solver
                        && choices.laws.equals(that.choices.laws)
                        && constantsInUse.equals(that.constantsInUse));
    }

    @Override
    public int hashCode() {
        return Objects.hash(info().name(), constantsInUse);
    }

    @Override
    public String toString() {
        return info().name();
    }

    Closures closures() {
        return closures;
    }

    Variant variant() {
        return choices.variant;
    }

    /** With the laws and constants that were fitted. Where the liquid inverts is the liquid's, and stays as it is. */
    FlowModel asFitted() {
        return fitted != null ? fitted : this;
    }

    /** Whether every law, and every constant that they read, is the named model's own. */
    boolean isUnchanged() {
        return choices.laws.equals(choices.variant.laws)
                && choices.variant.defaults.entrySet().containsAll(constantsInUse.entrySet());
    }

    /** Whether the inversion point is the user's own, and not a named law's. */
    boolean hasStatedInversion() {
        return !(choices.laws.get("inversion") instanceof NamedLaw);
    }

    Integrator integrator() {
        return choices.solver == Solver.FAST
                ? new FastIntegrator(choices.variant, 1, FastIntegrator.TOLERANCE)
                : ReferenceIntegrator.DEFAULT;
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
        private final Map<String, Double> constants;
        /** By closure: a {@link NamedLaw}, a {@link FixedLaw}, or a law that was passed in. */
        private final Map<String, Object> laws;

        /** The constants that this builder was given, and did not inherit. */
        private final Set<String> setHere = new HashSet<>();

        private Solver solver = Solver.FAST;

        private Builder(Variant variant) {
            this.variant = variant;
            constants = new LinkedHashMap<>(variant.defaults);
            laws = new LinkedHashMap<>(variant.laws);
        }

        private Builder(Builder other) {
            variant = other.variant;
            constants = new LinkedHashMap<>(other.constants);
            laws = new LinkedHashMap<>(other.laws);
            solver = other.solver;
        }

        /** How the balances are integrated. */
        public Builder solver(Solver value) {
            solver = value;
            return this;
        }

        /**
         * A law by one of the {@link #lawNames}, as in {@code law("entrainment", "sawant")}. It follows the model's constants.
         * Inversion, entrainment, droplet size and separation also take a fixed number in SI.
         */
        public Builder law(String closure, String name) {
            return put(closure, FixedLaw.of(closure, name));
        }

        /** A constant of any named law, by its name in a case file. */
        public Builder constant(String name, double value) {
            Variant.usualValue(name);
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
            FlowModel model = new FlowModel(new Builder(this));
            Set<String> unread = new HashSet<>(setHere);
            unread.removeAll(model.constantsInUse.keySet());
            return model.versionWith(unread);
        }

        private Builder asFitted() {
            return new Builder(variant)
                    .solver(solver)
                    .put("inversion", requireNonNull(laws.get("inversion")))
                    .inversionWidth(requireNonNull(constants.get("inversion_width")));
        }

        /** What was chosen here, laid over another model. */
        private Builder movedTo(Variant other) {
            Builder moved = new Builder(other).solver(solver);
            laws.forEach((closure, law) -> {
                if (!law.equals(variant.laws.get(closure))) {
                    moved.put(closure, law);
                }
            });
            constants.forEach((name, value) -> {
                if (!value.equals(variant.defaults.get(name))) {
                    moved.constants.put(name, value);
                }
            });
            return moved;
        }

        private Builder put(String closure, Object law) {
            laws.put(closure, law);
            return this;
        }

        private Closures closures(ConstantValues values) {
            return new Closures(
                    law("inversion", Inversion.class, values),
                    Checks.between("inversion_width", values.get("inversion_width"), "", 0, 1),
                    law("viscosity", MixtureViscosity.class, values),
                    law("entrainment", Entrainment.class, values),
                    law("droplet_size", DropletSize.class, values),
                    law("gas_friction", GasFriction.class, values),
                    law("interfacial_shear", InterfacialShear.class, values),
                    law("film_friction", FilmFriction.class, values),
                    law("drag", Drag.class, values),
                    law("atomisation", Atomisation.class, values),
                    law("wetting", Wetting.class, values),
                    law("impaction", Impaction.class, values),
                    law("flooding", Flooding.class, values),
                    law("separation", Separation.class, values),
                    law("heat_exchange", HeatExchange.class, values));
        }

        private <T> T law(String closure, Class<T> type, ConstantValues values) {
            Object law = requireNonNull(laws.get(closure));
            return type.cast(
                    law instanceof NamedLaw named
                            ? named.create(values)
                            : law instanceof FixedLaw fixed ? fixed.create() : law);
        }
    }
}
