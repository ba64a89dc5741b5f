package org.wetgas.closure.script;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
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
import org.wetgas.closure.Law;
import org.wetgas.closure.LocalFlow;
import org.wetgas.closure.Separation;
import org.wetgas.closure.Wetting;
import org.wetgas.fluid.Inversion;
import org.wetgas.fluid.MixtureViscosity;
import org.wetgas.internal.Names;

/** Makes a law for any closure from one function of numbers, which is all that a caller such as Python has to supply. */
public final class ScriptLaw {
    /** The law's equation. */
    @FunctionalInterface
    public interface Equation {
        /** {@code numbers} are the closure's {@linkplain #arguments arguments}, and then the law's constants. */
        double apply(double[] numbers, LocalFlow flow);
    }

    @FunctionalInterface
    private interface Call {
        double of(double... arguments);
    }

    private record Form<T>(Class<T> closure, Function<Call, T> adapter, List<String> arguments) {
        Form(Class<T> closure, Function<Call, T> adapter, String... arguments) {
            this(closure, adapter, List.of(arguments));
        }

        Law law(String name, String source, List<Law.Constant> constants, Equation equation) {
            return Law.of(
                    closure,
                    name,
                    source,
                    (values, flow) -> adapter.apply(given -> {
                        double[] numbers = Arrays.copyOf(given, given.length + constants.size());
                        for (int i = 0; i < constants.size(); i++) {
                            numbers[given.length + i] =
                                    values.get(constants.get(i).name());
                        }
                        return equation.apply(numbers, flow);
                    }));
        }
    }

    private static final Map<String, Form<?>> FORMS = Map.ofEntries(
            Map.entry("inversion", new Form<>(Inversion.class, law -> law::of, "gas_velocity")),
            Map.entry(
                    "viscosity",
                    new Form<>(
                            MixtureViscosity.class,
                            law -> law::of,
                            "continuous",
                            "dispersed",
                            "dispersed_fraction",
                            "reynolds")),
            Map.entry("entrainment", new Form<>(Entrainment.class, law -> pipe -> law.of())),
            Map.entry(
                    "droplet_size",
                    new Form<>(
                            DropletSize.class,
                            law -> (pipe, bore, density, velocity, share) -> law.of(bore, density, velocity, share),
                            "bore",
                            "gas_density",
                            "gas_velocity",
                            "concentration")),
            Map.entry("gas_friction", new Form<>(GasFriction.class, law -> law::of, "reynolds", "relative_roughness")),
            Map.entry(
                    "interfacial_shear",
                    new Form<>(InterfacialShear.class, law -> law::of, "relative_thickness", "reynolds", "dry_factor")),
            Map.entry("film_friction", new Form<>(FilmFriction.class, law -> law::of, "reynolds")),
            Map.entry("drag", new Form<>(Drag.class, law -> law::of, "reynolds")),
            Map.entry(
                    "atomisation",
                    new Form<>(
                            Atomisation.class,
                            law -> (pipe, throat, velocity, shear) -> law.of(throat, velocity, shear),
                            "throat_diameter",
                            "film_velocity",
                            "shear")),
            Map.entry("wetting", new Form<>(Wetting.class, law -> pipe -> law.of())),
            Map.entry("impaction", new Form<>(Impaction.class, law -> law::of, "stokes")),
            Map.entry("flooding", new Form<>(Flooding.class, law -> law::of, "load", "drag")),
            Map.entry(
                    "separation",
                    new Form<>(
                            Separation.class,
                            law -> (pipe, taper, friction) -> law.of(taper, friction),
                            "taper",
                            "extra_friction")),
            Map.entry(
                    "heat_exchange",
                    new Form<>(HeatExchange.class, law -> (gas, liquid, load) -> law.of(load), "droplet_load")));

    private ScriptLaw() {}

    /** The names of the numbers that a closure's interface is given. */
    public static List<String> arguments(String closure) {
        return form(closure).arguments;
    }

    /** For the closure of this key, such as {@code entrainment}. */
    public static Law of(String closure, String name, String source, List<Law.Constant> constants, Equation equation) {
        Law law = form(closure).law(name, source, List.copyOf(constants), equation);
        for (Law.Constant constant : constants) {
            law = law.withConstant(constant.name(), constant.usual(), constant.min(), constant.max());
        }
        return law;
    }

    private static Form<?> form(String closure) {
        Form<?> form = FORMS.get(closure);
        if (form == null) {
            Set<String> known = new TreeSet<>(FORMS.keySet());
            throw new InvalidInputException(
                    "", Names.quote(closure) + " is not a closure: " + Names.choices(closure, known));
        }
        return form;
    }
}
