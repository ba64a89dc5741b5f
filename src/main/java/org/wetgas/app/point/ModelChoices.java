package org.wetgas.app.point;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.Value;
import org.wetgas.closure.Atomisation;
import org.wetgas.closure.Drag;
import org.wetgas.closure.DropletSize;
import org.wetgas.closure.Entrainment;
import org.wetgas.closure.FilmFriction;
import org.wetgas.closure.GasFriction;
import org.wetgas.closure.Impaction;
import org.wetgas.closure.InterfacialShear;
import org.wetgas.closure.Wetting;
import org.wetgas.fluid.Inversion;
import org.wetgas.fluid.MixtureViscosity;
import org.wetgas.model.FlowModel;
import org.wetgas.model.Solver;

/** Turns the names in a case's {@code [model]} table into the flow model's closures. */
public final class ModelChoices {
    /** The name that each flow model gives a closure when the case does not. */
    public record Own(Quantity closure, String physics, String wegmove) {}

    public static final List<Own> OWN = List.of(
            new Own(Quantity.INVERSION, "odozi", "odozi"),
            new Own(Quantity.VISCOSITY, "brinkman", "brinkman"),
            new Own(Quantity.ENTRAINMENT, "cioncolini-thome", "ishii"),
            new Own(Quantity.DROPLET_SIZE, "weber-scaled", "azzopardi-govan"),
            new Own(Quantity.GAS_FRICTION, "haaland", "haaland"),
            new Own(Quantity.INTERFACIAL_SHEAR, "wet-wall", "wallis"),
            new Own(Quantity.FILM_FRICTION, "laminar-blasius", "laminar-blasius"),
            new Own(Quantity.DRAG, "clift-gauvin", "clift-gauvin"),
            new Own(Quantity.ATOMISATION, "saturating", "salque"),
            new Own(Quantity.WETTING, "stratifying", "full"),
            new Own(Quantity.IMPACTION, "inertial", "none"));

    private final Resolver in;
    private final FlowModel base;
    private final Map<String, Double> constants;

    private ModelChoices(Resolver in, FlowModel base) {
        this.in = in;
        this.base = base;
        this.constants = new LinkedHashMap<>(
                base.constants().isEmpty() ? FlowModel.physics().constants() : base.constants());
    }

    /** The model with the case's closures, constants and solver. */
    static FlowModel apply(Resolver in, FlowModel base) {
        return new ModelChoices(in, base).build();
    }

    private FlowModel build() {
        FlowModel.Builder builder = base.toBuilder();
        builder.solver(in.word(Quantity.SOLVER, "fast").equals("fast") ? Solver.FAST : Solver.REFERENCE);
        builder.criticalWeber(in.number(Quantity.CRITICAL_WEBER, 0));
        boolean physics = base.info().name().equals("physics");
        for (Own own : OWN) {
            Value ownValue = Value.of(physics ? own.physics : own.wegmove);
            Value value = in.value(own.closure, ownValue);
            // The model's own closure is left in place, so that it follows the constants when they are fitted.
            choose(value.equals(ownValue) ? base.toBuilder() : builder, own.closure, value);
        }
        return physics ? builder.build().withConstants(constants) : builder.build();
    }

    private FlowModel.Builder choose(FlowModel.Builder builder, Quantity closure, Value value) {
        String word = value.word();
        return switch (closure) {
            case INVERSION -> builder.inversion(value.isWord() ? Inversion.odozi() : Inversion.at(value.number()));
            case VISCOSITY ->
                builder.viscosity(
                        word.equals("linear")
                                ? MixtureViscosity.linear()
                                : word.equals("pan") ? MixtureViscosity.pan() : MixtureViscosity.brinkman());
            case ENTRAINMENT ->
                builder.entrainment(
                        switch (word) {
                            case "ishii" -> Entrainment.ishii();
                            case "sawant" -> Entrainment.sawant();
                            case "cioncolini-thome" -> Entrainment.cioncoliniThome();
                            default -> Entrainment.fixed(value.number());
                        });
            case DROPLET_SIZE ->
                builder.dropletSize(
                        switch (word) {
                            case "azzopardi-govan" -> DropletSize.azzopardiGovan();
                            case "azzopardi-govan-concentration" -> DropletSize.azzopardiGovanWithConcentration();
                            case "weber-scaled" -> DropletSize.weberScaled(constant(Quantity.DROPLET_SIZE_COEFFICIENT));
                            default -> DropletSize.fixed(value.number());
                        });
            case GAS_FRICTION -> builder.gasFriction(word.equals("none") ? GasFriction.none() : GasFriction.haaland());
            case INTERFACIAL_SHEAR ->
                builder.interfacialShear(
                        word.equals("wallis")
                                ? InterfacialShear.wallis()
                                : InterfacialShear.wetWall(constant(Quantity.RIPPLE_FRICTION)));
            case FILM_FRICTION -> builder.filmFriction(FilmFriction.laminarBlasius());
            case DRAG -> builder.drag(Drag.cliftGauvin());
            case ATOMISATION ->
                builder.atomisation(
                        switch (word) {
                            case "salque" -> Atomisation.salque(in.number(Quantity.CRITICAL_WEBER, 0));
                            case "saturating" ->
                                Atomisation.saturating(
                                        in.number(Quantity.CRITICAL_WEBER, 0), constant(Quantity.ATOMISATION_LIMIT));
                            default -> Atomisation.none();
                        });
            case WETTING ->
                builder.wetting(
                        word.equals("full")
                                ? Wetting.full()
                                : Wetting.stratifying(
                                        constant(Quantity.STRATIFICATION_FROUDE),
                                        constant(Quantity.LAYER_WETTED_SHARE)));
            case IMPACTION ->
                builder.impaction(
                        word.equals("none")
                                ? Impaction.none()
                                : Impaction.inertial(constant(Quantity.IMPACTION_STOKES)));
            default -> throw new IllegalArgumentException(closure + " is not a closure");
        };
    }

    private double constant(Quantity quantity) {
        double value = in.number(quantity, requireNonNull(constants.get(quantity.toString())));
        constants.put(quantity.toString(), value);
        return value;
    }
}
