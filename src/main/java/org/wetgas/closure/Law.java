package org.wetgas.closure;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.fluid.Inversion;
import org.wetgas.fluid.MixtureViscosity;
import org.wetgas.internal.Checks;
import org.wetgas.internal.Names;

/**
 * One way to fill a closure of the flow model, with its name, its source and its named constants. Immutable.
 *
 * <pre>{@code
 * LawCatalogue.add(Law.of(InterfacialShear.class, "viscous-wallis", "our rig, 2026",
 *                 (constants, flow) -> (thickness, reynolds, dryFactor) -> 1
 *                         + constants.get("wave_factor") * thickness * flow.pipeFlow().liquidViscosity() / 1e-3)
 *         .withConstant("wave_factor", 300, 0, 3000));
 * }</pre>
 *
 * @since 0.4
 */
public final class Law {
    /**
     * A number that a law reads, and that a case can set under {@code [model]}.
     *
     * @param usual its value in SI, unless a case or the model gives another
     */
    public record Constant(String name, double usual, double min, double max) {
        public Constant {
            checkName(name, "[a-z][a-z0-9_]*", "a constant", "underscores");
            Checks.between(name, usual, "", min, max);
            if (!(min < max && Double.isFinite(max - min))) {
                throw new InvalidInputException(name, name + " needs finite limits, with the lower one first");
            }
        }
    }

    /** The values of a law's constants. */
    @FunctionalInterface
    public interface Constants {
        /** The value of one that the law has declared. */
        double get(String name);
    }

    /** Makes a law ready for one operating point. */
    @FunctionalInterface
    public interface Maker<T> {
        /** The closure, which is used by one thread and may read the flow whenever it is asked. */
        T make(Constants constants, LocalFlow flow);
    }

    /** Each closure's interface, and its key in a case. */
    private static final Map<Class<?>, String> CLOSURES = Map.ofEntries(
            Map.entry(Inversion.class, "inversion"),
            Map.entry(MixtureViscosity.class, "viscosity"),
            Map.entry(Entrainment.class, "entrainment"),
            Map.entry(DropletSize.class, "droplet_size"),
            Map.entry(GasFriction.class, "gas_friction"),
            Map.entry(InterfacialShear.class, "interfacial_shear"),
            Map.entry(FilmFriction.class, "film_friction"),
            Map.entry(Drag.class, "drag"),
            Map.entry(Atomisation.class, "atomisation"),
            Map.entry(Wetting.class, "wetting"),
            Map.entry(Impaction.class, "impaction"),
            Map.entry(Flooding.class, "flooding"),
            Map.entry(Separation.class, "separation"),
            Map.entry(HeatExchange.class, "heat_exchange"));

    private final String closure;
    private final String name;
    private final String source;
    private final List<Constant> constants;
    private final BiFunction<Constants, @Nullable LocalFlow, Object> maker;
    private final boolean builtIn;

    private Law(
            String closure,
            String name,
            String source,
            List<Constant> constants,
            BiFunction<Constants, @Nullable LocalFlow, Object> maker,
            boolean builtIn) {
        this.closure = closure;
        this.name = name;
        this.source = source;
        this.constants = constants;
        this.maker = maker;
        this.builtIn = builtIn;
    }

    /**
     * A law without constants.
     *
     * @param closure the interface that it fills, such as {@code Entrainment.class}
     * @param name what a case calls it: small letters, digits and hyphens
     * @param source where it comes from, which results repeat
     */
    public static <T> Law of(Class<T> closure, String name, String source, Maker<? extends T> maker) {
        checkName(name, "(?!custom$)[a-z][a-z0-9-]*", "a law", "hyphens, and is not custom");
        if (source.isBlank()) {
            throw new InvalidInputException("", "the law " + name + " has no source: say where it comes from");
        }
        return new Law(
                keyOf(closure),
                name,
                source,
                List.of(),
                (values, flow) -> maker.make(values, requireNonNull(flow)),
                false);
    }

    static <T> Law builtIn(
            Class<T> closure, String name, String source, List<Constant> constants, Function<Constants, T> maker) {
        return new Law(keyOf(closure), name, source, constants, (values, flow) -> maker.apply(values), true);
    }

    /** With one more constant: its name in a case, its usual value, and the limits of what a case may give. */
    public Law withConstant(String constant, double usual, double min, double max) {
        Stream<Constant> more = Stream.of(new Constant(constant, usual, min, max));
        return new Law(
                closure, name, source, Stream.concat(constants.stream(), more).toList(), maker, false);
    }

    /** The key of its closure in a case, such as {@code entrainment}. */
    public String closure() {
        return closure;
    }

    /** Its name among the laws of that closure. */
    public String name() {
        return name;
    }

    /** Where it comes from. */
    public String source() {
        return source;
    }

    /** The constants that it reads. */
    public List<Constant> constants() {
        return constants;
    }

    /** Whether it comes with this library. Such a law needs only its arguments, so one instance serves every point. */
    public boolean isBuiltIn() {
        return builtIn;
    }

    /**
     * An instance of its closure's interface.
     *
     * @param values of its constants. One that is left out has its usual value
     * @param flow may be null for a built-in law
     */
    public Object make(Map<String, Double> values, @Nullable LocalFlow flow) {
        return maker.apply(asked -> valueOf(asked, values), flow);
    }

    private double valueOf(String asked, Map<String, Double> values) {
        for (Constant constant : constants) {
            if (constant.name.equals(asked)) {
                return values.getOrDefault(asked, constant.usual);
            }
        }
        throw new InvalidInputException(
                closure, this + " reads " + asked + ", which it has not declared: add that with withConstant");
    }

    private static String keyOf(Class<?> closure) {
        String key = CLOSURES.get(closure);
        if (key == null) {
            throw new InvalidInputException(
                    "",
                    closure.getName() + " is not a closure: choose from "
                            + Names.list(CLOSURES.keySet().stream()
                                    .map(Class::getSimpleName)
                                    .sorted()
                                    .toList()));
        }
        return key;
    }

    private static void checkName(String name, String pattern, String what, String rest) {
        if (!name.matches(pattern)) {
            throw new InvalidInputException(
                    "",
                    Names.quote(name) + " cannot name " + what
                            + ": a name starts with a letter, and has only small letters, digits and " + rest);
        }
    }

    @Override
    public String toString() {
        return closure + " = " + name;
    }
}
