package org.wetgas.app.point;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wetgas.app.vocabulary.Field;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.Task;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.flow.Trait;
import org.wetgas.fluid.OilAndWater;
import org.wetgas.meter.VortexMeter;
import org.wetgas.model.FlowPrediction;

/** Names the inputs that were given but had no effect on any outcome of a run, or were displaced by others. */
public final class IdleInputs {
    private static final Set<Quantity> OF_LIQUID = EnumSet.range(Quantity.LIQUID, Quantity.WATER_SURFACE_TENSION);
    private static final Set<Quantity> OF_FILM = EnumSet.of(
            Quantity.LIQUID_VISCOSITY,
            Quantity.SURFACE_TENSION,
            Quantity.OIL_VISCOSITY,
            Quantity.OIL_SURFACE_TENSION,
            Quantity.WATER_VISCOSITY,
            Quantity.WATER_SURFACE_TENSION);
    private static final Set<Quantity> OF_SHAPE =
            EnumSet.of(Quantity.CONVERGENT_ANGLE, Quantity.UPSTREAM_TAP_DISTANCE, Quantity.THROAT_TAP_DISTANCE);
    private static final Set<Quantity> OF_WET_MODEL = EnumSet.copyOf(Quantity.MODEL_CHOICES);
    private static final List<Quantity> FROM_GAS =
            List.of(Quantity.GAS_DENSITY, Quantity.GAS_VISCOSITY, Quantity.GAS_STANDARD_DENSITY);

    static {
        OF_WET_MODEL.removeAll(List.of(
                Quantity.METHOD,
                Quantity.SOLVER,
                Quantity.GAS_FRICTION,
                Quantity.LOSS,
                Quantity.SEPARATION,
                Quantity.CONE_LOSS));
    }

    private final Inputs inputs;
    private final List<Quantity> varying;
    /** What was given and has had no effect so far. */
    private final Set<Quantity> idle = EnumSet.noneOf(Quantity.class);

    private final Set<Quantity> effective = EnumSet.noneOf(Quantity.class);
    private final Set<String> methods = new LinkedHashSet<>();
    private final Set<String> assumed = new LinkedHashSet<>();
    private @Nullable Outcome first;

    /** For a run whose rows give {@code varying} over the case's inputs. */
    public IdleInputs(Inputs inputs, List<Quantity> varying) {
        this.inputs = inputs;
        this.varying = varying;
        idle.addAll(varying);
        Quantity.ALL.stream().filter(inputs::has).forEach(idle::add);
    }

    /** The notes for some outcomes of the same inputs. */
    public static List<String> of(Inputs inputs, List<Outcome> outcomes) {
        IdleInputs idle = new IdleInputs(inputs, List.of());
        outcomes.forEach(idle::add);
        return idle.notes();
    }

    /** Counts a quantity as used, by something other than the calculation. */
    public void exempt(Quantity quantity) {
        idle.remove(quantity);
    }

    /** Counts an outcome. One without flow says nothing of what matters. */
    public void add(Outcome outcome) {
        if (outcome.point().isEmpty()) {
            assumed.addAll(outcome.hasSubject() ? outcome.notes() : List.of());
            return;
        }
        first = first == null ? outcome : first;
        assumed.addAll(outcome.chosen().notes());
        assumed.addAll(outcome.notes());
        if (!idle.isEmpty()) {
            methods.add(outcome.method().info().name());
            for (Quantity quantity : idle) {
                if (hasEffect(quantity, outcome, outcome.point().get())) {
                    effective.add(quantity);
                }
            }
            idle.removeAll(effective);
        }
    }

    public List<String> notes() {
        List<String> notes = new ArrayList<>(assumed);
        if (first == null) {
            return notes;
        }
        List<String> unused = new ArrayList<>();
        for (Quantity quantity : idle) {
            Optional<Quantity> winner = (quantity == Quantity.WLR
                            ? Stream.concat(quantity.alternatives().stream(), Quantity.WATER_AMOUNTS.stream())
                            : quantity.alternatives().stream())
                    .filter(effective::contains)
                    .findFirst();
            if (winner.isPresent() && !first.task().ignores(quantity)) {
                notes.add(winner.get() + " replaces " + (varying.contains(quantity) ? "the column of " : "the case's ")
                        + quantity);
            } else {
                unused.add(quantity.toString());
            }
        }
        if (!unused.isEmpty()) {
            notes.add(String.join(", ", unused) + (unused.size() == 1 ? " has" : " have") + " no effect on this "
                    + (first.task() == Task.PREDICT ? "prediction" : "correction")
                    + (methods.size() == 1 ? " by " + methods.iterator().next() : ""));
        }
        addFixedProperties(notes);
        for (String constant : first.chosen()
                .calibration()
                .map(fitted -> fitted.constants().keySet())
                .orElse(Set.of())) {
            if (Quantity.find(constant).filter(effective::contains).isPresent()) {
                notes.add(constant + " replaces the calibration's own, so its stated uncertainty may not hold");
            }
        }
        return notes;
    }

    /** A state that is changed over the case does not move a property that the case fixes. */
    private void addFixedProperties(List<String> notes) {
        String changed = Stream.of(Quantity.PRESSURE, Quantity.DOWNSTREAM_PRESSURE, Quantity.TEMPERATURE)
                .filter(this::isChanged)
                .map(Quantity::toString)
                .collect(Collectors.joining(" or "));
        for (Quantity fixed : List.of(Quantity.GAS_DENSITY, Quantity.COMPRESSIBILITY)) {
            if (!changed.isEmpty() && effective.contains(fixed) && !isChanged(fixed)) {
                notes.add(fixed + " is fixed by the case, so it does not follow the " + changed
                        + "; give gas in its place to have it computed");
            }
        }
    }

    private boolean isChanged(Quantity quantity) {
        return varying.contains(quantity) || inputs.layerOf(quantity) == Inputs.Layer.COMMAND;
    }

    /** Whether a quantity was read, and not merely to be passed over. */
    private boolean hasEffect(Quantity quantity, Outcome outcome, OperatingPoint point) {
        InputReader.Used used =
                outcome.used().getOrDefault(quantity, outcome.chosen().used().get(quantity));
        if (used == null || used.source() != InputReader.Source.GIVEN) {
            return false;
        }
        boolean resolves = outcome.method().traits().contains(Trait.RESOLVES_FLOW);
        boolean level = point.meter().pipe().inclination() == 0;
        if (point.isDry()
                && (OF_WET_MODEL.contains(quantity)
                        || (OF_LIQUID.contains(quantity)
                                && !quantity.toString().endsWith("density")
                                && quantity != Quantity.WLR))) {
            return false;
        }
        if (isChanged(quantity) && isOfDispersedLiquid(quantity, outcome, point)) {
            return false;
        }
        if (OF_FILM.contains(quantity)) {
            return outcome.results().containsKey(Field.FLOW_REGIME);
        }
        if (OF_SHAPE.contains(quantity)) {
            return resolves || !level;
        }
        return switch (quantity) {
            case INVERSION, INVERSION_WIDTH, VISCOSITY -> point.liquid() instanceof OilAndWater;
            case SEPARATION, CONE_LOSS, STALL_LOAD, STALL_ONSET, FILM_SURFACE_SPEED ->
                outcome.results().containsKey(Field.PREDICTED_PRESSURE_LOSS);
            case FLOODING ->
                point.meter().pipe().inclination() > 0 || outcome.results().containsKey(Field.PREDICTED_PRESSURE_LOSS);
            case WETTING, STRATIFICATION_FROUDE, LAYER_WETTED_SHARE, SETTLING_FROUDE, SPREADING_FROUDE ->
                Math.abs(point.meter().pipe().inclination()) < 90;
            case IMPULSE_LINE_DENSITY -> !level;
            case HYDROSTATIC -> !resolves && (!level || used.value().word().equals("none"));
            case STRAIGHT_RUN -> resolves && !point.isDry();
            case ROUGHNESS ->
                resolves
                        || point.meter() instanceof VortexMeter
                        || outcome.chosen().used().containsKey(Quantity.SOLVER);
            case GAS ->
                describesGas(outcome)
                        || (outcome.used().containsKey(Quantity.ISENTROPIC_EXPONENT)
                                && !used.value().word().equals("natural-gas")
                                && !isGiven(outcome, Quantity.ISENTROPIC_EXPONENT));
            case GAS_GRAVITY -> describesGas(outcome);

            default -> true;
        };
    }

    private static boolean describesGas(Outcome outcome) {
        return FROM_GAS.stream()
                .anyMatch(property -> outcome.used().containsKey(property) && !isGiven(outcome, property));
    }

    private static boolean isGiven(Outcome outcome, Quantity quantity) {
        InputReader.Used used = outcome.used().get(quantity);
        return used != null && used.source() == InputReader.Source.GIVEN;
    }

    /**
     * The gas meets only the continuous liquid, and Brinkman's law has only its viscosity. A case describes both, so this
     * is told only of a change.
     */
    private static boolean isOfDispersedLiquid(Quantity quantity, Outcome outcome, OperatingPoint point) {
        if (!OF_FILM.contains(quantity)
                || !(point.liquid() instanceof OilAndWater mixture)
                || !(outcome.prediction().orElse(null) instanceof FlowPrediction flow)) {
            return false;
        }
        boolean water = flow.inlet().flow().waterContinuous();
        if (flow.inlet().flow().surfaceTension() != (water ? mixture.water() : mixture.oil()).surfaceTension()
                || outcome.number(Field.METHOD_UNCERTAINTY_INVERSION).orElse(0) > 0) {
            // The liquid is changing over, or may be, and the gas meets both.
            return false;
        }
        InputReader.Used law = outcome.chosen().used().get(Quantity.VISCOSITY);
        return quantity == (water ? Quantity.OIL_SURFACE_TENSION : Quantity.WATER_SURFACE_TENSION)
                || (quantity == (water ? Quantity.OIL_VISCOSITY : Quantity.WATER_VISCOSITY)
                        && law != null
                        && law.value().word().equals("brinkman"));
    }
}
