package org.wetgas.app.vocabulary;

import static java.util.Objects.requireNonNull;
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

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.wetgas.InvalidInputException;
import org.wetgas.fluid.Composition;
import org.wetgas.internal.Amount;
import org.wetgas.internal.Limits;
import org.wetgas.internal.Names;
import org.wetgas.internal.Problem;
import org.wetgas.internal.Substance;
import org.wetgas.model.FlowModel;

/**
 * The vocabulary: every input, under the one name that it has as a TOML key, a column, an argument and a JSON key. A
 * number has limits wide enough for any real meter, and a usual unit that is shown and suggested. Each declares its
 * {@link Role}. Their order is only that in which they are shown.
 */
public enum Quantity implements Measure {
    METER(Role.METER.oneOf("venturi", "orifice", "cone", "vortex")),
    PIPE_DIAMETER(Role.METER.of(LENGTH, 1e-3, 3, "mm").label("Pipe bore").steady()),
    BETA(Role.BORE.of(0.05, 0.99).label("Beta, d/D").slider(0.3, 0.8)),
    THROAT_DIAMETER(Role.BORE.of(LENGTH, 1e-4, 3, "mm").steady()),
    CONE_DIAMETER(Role.BORE.of(LENGTH, 1e-4, 3, "mm").steady()),
    INCLINATION(Role.METER.of(ANGLE, -90, 90, "deg").slider(-90, 90)),
    CONVERGENT_ANGLE(Role.SHAPE.of(ANGLE, 2, 90, "deg").slider(10, 40)),
    UPSTREAM_TAP_DISTANCE(Role.SHAPE.of(LENGTH, 0, 10, "mm")),
    THROAT_TAP_DISTANCE(Role.SHAPE.of(LENGTH, 0, 10, "mm")),
    THROAT_LENGTH(Role.METER.of(LENGTH, 0, 30, "mm")),
    DIVERGENT_ANGLE(Role.METER.of(ANGLE, 2, 90, "deg").slider(5, 20)),
    DOWNSTREAM_TAP_DISTANCE(Role.METER.of(LENGTH, 0, 100, "mm")),
    ROUGHNESS(Role.SHAPE.of(LENGTH, 0, 0.02, "um").slider(0, 2e-4)),
    STRAIGHT_RUN(Role.SHAPE.of(LENGTH, 0, 1e6, "m")),
    VENTURI_FINISH(Role.METER.oneOf("machined", "as-cast", "rough-welded")),
    TAPS(Role.METER.oneOf("flange", "corner", "d-d/2")),
    BLUFF_BODY_RATIO(Role.METER.of(0.05, 0.6)),
    DISCHARGE_COEFFICIENT(Role.METER.of(0.1, 1.5).slider(0.55, 1.05)),
    IMPULSE_LINE_DENSITY(Role.SHAPE.of(DENSITY, 0, 15_000, "kg/m3").steady()),

    BORE_TEMPERATURE(Role.METER.of(Dimension.TEMPERATURE, 150, 1000, "degC").steady()),
    THROAT_EXPANSION(Role.METER.of(EXPANSION, 0, 2e-4, "1/K")),
    PIPE_EXPANSION(Role.METER.of(EXPANSION, 0, 2e-4, "1/K")),
    DP_CUTOFF(Role.METER.of(PRESSURE_DIFFERENCE, 0, 2e8, "kPa").label("Δp cut-off")),
    DP_SPAN(Role.METER.of(PRESSURE_DIFFERENCE, 1, 2e8, "kPa").label("Δp span")),
    DP_HIGH_SPAN(Role.METER.of(PRESSURE_DIFFERENCE, 1, 2e8, "kPa")),

    ATMOSPHERIC_PRESSURE(Role.SITE.of(LINE_PRESSURE, 4e4, 1.2e5, "bara").steady()),
    BASE_PRESSURE(Role.SITE.of(LINE_PRESSURE, 8e4, 1.2e5, "bara").steady()),
    BASE_TEMPERATURE(Role.SITE.of(Dimension.TEMPERATURE, 260, 320, "degC").steady()),

    PRESSURE(Role.LINE_PRESSURE.of(LINE_PRESSURE, 1e4, 2e8, "bara")),
    DOWNSTREAM_PRESSURE(Role.LINE_PRESSURE.of(LINE_PRESSURE, 1e4, 2e8, "bara").rank(1)),
    TEMPERATURE(Role.GAS.of(Dimension.TEMPERATURE, 150, 1000, "degC").slider(273.15, 423.15)),
    GAS(Role.GAS_KIND.oneOf("air", "nitrogen", "natural-gas")),
    GAS_GRAVITY(Role.GAS_KIND.of(0.55, 1.2).slider(0.55, 1.2)),
    COMPRESSIBILITY(Role.GAS.of(0.1, 3).slider(0.6, 1.2)),
    GAS_DENSITY(Role.GAS.of(DENSITY, 0.005, 2000, "kg/m3")),
    GAS_STANDARD_DENSITY(Role.GAS.of(STANDARD_DENSITY, 0.05, 10, "kg/m3").steady()),
    GAS_VISCOSITY(Role.GAS.of(Dimension.VISCOSITY, 1e-7, 1e-3, "cP")),
    ISENTROPIC_EXPONENT(Role.GAS.of(1, 10).slider(1, 2)),
    GROSS_CALORIFIC_VALUE(
            Role.ENERGY.of(Dimension.CALORIFIC_VALUE, 1e5, 3e8, "MJ/Sm3").steady()),
    COMBUSTION_TEMPERATURE(
            Role.ENERGY.of(Dimension.TEMPERATURE, 150, 1000, "degC").slider(273.15, 298.15)),

    COMPOSITION_OF(Role.GAS.oneOf("gas", "well-stream")),
    COMPOSITION_BASIS(Role.GAS.oneOf("mole", "mass")),
    BLANK_COMPONENTS(Role.GAS.oneOf("error", "zero")),
    /** Any three shares. The words are those in common use. */
    C6_PLUS_SPLIT(Role.GAS.oneOf(C6Split.USUAL, "47/35/17", "50/25/25", "50/50/0")),
    EQUATION_OF_STATE(Role.GAS.oneOf("gerg-2008", "aga8-detail")),
    C7_PLUS_MOLAR_MASS(Role.GAS.of(Dimension.MOLAR_MASS, 0.095, 0.4, "g/mol").steady()),
    C7_PLUS_DENSITY(Role.GAS.of(DENSITY, 650, 1000, "kg/m3").steady().api()),
    METHANE(component()),
    NITROGEN(component()),
    CARBON_DIOXIDE(component()),
    ETHANE(component()),
    PROPANE(component()),
    ISOBUTANE(component()),
    N_BUTANE(component()),
    ISOPENTANE(component()),
    N_PENTANE(component()),
    N_HEXANE(component()),
    N_HEPTANE(component()),
    N_OCTANE(component()),
    N_NONANE(component()),
    N_DECANE(component()),
    HYDROGEN(component()),
    OXYGEN(component()),
    CARBON_MONOXIDE(component()),
    WATER(component()),
    HYDROGEN_SULFIDE(component()),
    HELIUM(component()),
    ARGON(component()),
    C6_PLUS(component()),
    C7_PLUS(component()),
    NEOPENTANE(component()),
    METHYLPENTANE_2(component().named("2-methylpentane")),
    METHYLPENTANE_3(component().named("3-methylpentane")),
    DIMETHYLBUTANE_2_2(component().named("2-2-dimethylbutane")),
    DIMETHYLBUTANE_2_3(component().named("2-3-dimethylbutane")),
    ETHYLENE(component()),
    PROPYLENE(component()),
    BUTENE_1(component().named("1-butene")),
    CIS_2_BUTENE(component()),
    TRANS_2_BUTENE(component()),
    ISOBUTYLENE(component()),
    PENTENE_1(component().named("1-pentene")),
    PROPADIENE(component()),
    BUTADIENE_1_2(component().named("1-2-butadiene")),
    BUTADIENE_1_3(component().named("1-3-butadiene")),
    ACETYLENE(component()),
    CYCLOPENTANE(component()),
    METHYLCYCLOPENTANE(component()),
    ETHYLCYCLOPENTANE(component()),
    CYCLOHEXANE(component()),
    METHYLCYCLOHEXANE(component()),
    ETHYLCYCLOHEXANE(component()),
    BENZENE(component()),
    TOLUENE(component()),
    ETHYLBENZENE(component()),
    O_XYLENE(component()),
    METHANOL(component()),
    METHANETHIOL(component()),
    AMMONIA(component()),
    HYDROGEN_CYANIDE(component()),
    CARBONYL_SULFIDE(component()),
    CARBON_DISULFIDE(component()),
    NEON(component()),
    SULFUR_DIOXIDE(component()),
    N_UNDECANE(component()),
    N_DODECANE(component()),
    N_TRIDECANE(component()),
    N_TETRADECANE(component()),
    N_PENTADECANE(component()),

    LIQUID(Role.LIQUID_DETAIL.oneOf("hydrocarbon", "water", "steam-water")),
    LIQUID_DENSITY(Role.MIXTURE_OR_ONE.of(DENSITY, 2, 20_000, "kg/m3").steady().api()),
    LIQUID_VISCOSITY(Role.LIQUID_DETAIL.of(Dimension.VISCOSITY, 1e-6, 100, "cP")),
    SURFACE_TENSION(Role.LIQUID_DETAIL.of(Dimension.SURFACE_TENSION, 1e-5, 0.6, "mN/m")),
    WLR(Role.MIXTURE_OR_ONE.of(FRACTION, 0, 1, "%").label("Water-liquid ratio").slider(0, 1)),
    OIL_DENSITY(Role.LIQUID.of(DENSITY, 2, 20_000, "kg/m3").steady().api()),
    OIL_VISCOSITY(Role.LIQUID_DETAIL.of(Dimension.VISCOSITY, 1e-6, 100, "cP")),
    OIL_SURFACE_TENSION(Role.LIQUID_DETAIL.of(Dimension.SURFACE_TENSION, 1e-5, 0.6, "mN/m")),
    WATER_DENSITY(Role.LIQUID.of(DENSITY, 2, 20_000, "kg/m3").steady()),
    WATER_VISCOSITY(Role.LIQUID_DETAIL.of(Dimension.VISCOSITY, 1e-6, 0.1, "cP")),
    WATER_SURFACE_TENSION(Role.LIQUID_DETAIL.of(Dimension.SURFACE_TENSION, 1e-5, 0.6, "mN/m")),
    SALINITY(Role.LIQUID.of(FRACTION, 0, 0.26, "%").slider(0, 0.26)),
    MEG_FRACTION(Role.LIQUID.of(FRACTION, 0, 1, "%").label("MEG fraction").slider(0, 0.6)),
    OIL_STANDARD_DENSITY(Role.LIQUID.of(DENSITY, 300, 2000, "kg/m3").steady().api()),
    WATER_STANDARD_DENSITY(Role.LIQUID.of(DENSITY, 300, 2000, "kg/m3").steady()),

    GAS_MASS_RATE(Role.GAS_RATE.of(MASS_RATE, 0, 1e6, "kg/s")),
    GAS_VOLUME_RATE(Role.GAS_RATE.of(ACTUAL_GAS_RATE, 0, 1e4, "m3/h")),
    GAS_STANDARD_RATE(Role.GAS_RATE.of(STANDARD_RATE, 0, 1e4, "Sm3/d")),
    GAS_SUPERFICIAL_VELOCITY(Role.GAS_RATE.of(VELOCITY, 0, 2000, "m/s")),
    GAS_FROUDE(Role.GAS_RATE.of(0, 1000).label("Gas Froude number").slider(0.3, 6)),

    LIQUID_MASS_RATE(Role.LIQUID_AMOUNT.of(MASS_RATE, 0, 1e6, "kg/s").toNone()),
    LIQUID_VOLUME_RATE(Role.LIQUID_AMOUNT.of(VOLUME_RATE, 0, 100, "m3/h").toNone()),
    LIQUID_SUPERFICIAL_VELOCITY(Role.LIQUID_AMOUNT.of(VELOCITY, 0, 100, "m/s").toNone()),
    GVF(Role.LIQUID_AMOUNT.of(FRACTION, 0.001, 1, "%").label("GVF").slider(0.9, 1)),
    QUALITY(Role.LIQUID_AMOUNT.of(FRACTION, 1e-6, 1, "%").slider(0.3, 1)),
    LOCKHART_MARTINELLI(
            Role.LIQUID_AMOUNT.of(0, 1000).label("Lockhart-Martinelli X").slider(0, 0.35)),
    LIQUID_GAS_MASS_RATIO(Role.LIQUID_AMOUNT.of(0, 1e6).toNone()),
    PRESSURE_LOSS(Role.SECOND_READING.of(PRESSURE_DIFFERENCE, 0, 2e8, "kPa")),
    VORTEX_VOLUME_RATE(Role.SECOND_READING.of(ACTUAL_GAS_RATE, 0, 1e4, "m3/h")),

    OIL_VOLUME_RATE(Role.OIL_AMOUNT.of(VOLUME_RATE, 0, 100, "m3/h").toNone().rank(1)),
    OIL_MASS_RATE(Role.OIL_AMOUNT.of(MASS_RATE, 0, 1e6, "kg/s").toNone().rank(2)),
    CGR(Role.OIL_AMOUNT.of(YIELD, 0, 0.1, "m3/MSm3").label("CGR").toNone().rank(3)),
    WATER_VOLUME_RATE(Role.WATER_AMOUNT.of(VOLUME_RATE, 0, 100, "m3/h").toNone().rank(1)),
    WATER_MASS_RATE(Role.WATER_AMOUNT.of(MASS_RATE, 0, 1e6, "kg/s").toNone().rank(2)),
    WGR(Role.WATER_AMOUNT.of(YIELD, 0, 0.1, "m3/MSm3").label("WGR").toNone().rank(3)),
    DP(Role.READING.of(PRESSURE_DIFFERENCE, -2e8, 2e8, "kPa").label("Differential pressure")),
    DP_HIGH_RANGE(Role.BESIDE_READING.of(PRESSURE_DIFFERENCE, -2e8, 2e8, "kPa")),
    FLOW_TIME(Role.TIME.of(DURATION, 0, 3.2e7, "h")),
    REFERENCE_GAS_MASS_RATE(Role.BESIDE_READING.of(MASS_RATE, 0, 1e6, "kg/s")),

    /** Any word: which methods exist is not this package's business. */
    METHOD(Role.METHOD.oneOf()),
    SOLVER(Role.MODEL.oneOf("fast", "reference")),
    HYDROSTATIC(Role.MODEL.oneOf("none", "mwinyi", "model")),
    LOSS(Role.MODEL.oneOf("iso-11583", "model")),
    INVERSION(Role.MODEL.of(FRACTION, 0, 1, "%")),
    INVERSION_WIDTH(Role.MODEL.of(FRACTION, 0, 1, "%")),
    VISCOSITY(Role.MODEL.oneOf()),
    ENTRAINMENT(Role.MODEL.of(FRACTION, 0, 1, "%")),
    DROPLET_SIZE(Role.MODEL.of(LENGTH, 1e-9, 0.05, "um")),
    GAS_FRICTION(Role.MODEL.oneOf()),
    INTERFACIAL_SHEAR(Role.MODEL.oneOf()),
    FILM_FRICTION(Role.MODEL.oneOf()),
    DRAG(Role.MODEL.oneOf()),
    ATOMISATION(Role.MODEL.oneOf()),
    CRITICAL_WEBER(Role.MODEL.of(0, 1e6)),
    WETTING(Role.MODEL.oneOf()),
    IMPACTION(Role.MODEL.oneOf()),
    FLOODING(Role.MODEL.oneOf()),
    HEAT_EXCHANGE(Role.MODEL.oneOf()),
    SEPARATION(Role.MODEL.of(FRACTION, 0, 1, "%").toNone()),
    CLUSTER_RATIO(Role.MODEL.of(0, 0.1).toNone()),
    FILM_TEARING(Role.MODEL.of(0, 2)),
    TEARING_WEBER(Role.MODEL.of(0, 1e9)),
    STALL_LOAD(Role.MODEL.of(1e-9, 1e6)),
    DROPLET_BORE_RATIO(Role.MODEL.of(1e-9, 0.1)),
    CONVERGENT_WAVE_DRAG(Role.MODEL.of(0, 1000)),
    STRIPPING_LIMIT(Role.MODEL.of(FRACTION, 1e-6, 1, "")),

    SETTLING_FROUDE(Role.MODEL.of(0, 100)),
    SPREADING_FROUDE(Role.MODEL.of(0, 100)),
    RIPPLE_DRAG(Role.MODEL.of(0, 1000)),
    CONE_LOSS(Role.MODEL.of(0, 100)),
    STALL_ONSET(Role.MODEL.of(1e-6, 1e6)),
    FILM_SURFACE_SPEED(Role.MODEL.of(0, 100)),
    DROPLET_SIZE_COEFFICIENT(Role.MODEL.of(1e-4, 100)),
    RIPPLE_FRICTION(Role.MODEL.of(0, 1000)),
    ATOMISATION_LIMIT(Role.MODEL.of(FRACTION, 1e-6, 1, "")),
    IMPACTION_STOKES(Role.MODEL.of(1e-9, 1e9)),
    STRATIFICATION_FROUDE(Role.MODEL.of(0, 100)),
    LAYER_WETTED_SHARE(Role.MODEL.of(FRACTION, 0.01, 1, ""));

    public static final List<Quantity> ALL = List.of(values());
    public static final List<Quantity> GAS_RATES = having(Role.GAS_RATE);
    public static final List<Quantity> LIQUID_AMOUNTS = having(Role.LIQUID_AMOUNT);

    /** The ways in which a correction by a dp meter can know the liquid. */
    public static final List<Quantity> LIQUID_SOURCES = having(Role.LIQUID_AMOUNT, Role.SECOND_READING);

    public static final List<Quantity> OIL_AMOUNTS = having(Role.OIL_AMOUNT);
    public static final List<Quantity> WATER_AMOUNTS = having(Role.WATER_AMOUNT);
    public static final List<Quantity> PRESSURES = having(Role.LINE_PRESSURE);
    public static final List<Quantity> MODEL_CHOICES = having(Role.METHOD, Role.MODEL);
    public static final List<Quantity> BORES = having(Role.BORE);
    public static final List<Quantity> MIXTURE_OR_ONE = having(Role.MIXTURE_OR_ONE);

    /** In the order of the alphabet, so that their sum is always rounded alike. */
    public static final List<Quantity> COMPONENTS = having(Role.COMPONENT).stream()
            .sorted(Comparator.comparing(Quantity::toString))
            .toList();

    /** The ends of a slider: in SI, or else as multiples of the value. */
    public record Slider(double from, double to, boolean relative) {}

    private static final class Laws {
        static final Map<String, List<String>> NAMES = FlowModel.lawNames();
    }

    private static final Map<String, Quantity> BY_NAME = new HashMap<>();
    private static final Map<Quantity, List<Quantity>> ALTERNATIVES = new HashMap<>();

    static {
        for (Quantity quantity : ALL) {
            BY_NAME.put(Names.squeeze(quantity.key), quantity);
            ALTERNATIVES.put(
                    quantity,
                    quantity.role().hasRivals()
                            ? ALL.stream()
                                    .filter(other -> quantity.role().rivals(other.role()))
                                    .toList()
                            : List.of(quantity));
        }
    }

    private final String key;
    private final Declaration declared;

    Quantity(Declaration declared) {
        String lower = name().toLowerCase(Locale.ROOT);
        this.key = !declared.key.isEmpty()
                ? declared.key
                : declared.role == Role.COMPONENT ? lower.replace('_', '-') : lower;
        this.declared = declared;
        declared.words = Laws.NAMES.getOrDefault(key, declared.words);
    }

    /** A bare number may be per cent. */
    private static Declaration component() {
        return Role.COMPONENT.of(Dimension.MOLE_FRACTION, 0, 103, "mol%");
    }

    /** The quantity of this name, whatever its case, spaces and underscores. */
    public static Optional<Quantity> find(String name) {
        return Optional.ofNullable(BY_NAME.get(Names.squeeze(name)))
                .or(() -> Substance.nameOf(name).map(own -> BY_NAME.get(Names.squeeze(own))));
    }

    /** The quantity of this name, with or without {@code model.} before it; otherwise an error with a suggestion. */
    public static Quantity named(String name) {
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
        if (found.isEmpty()) {
            throw new InvalidInputException(
                    "",
                    "unknown key " + Names.quote(name) + ": "
                            + Names.suggestion(
                                    bare.substring(bare.lastIndexOf('.') + 1),
                                    Stream.of(keys(), LogSettings.KEYS, List.of(LogSettings.JOIN))
                                            .flatMap(List::stream)
                                            .toList(),
                                    "no name is close to it"));
        }
        return found.get();
    }

    /** In the order of the alphabet, so that a tie between two suggestions always ends alike. */
    public static List<String> keys() {
        return ALL.stream().map(Quantity::toString).sorted().toList();
    }

    /** The quantities that settle what this one does, so that a case uses only one of the two; itself included. */
    public List<Quantity> alternatives() {
        return requireNonNull(ALTERNATIVES.get(this));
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
                ? Character.toUpperCase(key.charAt(0)) + key.substring(1).replaceAll("[_-]", " ")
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
        return declared.words;
    }

    @Override
    public String usualUnit() {
        return declared.usualUnit;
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
    public String toString() {
        return key;
    }

    private static List<Quantity> having(Role... roles) {
        return ALL.stream()
                .filter(quantity -> List.of(roles).contains(quantity.role()))
                .toList();
    }
}
