package org.wetgas.app.vocabulary;

import static org.wetgas.app.vocabulary.Dimension.ACTUAL_GAS_RATE;
import static org.wetgas.app.vocabulary.Dimension.ANGLE;
import static org.wetgas.app.vocabulary.Dimension.DENSITY;
import static org.wetgas.app.vocabulary.Dimension.DURATION;
import static org.wetgas.app.vocabulary.Dimension.EXPANSION;
import static org.wetgas.app.vocabulary.Dimension.FRACTION;
import static org.wetgas.app.vocabulary.Dimension.LENGTH;
import static org.wetgas.app.vocabulary.Dimension.LINE_PRESSURE;
import static org.wetgas.app.vocabulary.Dimension.MASS_RATE;
import static org.wetgas.app.vocabulary.Dimension.PRESSURE_DIFFERENCE;
import static org.wetgas.app.vocabulary.Dimension.STANDARD_DENSITY;
import static org.wetgas.app.vocabulary.Dimension.STANDARD_RATE;
import static org.wetgas.app.vocabulary.Dimension.VELOCITY;
import static org.wetgas.app.vocabulary.Dimension.VOLUME_RATE;
import static org.wetgas.app.vocabulary.Dimension.YIELD;
import static org.wetgas.internal.Numbers.brief;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.wetgas.InvalidInputException;
import org.wetgas.closure.LawCatalogue;
import org.wetgas.fluid.Composition;
import org.wetgas.internal.Amount;
import org.wetgas.internal.Lazy;
import org.wetgas.internal.Limits;
import org.wetgas.internal.Names;
import org.wetgas.internal.Problem;
import org.wetgas.internal.Substance;

/**
 * The vocabulary: every input, under the one name that it has as a TOML key, a column, an argument and a JSON key. A
 * number has limits wide enough for any real meter, and a usual unit that is shown and suggested. Each declares its
 * {@link Role}. Their order is only that in which they are shown.
 *
 * <p>Besides those declared here, each constant of a law is an input, and so are each tap that a user names and each
 * measured result. {@link UserDefinedQuantities} makes those. There is only ever one instance of a name.
 */
public final class Quantity implements Measure, Comparable<Quantity> {
    private static final List<Quantity> DECLARED = new ArrayList<>();
    private static final Map<String, Quantity> BY_NAME = new HashMap<>();

    public static final Quantity METER =
            add("meter", Role.METER.oneOf("venturi", "orifice", "cone", "vortex", "contour"));
    public static final Quantity PIPE_DIAMETER = add(
            "pipe_diameter",
            Role.METER.of(LENGTH, 1e-3, 3, "mm").label("Pipe bore").steady());
    public static final Quantity BETA =
            add("beta", Role.BORE.of(0.05, 0.99).label("Beta, d/D").slider(0.3, 0.8));
    public static final Quantity THROAT_DIAMETER =
            add("throat_diameter", Role.BORE.of(LENGTH, 1e-4, 3, "mm").steady());
    public static final Quantity CONE_DIAMETER =
            add("cone_diameter", Role.BORE.of(LENGTH, 1e-4, 3, "mm").steady());
    /** Its word is the points, as {@link ContourText} writes them. */
    public static final Quantity CONTOUR = add("contour", Role.METER.oneOf());

    public static final Quantity LOW_TAP =
            add("low_tap", Role.METER.of(LENGTH, 0, 1000, "mm").steady());
    public static final Quantity INCLINATION =
            add("inclination", Role.METER.of(ANGLE, -90, 90, "deg").slider(-90, 90));
    public static final Quantity CONVERGENT_ANGLE =
            add("convergent_angle", Role.SHAPE.of(ANGLE, 2, 90, "deg").slider(10, 40));
    public static final Quantity UPSTREAM_TAP_DISTANCE =
            add("upstream_tap_distance", Role.SHAPE.of(LENGTH, 0, 10, "mm"));
    public static final Quantity THROAT_TAP_DISTANCE = add("throat_tap_distance", Role.SHAPE.of(LENGTH, 0, 10, "mm"));
    public static final Quantity THROAT_LENGTH = add("throat_length", Role.METER.of(LENGTH, 0, 30, "mm"));
    public static final Quantity DIVERGENT_ANGLE =
            add("divergent_angle", Role.METER.of(ANGLE, 2, 90, "deg").slider(5, 20));
    public static final Quantity DOWNSTREAM_TAP_DISTANCE =
            add("downstream_tap_distance", Role.METER.of(LENGTH, 0, 100, "mm"));
    public static final Quantity ROUGHNESS =
            add("roughness", Role.SHAPE.of(LENGTH, 0, 0.02, "um").slider(0, 2e-4));
    public static final Quantity STRAIGHT_RUN = add("straight_run", Role.SHAPE.of(LENGTH, 0, 1e6, "m"));
    public static final Quantity VENTURI_FINISH =
            add("venturi_finish", Role.METER.oneOf("machined", "as-cast", "rough-welded"));
    public static final Quantity TAPS = add("taps", Role.METER.oneOf("flange", "corner", "d-d/2"));
    public static final Quantity BLUFF_BODY_RATIO = add("bluff_body_ratio", Role.METER.of(0.05, 0.6));
    public static final Quantity DISCHARGE_COEFFICIENT =
            add("discharge_coefficient", Role.METER.of(0.1, 1.5).slider(0.55, 1.05));
    public static final Quantity IMPULSE_LINE_DENSITY = add(
            "impulse_line_density", Role.SHAPE.of(DENSITY, 0, 15_000, "kg/m3").steady());
    public static final Quantity BORE_TEMPERATURE = add(
            "bore_temperature",
            Role.METER.of(Dimension.TEMPERATURE, 150, 1000, "degC").steady());
    public static final Quantity THROAT_EXPANSION = add("throat_expansion", Role.METER.of(EXPANSION, 0, 2e-4, "1/K"));
    public static final Quantity PIPE_EXPANSION = add("pipe_expansion", Role.METER.of(EXPANSION, 0, 2e-4, "1/K"));
    public static final Quantity DP_CUTOFF =
            add("dp_cutoff", Role.METER.of(PRESSURE_DIFFERENCE, 0, 2e8, "kPa").label("Δp cut-off"));
    public static final Quantity DP_SPAN =
            add("dp_span", Role.METER.of(PRESSURE_DIFFERENCE, 1, 2e8, "kPa").label("Δp span"));
    public static final Quantity DP_HIGH_SPAN = add("dp_high_span", Role.METER.of(PRESSURE_DIFFERENCE, 1, 2e8, "kPa"));
    public static final Quantity ATMOSPHERIC_PRESSURE = add(
            "atmospheric_pressure",
            Role.SITE.of(LINE_PRESSURE, 4e4, 1.2e5, "bara").steady());
    public static final Quantity BASE_PRESSURE =
            add("base_pressure", Role.SITE.of(LINE_PRESSURE, 8e4, 1.2e5, "bara").steady());
    public static final Quantity BASE_TEMPERATURE = add(
            "base_temperature",
            Role.SITE.of(Dimension.TEMPERATURE, 260, 320, "degC").steady());
    public static final Quantity PRESSURE = add("pressure", Role.LINE_PRESSURE.of(LINE_PRESSURE, 1e4, 2e8, "bara"));
    public static final Quantity DOWNSTREAM_PRESSURE = add(
            "downstream_pressure",
            Role.LINE_PRESSURE.of(LINE_PRESSURE, 1e4, 2e8, "bara").rank(1));
    public static final Quantity TEMPERATURE = add(
            "temperature", Role.GAS.of(Dimension.TEMPERATURE, 150, 1000, "degC").slider(273.15, 423.15));
    public static final Quantity GAS = add("gas", Role.GAS_KIND.oneOf("air", "nitrogen", "natural-gas", "steam"));
    public static final Quantity GAS_GRAVITY =
            add("gas_gravity", Role.GAS_KIND.of(0.55, 1.2).slider(0.55, 1.2));
    public static final Quantity COMPRESSIBILITY =
            add("compressibility", Role.GAS.of(0.1, 3).slider(0.6, 1.2));
    public static final Quantity GAS_DENSITY = add("gas_density", Role.GAS.of(DENSITY, 0.005, 2000, "kg/m3"));
    public static final Quantity GAS_STANDARD_DENSITY = add(
            "gas_standard_density",
            Role.GAS.of(STANDARD_DENSITY, 0.05, 10, "kg/m3").steady());
    public static final Quantity GAS_VISCOSITY =
            add("gas_viscosity", Role.GAS.of(Dimension.VISCOSITY, 1e-7, 1e-3, "cP"));
    public static final Quantity ISENTROPIC_EXPONENT =
            add("isentropic_exponent", Role.GAS.of(1, 10).slider(1, 2));
    public static final Quantity GROSS_CALORIFIC_VALUE = add(
            "gross_calorific_value",
            Role.ENERGY.of(Dimension.CALORIFIC_VALUE, 1e5, 3e8, "MJ/Sm3").steady());
    public static final Quantity COMBUSTION_TEMPERATURE = add(
            "combustion_temperature",
            Role.ENERGY.of(Dimension.TEMPERATURE, 150, 1000, "degC").slider(273.15, 298.15));
    public static final Quantity COMPOSITION_OF = add("composition_of", Role.GAS.oneOf("gas", "well-stream"));
    public static final Quantity COMPOSITION_BASIS = add("composition_basis", Role.GAS.oneOf("mole", "mass"));
    public static final Quantity BLANK_COMPONENTS = add("blank_components", Role.GAS.oneOf("error", "zero"));
    /** Any three shares. The words are those in common use. */
    public static final Quantity C6_PLUS_SPLIT =
            add("c6_plus_split", Role.GAS.oneOf(C6Split.USUAL, "47/35/17", "50/25/25", "50/50/0"));

    public static final Quantity EQUATION_OF_STATE =
            add("equation_of_state", Role.GAS.oneOf("gerg-2008", "aga8-detail"));
    public static final Quantity C7_PLUS_MOLAR_MASS = add(
            "c7_plus_molar_mass",
            Role.GAS.of(Dimension.MOLAR_MASS, 0.095, 0.4, "g/mol").steady());
    public static final Quantity C7_PLUS_DENSITY = add(
            "c7_plus_density", Role.GAS.of(DENSITY, 650, 1000, "kg/m3").steady().api());

    /** In the order of the alphabet, so that their sum is always rounded alike. */
    public static final List<Quantity> COMPONENTS = addComponents();

    public static final Quantity LIQUID =
            add("liquid", Role.LIQUID_DETAIL.oneOf("hydrocarbon", "water", "steam-water"));
    public static final Quantity LIQUID_DENSITY = add(
            "liquid_density",
            Role.MIXTURE_OR_ONE.of(DENSITY, 2, 20_000, "kg/m3").steady().api());
    public static final Quantity LIQUID_VISCOSITY =
            add("liquid_viscosity", Role.LIQUID_DETAIL.of(Dimension.VISCOSITY, 1e-6, 100, "cP"));
    public static final Quantity SURFACE_TENSION =
            add("surface_tension", Role.LIQUID_DETAIL.of(Dimension.SURFACE_TENSION, 1e-5, 0.6, "mN/m"));
    public static final Quantity WLR = add(
            "wlr",
            Role.MIXTURE_OR_ONE
                    .of(FRACTION, 0, 1, "%")
                    .label("Water-liquid ratio")
                    .slider(0, 1));
    public static final Quantity OIL_DENSITY = add(
            "oil_density", Role.LIQUID.of(DENSITY, 2, 20_000, "kg/m3").steady().api());
    public static final Quantity OIL_VISCOSITY =
            add("oil_viscosity", Role.LIQUID_DETAIL.of(Dimension.VISCOSITY, 1e-6, 100, "cP"));
    public static final Quantity OIL_SURFACE_TENSION =
            add("oil_surface_tension", Role.LIQUID_DETAIL.of(Dimension.SURFACE_TENSION, 1e-5, 0.6, "mN/m"));
    public static final Quantity WATER_DENSITY =
            add("water_density", Role.LIQUID.of(DENSITY, 2, 20_000, "kg/m3").steady());
    public static final Quantity WATER_VISCOSITY =
            add("water_viscosity", Role.LIQUID_DETAIL.of(Dimension.VISCOSITY, 1e-6, 0.1, "cP"));
    public static final Quantity WATER_SURFACE_TENSION =
            add("water_surface_tension", Role.LIQUID_DETAIL.of(Dimension.SURFACE_TENSION, 1e-5, 0.6, "mN/m"));
    public static final Quantity SALINITY =
            add("salinity", Role.LIQUID.of(FRACTION, 0, 0.26, "%").slider(0, 0.26));
    public static final Quantity MEG_FRACTION = add(
            "meg_fraction",
            Role.LIQUID.of(FRACTION, 0, 1, "%").label("MEG fraction").slider(0, 0.6));
    public static final Quantity OIL_STANDARD_DENSITY = add(
            "oil_standard_density",
            Role.LIQUID.of(DENSITY, 300, 2000, "kg/m3").steady().api());
    public static final Quantity WATER_STANDARD_DENSITY = add(
            "water_standard_density",
            Role.LIQUID.of(DENSITY, 300, 2000, "kg/m3").steady());
    public static final Quantity INLET_ENTRAINED_FRACTION = add(
            "inlet.entrained_fraction",
            Role.LIQUID_DETAIL.of(FRACTION, 0, 1, "%").slider(0, 1));
    public static final Quantity INLET_FILM_THICKNESS =
            add("inlet.film_thickness", Role.LIQUID_DETAIL.of(LENGTH, 0, 0.75, "um"));
    public static final Quantity INLET_DROPLET_DIAMETER =
            add("inlet.droplet_diameter", Role.LIQUID_DETAIL.of(LENGTH, 1e-9, 0.05, "um"));
    public static final Quantity GAS_MASS_RATE = add("gas_mass_rate", Role.GAS_RATE.of(MASS_RATE, 0, 1e6, "kg/s"));
    public static final Quantity GAS_VOLUME_RATE = add(
            "gas_volume_rate", Role.GAS_RATE.of(ACTUAL_GAS_RATE, 0, 1e4, "m3/h").label("Gas volume rate in the line"));
    public static final Quantity GAS_STANDARD_RATE =
            add("gas_standard_rate", Role.GAS_RATE.of(STANDARD_RATE, 0, 1e4, "Sm3/d"));
    public static final Quantity GAS_SUPERFICIAL_VELOCITY =
            add("gas_superficial_velocity", Role.GAS_RATE.of(VELOCITY, 0, 2000, "m/s"));
    public static final Quantity GAS_FROUDE = add(
            "gas_froude", Role.GAS_RATE.of(0, 1000).label("Gas Froude number").slider(0.3, 6));
    public static final Quantity LIQUID_MASS_RATE = add(
            "liquid_mass_rate", Role.LIQUID_AMOUNT.of(MASS_RATE, 0, 1e6, "kg/s").toNone());
    public static final Quantity LIQUID_VOLUME_RATE = add(
            "liquid_volume_rate",
            Role.LIQUID_AMOUNT.of(VOLUME_RATE, 0, 100, "m3/h").toNone());
    public static final Quantity LIQUID_SUPERFICIAL_VELOCITY = add(
            "liquid_superficial_velocity",
            Role.LIQUID_AMOUNT.of(VELOCITY, 0, 100, "m/s").toNone());
    public static final Quantity GVF = add(
            "gvf", Role.LIQUID_AMOUNT.of(FRACTION, 0.001, 1, "%").label("GVF").slider(0.9, 1));
    public static final Quantity QUALITY =
            add("quality", Role.LIQUID_AMOUNT.of(FRACTION, 1e-6, 1, "%").slider(0.3, 1));
    public static final Quantity LOCKHART_MARTINELLI = add(
            "lockhart_martinelli",
            Role.LIQUID_AMOUNT.of(0, 1000).label("Lockhart-Martinelli X").slider(0, 0.35));
    public static final Quantity LIQUID_GAS_MASS_RATIO =
            add("liquid_gas_mass_ratio", Role.LIQUID_AMOUNT.of(0, 1e6).toNone());
    public static final Quantity PRESSURE_LOSS =
            add("pressure_loss", Role.SECOND_READING.of(PRESSURE_DIFFERENCE, 0, 2e8, "kPa"));
    public static final Quantity VORTEX_VOLUME_RATE =
            add("vortex_volume_rate", Role.SECOND_READING.of(ACTUAL_GAS_RATE, 0, 1e4, "m3/h"));
    public static final Quantity OIL_VOLUME_RATE = add(
            "oil_volume_rate",
            Role.OIL_AMOUNT.of(VOLUME_RATE, 0, 100, "m3/h").toNone().rank(1));
    public static final Quantity OIL_MASS_RATE = add(
            "oil_mass_rate",
            Role.OIL_AMOUNT.of(MASS_RATE, 0, 1e6, "kg/s").toNone().rank(2));
    public static final Quantity CGR = add(
            "cgr",
            Role.OIL_AMOUNT.of(YIELD, 0, 0.1, "m3/MSm3").label("CGR").toNone().rank(3));
    public static final Quantity WATER_VOLUME_RATE = add(
            "water_volume_rate",
            Role.WATER_AMOUNT.of(VOLUME_RATE, 0, 100, "m3/h").toNone().rank(1));
    public static final Quantity WATER_MASS_RATE = add(
            "water_mass_rate",
            Role.WATER_AMOUNT.of(MASS_RATE, 0, 1e6, "kg/s").toNone().rank(2));
    public static final Quantity WGR = add(
            "wgr",
            Role.WATER_AMOUNT.of(YIELD, 0, 0.1, "m3/MSm3").label("WGR").toNone().rank(3));
    public static final Quantity DP =
            add("dp", Role.READING.of(PRESSURE_DIFFERENCE, -2e8, 2e8, "kPa").label("Differential pressure"));
    public static final Quantity REPORTED_GAS_MASS_RATE = add(
            "reported_gas_mass_rate", Role.READING.of(MASS_RATE, 0, 1e6, "kg/s").rank(1));
    public static final Quantity REPORTED_GAS_STANDARD_RATE = add(
            "reported_gas_standard_rate",
            Role.READING.of(STANDARD_RATE, 0, 1e4, "Sm3/d").rank(2));
    public static final Quantity FLOW_COMPUTER_DISCHARGE_COEFFICIENT = add(
            "flow_computer_discharge_coefficient",
            Role.BESIDE_READING.of(0.1, 1.5).slider(0.55, 1.05));
    public static final Quantity FLOW_COMPUTER_DENSITY =
            add("flow_computer_density", Role.BESIDE_READING.of(DENSITY, 0.005, 2000, "kg/m3"));
    public static final Quantity FLOW_COMPUTER_STANDARD_DENSITY = add(
            "flow_computer_standard_density",
            Role.BESIDE_READING.of(STANDARD_DENSITY, 0.05, 10, "kg/m3").steady());
    public static final Quantity DP_HIGH_RANGE =
            add("dp_high_range", Role.BESIDE_READING.of(PRESSURE_DIFFERENCE, -2e8, 2e8, "kPa"));
    public static final Quantity FLOW_TIME = add("flow_time", Role.TIME.of(DURATION, 0, 3.2e7, "h"));
    public static final Quantity REFERENCE_GAS_MASS_RATE =
            add("reference_gas_mass_rate", Role.REFERENCE.of(MASS_RATE, 0, 1e6, "kg/s"));
    public static final Quantity REFERENCE_GAS_STANDARD_RATE = add(
            "reference_gas_standard_rate",
            Role.REFERENCE.of(STANDARD_RATE, 0, 1e4, "Sm3/d").rank(1));
    /** Any word: which methods exist is not this package's business. */
    public static final Quantity METHOD = add("method", Role.METHOD.oneOf());

    public static final Quantity SOLVER = add("solver", Role.MODEL.oneOf("fast", "reference"));
    public static final Quantity HYDROSTATIC = add("hydrostatic", Role.MODEL.oneOf("none", "mwinyi", "model"));
    public static final Quantity CHISHOLM_EXPONENT =
            add("chisholm_exponent", Role.MODEL.of(0, 1).slider(0.2, 0.5));
    public static final Quantity LOSS = add("loss", Role.MODEL.oneOf("iso-11583", "model"));
    public static final Quantity INVERSION = add("inversion", Role.MODEL.of(FRACTION, 0, 1, "%"));
    public static final Quantity INVERSION_WIDTH = add("inversion_width", Role.MODEL.of(FRACTION, 0, 1, "%"));
    public static final Quantity VISCOSITY = add("viscosity", Role.MODEL.oneOf());
    public static final Quantity ENTRAINMENT = add("entrainment", Role.MODEL.of(FRACTION, 0, 1, "%"));
    public static final Quantity DROPLET_SIZE = add("droplet_size", Role.MODEL.of(LENGTH, 1e-9, 0.05, "um"));
    public static final Quantity GAS_FRICTION = add("gas_friction", Role.MODEL.oneOf());
    public static final Quantity INTERFACIAL_SHEAR = add("interfacial_shear", Role.MODEL.oneOf());
    public static final Quantity FILM_FRICTION = add("film_friction", Role.MODEL.oneOf());
    public static final Quantity DRAG = add("drag", Role.MODEL.oneOf());
    public static final Quantity ATOMISATION = add("atomisation", Role.MODEL.oneOf());
    public static final Quantity CRITICAL_WEBER = add("critical_weber", Role.MODEL.of(0, 1e6));
    public static final Quantity WETTING = add("wetting", Role.MODEL.oneOf());
    public static final Quantity IMPACTION = add("impaction", Role.MODEL.oneOf());
    public static final Quantity FLOODING = add("flooding", Role.MODEL.oneOf());
    public static final Quantity HEAT_EXCHANGE = add("heat_exchange", Role.MODEL.oneOf());
    public static final Quantity SEPARATION =
            add("separation", Role.MODEL.of(FRACTION, 0, 1, "%").toNone());

    public static final Quantity METHANE = named("methane");
    public static final Quantity N_HEXANE = named("n-hexane");
    public static final Quantity N_HEPTANE = named("n-heptane");
    public static final Quantity N_OCTANE = named("n-octane");
    public static final Quantity N_DECANE = named("n-decane");
    public static final Quantity WATER = named("water");
    public static final Quantity METHANOL = named("methanol");
    public static final Quantity AMMONIA = named("ammonia");
    public static final Quantity C6_PLUS = named("c6-plus");
    public static final Quantity C7_PLUS = named("c7-plus");

    /** Those declared here. */
    public static final List<Quantity> FIXED = List.copyOf(DECLARED);

    public static final List<Quantity> MEASURED_INLET =
            List.of(INLET_ENTRAINED_FRACTION, INLET_FILM_THICKNESS, INLET_DROPLET_DIAMETER);
    public static final List<Quantity> GAS_RATES = having(Role.GAS_RATE);
    /** The Δp, and the rates that a flow computer makes of it. */
    public static final List<Quantity> READINGS = having(Role.READING);

    public static final List<Quantity> REFERENCES = having(Role.REFERENCE);
    public static final List<Quantity> LIQUID_AMOUNTS = having(Role.LIQUID_AMOUNT);

    /** The ways in which a correction by a dp meter can know the liquid. */
    public static final List<Quantity> LIQUID_SOURCES = having(Role.LIQUID_AMOUNT, Role.SECOND_READING);

    public static final List<Quantity> OIL_AMOUNTS = having(Role.OIL_AMOUNT);
    public static final List<Quantity> WATER_AMOUNTS = having(Role.WATER_AMOUNT);
    public static final List<Quantity> PRESSURES = having(Role.LINE_PRESSURE);

    public static final List<Quantity> BORES = having(Role.BORE);
    public static final List<Quantity> MIXTURE_OR_ONE = having(Role.MIXTURE_OR_ONE);

    /** The loss that is only compared with a method's, and gives no liquid. */
    public static Quantity measuredLoss() {
        return named("measured_pressure_loss");
    }

    /** The ends of a slider: in SI, or else as multiples of the value. */
    public record Slider(double from, double to, boolean relative) {}

    private final String key;
    private final Declaration declared;
    /** Its place in the order of display. The taps and the measurements share the last. */
    private final int place;

    private final Supplier<List<Quantity>> alternatives = new Lazy<>(this::findAlternatives);

    Quantity(String key, Declaration declared, int place) {
        this.key = key;
        this.declared = declared;
        this.place = place;
    }

    private static Quantity add(String key, Declaration declared) {
        Quantity quantity = new Quantity(key, declared, DECLARED.size());
        DECLARED.add(quantity);
        BY_NAME.put(Names.squeeze(key), quantity);
        return quantity;
    }

    /** Those of the equations of state, the two lumps, and then the rest. A bare number may be per cent. */
    private static List<Quantity> addComponents() {
        List<String> names =
                new ArrayList<>(Substance.ALL.stream().map(Substance::name).toList());
        names.addAll(
                (int) Substance.ALL.stream()
                        .filter(one -> one.neighbour().isEmpty())
                        .count(),
                List.of("c6-plus", "c7-plus"));
        names.forEach(name -> add(name, Role.COMPONENT.of(Dimension.MOLE_FRACTION, 0, 103, "mol%")));
        return names.stream().sorted().map(Quantity::named).toList();
    }

    static boolean isDeclared(String squeezed) {
        return BY_NAME.containsKey(squeezed);
    }

    /** The declared ones, and the constants of every law that is known by now. */
    public static List<Quantity> all() {
        return Stream.concat(FIXED.stream(), UserDefinedQuantities.constants().values().stream())
                .toList();
    }

    /** The quantity of this name, whatever its case, spaces and underscores. A tap's own name must be exact. */
    public static Optional<Quantity> find(String name) {
        return Optional.ofNullable(BY_NAME.get(Names.squeeze(name)))
                .or(() -> Substance.nameOf(name).map(own -> BY_NAME.get(Names.squeeze(own))))
                .or(() -> UserDefinedQuantities.find(name));
    }

    /** The quantity of this name, with or without {@code model.} before it; otherwise an error with a suggestion. */
    public static Quantity named(String name) {
        return named(
                name,
                Stream.concat(LogSettings.KEYS.stream(), Stream.of(LogSettings.JOIN))
                        .toList());
    }

    /** As {@link #named(String)}, where these other names could have been meant too. */
    public static Quantity named(String name, List<String> others) {
        if (name.startsWith("composition.")) {
            String component = name.substring("composition.".length());
            // Composition says what is wrong with a name that it does not know.
            if (Substance.nameOf(component).isEmpty()) {
                Composition.of(Map.of(component, 1));
            }
            return named(component);
        }
        String bare = name.startsWith("model.") ? name.substring("model.".length()) : name;
        Optional<Quantity> found = find(bare);
        if (found.isPresent()) {
            return found.get();
        }
        String last = bare.substring(bare.lastIndexOf('.') + 1);
        List<String> known = Stream.of(keys(), others).flatMap(List::stream).toList();
        String remedy = bare.matches("(?i)taps?\\..*|tap")
                ? "a further tap is tap.NAME, under [tap], with letters, digits and underscores in its name"
                : ResultQuantity.ErrorOf.advice(bare)
                        .orElseGet(() -> Names.suggestion(
                                bare.startsWith("inlet.") ? bare : last, known, "no name is close to it"));
        throw new InvalidInputException("", "unknown key " + Names.quote(name) + ": " + remedy);
    }

    /** In the order of the alphabet, so that a tie between two suggestions always ends alike. */
    public static List<String> keys() {
        return all().stream().map(Quantity::toString).sorted().toList();
    }

    /** The quantities that settle what this one does, so that a case uses only one of the two; itself included. */
    public List<Quantity> alternatives() {
        return alternatives.get();
    }

    private List<Quantity> findAlternatives() {
        return role().hasRivals()
                ? FIXED.stream().filter(other -> role().rivals(other.role())).toList()
                : List.of(this);
    }

    /** Its index in {@link #FIXED}, or one beyond that list. */
    public int place() {
        return place;
    }

    /** Whether a transmitter at the meter gives it, so that it changes from hour to hour. */
    public boolean isReading() {
        return role() == Role.READING
                || this == DP_HIGH_RANGE
                || this == TEMPERATURE
                || role() == Role.LINE_PRESSURE
                || role() == Role.SECOND_READING;
    }

    /** Whether a gas rate is corrected from it: a Δp, a reported rate or a vortex meter's rate. */
    public boolean isFlowReading() {
        return role() == Role.READING || this == VORTEX_VOLUME_RATE;
    }

    /** Whether it gives a liquid as a rate, and not in proportion to the gas. */
    public boolean isLiquidRate() {
        return role().isAmount() && (dimension() == MASS_RATE || dimension() == VOLUME_RATE || dimension() == VELOCITY);
    }

    /** Whether it says which method runs, or how. */
    public boolean isModelChoice() {
        return role() == Role.METHOD || role() == Role.MODEL;
    }

    public Role role() {
        return declared.role;
    }

    public Role.Group group() {
        return declared.role.group();
    }

    public Slider slider() {
        return declared.slider;
    }

    /** Of two alternatives in one table, the column of the lower rank is used. */
    public int rank() {
        return declared.rank;
    }

    /** What a form calls it. */
    public String label() {
        if (role() == Role.COMPONENT && !key.matches("[a-z]{3,}(-[a-z]+)*")) {
            return key;
        }
        return declared.label.isEmpty()
                ? Character.toUpperCase(key.charAt(0)) + key.substring(1).replaceAll("[_.-]", " ")
                : declared.label;
    }

    /** A value well inside its limits, to stand in for one that is missing or is 0. */
    public double middling() {
        return declared.min > 0 ? Math.sqrt(declared.min * declared.max) : declared.max / 1000;
    }

    @Override
    public Dimension dimension() {
        return declared.dimension;
    }

    public boolean isNumeric() {
        return declared.max > declared.min;
    }

    /** The names that it may take in place of a number. */
    public List<String> words() {
        return role() == Role.MODEL ? LawCatalogue.names().getOrDefault(key, declared.words) : declared.words;
    }

    @Override
    public String usualUnit() {
        return declared.usualUnit;
    }

    /** Its usual unit, and the others that a list offers for it. */
    public List<String> offeredUnits() {
        return Stream.concat(Stream.of(usualUnit()), dimension().offered().stream())
                .distinct()
                .filter(name -> dimension().unit(name).filter(this::takes).isPresent())
                .toList();
    }

    /** What to try in place of 0. */
    public double typical() {
        return slider().relative() ? middling() : slider().to() / 4;
    }

    public double nearestAllowed(double value) {
        return Math.max(declared.min, Math.min(declared.max, value));
    }

    public boolean allows(double value) {
        return value >= declared.min && value <= declared.max;
    }

    /** Whether a unit of its dimension makes sense for it. */
    public boolean takes(Unit unit) {
        return switch (unit.basis()) {
            case GAUGE -> role() == Role.LINE_PRESSURE;
            case API -> declared.takesApi;
            default -> true;
        };
    }

    /** The error for a number in a unit that is outside its limits. */
    InvalidInputException outside(double number, Unit unit, String hint) {
        String si = dimension().si();
        double low = Math.min(unit.fromSi(declared.min), unit.fromSi(declared.max));
        String high = brief(Math.max(unit.fromSi(declared.min), unit.fromSi(declared.max)), unit.name());
        boolean open = declared.min == 0 && declared.max >= 100;
        return Problem.about(this, "{} = {}", this, brief(number, unit.name()))
                .measured(
                        Amount.of(key, unit.toSi(number), si),
                        Optional.of(Limits.of(key, declared.min, declared.max, si)))
                .remedy(
                        "it must be {}{}{}",
                        open ? "0 or more, and at most " : "from " + brief(low) + " to ",
                        high,
                        hint)
                .invalid();
    }

    @Override
    public int compareTo(Quantity other) {
        return place != other.place ? Integer.compare(place, other.place) : key.compareTo(other.key);
    }

    @Override
    public String toString() {
        return key;
    }

    private static List<Quantity> having(Role... roles) {
        return FIXED.stream()
                .filter(quantity -> List.of(roles).contains(quantity.role()))
                .toList();
    }
}
