package org.wetgas.app.vocabulary;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.wetgas.internal.Names;

/** What a quantity measures, and the units that it may be given in. */
public enum Dimension {
    NUMBER("", "no unit", ""),
    FRACTION("", "0 to 1, or %", ""),
    MOLE_FRACTION("", "0 to 1, %, mol% or ppm, or for a component wt%", ""),
    MOLAR_MASS("kg/mol", "g/mol, kg/kmol, lb/lbmol", ""),
    LENGTH("m", "m, cm, mm, um, in, ft", "ft", "mm", "m", "in", "ft", "um"),
    ANGLE("deg", "deg, rad", ""),
    LINE_PRESSURE(
            "Pa", "bara, barg, psia, psig, Pa, kPa, MPa, kPag, MPag", "psia", "barg", "psia", "psig", "kPa", "MPa"),
    PRESSURE_DIFFERENCE(
            "Pa", "Pa, kPa, MPa, mbar, bar, psi, inH2O, mmH2O", "inH2O", "mbar", "Pa", "bar", "inH2O", "psi"),
    GRADIENT("Pa/m", "Pa/m, kPa/m, mbar/m, psi/ft", "psi/ft"),
    TEMPERATURE("K", "K, degC, degF, degR", "degF", "degF", "K"),
    DENSITY("kg/m3", "kg/m3, g/cm3, kg/l, lb/ft3", "lb/ft3", "lb/ft3"),
    STANDARD_DENSITY("kg/m3", "kg/Sm3, kg/Nm3, lb/scf", "lb/scf"),
    VISCOSITY("Pa s", "Pa s, mPa s, uPa s, cP", "", "Pa s"),
    SURFACE_TENSION("N/m", "N/m, mN/m, dyn/cm", "dyn/cm", "N/m"),
    VELOCITY("m/s", "m/s, ft/s", "ft/s", "ft/s"),
    MASS_RATE("kg/s", "kg, g, t or lb per s, min, h or d", "lb/h", "kg/h", "t/d", "lb/h"),
    /** Of a liquid, which may be at base conditions. */
    VOLUME_RATE("m3/s", "m3, l, ft3, bbl or gal per s, min, h or d", "bbl/d", "m3/d", "bbl/d", "Sm3/d", "stb/d"),
    ACTUAL_GAS_RATE("m3/s", "m3, l, ft3, bbl or gal per s, min, h or d", "ft3/h", "m3/d", "ft3/h"),
    STANDARD_RATE(
            "Sm3/s", "Sm3, kSm3, MSm3, Nm3, scf, Mscf or MMscf per s, min, h or d", "MMscf/d", "MSm3/d", "MMscf/d"),
    MASS("kg", "kg, g, t, lb", "lb"),
    VOLUME("m3", "m3, l, ft3, bbl, gal", "bbl"),
    STANDARD_VOLUME("Sm3", "Sm3, kSm3, MSm3, Nm3, scf, Mscf, MMscf", "MMscf"),
    YIELD("m3/Sm3", "bbl/MMscf, m3/MSm3, m3/kSm3, l/kSm3", "bbl/MMscf", "bbl/MMscf"),
    CALORIFIC_VALUE("J/Sm3", "MJ/Sm3, MJ/Nm3, kWh/Sm3, kcal/Sm3, Btu/scf", "Btu/scf", "Btu/scf", "kWh/Sm3"),
    SPECIFIC_ENERGY("J/kg", "J/kg, MJ/kg, kWh/kg, Btu/lb", "Btu/lb"),
    ENERGY("J", "J, MJ, GJ, TJ, kWh, MWh, GWh, Btu, MMBtu, therm, Dth", "MMBtu"),
    ENERGY_RATE("W", "W, kW, MW, or MJ, GJ, TJ, MWh or MMBtu per s, min, h or d", "MMBtu/d"),
    DURATION("s", "s, min, h, d", ""),
    EXPANSION("1/K", "1/K, 1/degC, 1/degF", "1/degF");

    /** Kept, since a log may have a bad unit in every row. */
    private static final Map<Dimension, List<String>> USUAL_UNITS = new ConcurrentHashMap<>();

    private final String si;
    private final String choices;
    private final String field;
    private final List<String> offered;

    Dimension(String si, String choices, String field, String... offered) {
        this.si = si;
        this.choices = choices;
        this.field = field;
        this.offered = List.of(offered);
    }

    /** The units that a form offers beside an input's usual one. Any other can be typed in the case. */
    public List<String> offered() {
        return offered;
    }

    /** The unit that a set has in place of this one. */
    String in(String set, String usual) {
        return switch (set) {
            case "si" -> si;
            case "metric" ->
                this == PRESSURE_DIFFERENCE ? "mbar" : this == GRADIENT ? "mbar/m" : this == MASS_RATE ? "kg/h" : usual;
            case "field" ->
                usual.equals("mm")
                        ? "in"
                        : field.isEmpty() || usual.equals("um") || usual.equals("mil") ? usual : field;
            default -> usual;
        };
    }

    /** The unit of a bare number; empty for a pure number. */
    public String si() {
        return si;
    }

    /** The usual units, for a message. */
    public String choices() {
        return choices;
    }

    /** What to write in place of a unit that does not fit. A misspelt one gets the nearest of the usual units. */
    String advice(String typed) {
        return Names.nearest(typed, USUAL_UNITS.computeIfAbsent(this, Dimension::usualUnits))
                        .filter(near -> !isUnit(typed))
                        .map(near -> "did you mean " + near + "? Otherwise ")
                        .orElse("")
                + "use " + choices;
    }

    /** The units that its choices spell, each alone or as one per another. The shortest are too like each other to suggest. */
    private List<String> usualUnits() {
        List<String> words = List.of(choices.split("[,;]? "));
        return words.stream()
                .flatMap(first -> Stream.concat(Stream.of(first), words.stream().map(second -> first + "/" + second)))
                .filter(each -> each.length() > 2 && unit(each).isPresent())
                .toList();
    }

    public Optional<Unit> unit(String text) {
        return Optional.ofNullable(UnitTable.find(this, text)).map(unit -> unit.named(text));
    }

    /** Whether any dimension knows this unit. */
    public static boolean isUnit(String text) {
        return Arrays.stream(values())
                .anyMatch(dimension -> dimension.unit(text).isPresent());
    }

    /** Whether this is a unit such as wt% or ppmw. */
    public static boolean isShareOfMass(String text) {
        return MOLE_FRACTION.unit(text).filter(Unit::isByMass).isPresent();
    }

    /** Whether two spellings are one unit, as degC and °C are, in every dimension that knows both. */
    public static boolean areAlike(String one, String other) {
        List<Boolean> same = Arrays.stream(values())
                .flatMap(dimension ->
                        dimension
                                .unit(one)
                                .flatMap(first -> dimension.unit(other).map(first::isLike))
                                .stream())
                .toList();
        return !same.isEmpty() && !same.contains(false);
    }
}
