package org.wetgas.app.vocabulary;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wetgas.internal.Constants;
import org.wetgas.internal.Names;

/** The units of each dimension, by a spelling without case, spaces or punctuation. */
final class UnitTable {
    private static final double FOOT = 0.3048;
    private static final double CUBIC_FOOT = FOOT * FOOT * FOOT;
    private static final double POUND = 0.45359237;
    private static final double PSI = POUND * 9.80665 / (0.0254 * 0.0254);
    private static final double GALLON = 3.785411784e-3;

    /** A standard cubic foot (60 °F, 1 atm) in standard cubic metres (15 °C, 1 atm). */
    private static final double SCF = CUBIC_FOOT * 288.15 / (519.67 / 1.8);

    private static final Map<Dimension, Map<String, Unit>> UNITS = new EnumMap<>(Dimension.class);

    static {
        add(Dimension.NUMBER, 1, "- 1 none kg/kg");
        add(Dimension.FRACTION, 1, "- 1 none fraction frac");
        add(Dimension.FRACTION, 0.01, "% percent pct vol%");
        add(Dimension.LENGTH, 1, "m");
        add(Dimension.LENGTH, 0.01, "cm");
        add(Dimension.LENGTH, 1e-3, "mm");
        add(Dimension.LENGTH, 1e-6, "um micron");
        add(Dimension.LENGTH, 1e-9, "nm");
        add(Dimension.LENGTH, 0.0254, "in inch inches \"");
        add(Dimension.LENGTH, FOOT, "ft");
        add(Dimension.ANGLE, 1, "deg degree degrees");
        add(Dimension.ANGLE, 180 / Math.PI, "rad");
        pressure("pa", 1, true);
        pressure("hpa", 100, true);
        pressure("kpa", 1e3, true);
        pressure("mpa", 1e6, true);
        pressure("mbar", 100, false);
        pressure("bar", 1e5, false);
        pressure("psi", PSI, false);
        add(Dimension.LINE_PRESSURE, Constants.ATMOSPHERE, "atm");
        add(Dimension.PRESSURE_DIFFERENCE, 249.08891, "inh2o inwc inh2o4degc");
        add(Dimension.PRESSURE_DIFFERENCE, 248.84, "inh2o60degf inh2o60f");
        add(Dimension.PRESSURE_DIFFERENCE, 248.641, "inh2o68degf inh2o68f");
        add(Dimension.PRESSURE_DIFFERENCE, 9.80665, "mmh2o mmwc");
        add(Dimension.TEMPERATURE, 1, "k kelvin degk");
        add(Dimension.TEMPERATURE, new Unit(1, 273.15), "c degc celsius");
        add(Dimension.TEMPERATURE, new Unit(1 / 1.8, 459.67 / 1.8), "f degf fahrenheit");
        add(Dimension.TEMPERATURE, 1 / 1.8, "r degr");
        add(Dimension.DENSITY, 1, "kg/m3 kgm-3 g/l kg/sm3");
        add(Dimension.DENSITY, 1000, "g/cm3 g/cc g/ml kg/l kg/dm3 t/m3");
        add(Dimension.DENSITY, POUND / CUBIC_FOOT, "lb/ft3 lbm/ft3");
        add(Dimension.VISCOSITY, 1, "pas ns/m2 kg/m/s kg/ms");
        add(Dimension.VISCOSITY, 1e-3, "mpas cp");
        add(Dimension.VISCOSITY, 1e-6, "upas");
        add(Dimension.SURFACE_TENSION, 1, "n/m");
        add(Dimension.SURFACE_TENSION, 1e-3, "mn/m dyn/cm dyne/cm");
        add(Dimension.VELOCITY, 1, "m/s");
        add(Dimension.VELOCITY, FOOT, "ft/s");
        rate(Dimension.MASS_RATE, 1, "kg");
        rate(Dimension.MASS_RATE, 1e-3, "g");
        rate(Dimension.MASS_RATE, 1e3, "t tonne");
        rate(Dimension.MASS_RATE, POUND, "lb lbm");
        rate(Dimension.VOLUME_RATE, 1, "m3 am3");
        rate(Dimension.VOLUME_RATE, 1e-3, "l");
        rate(Dimension.VOLUME_RATE, CUBIC_FOOT, "ft3 acf");
        rate(Dimension.VOLUME_RATE, 42 * GALLON, "bbl");
        rate(Dimension.VOLUME_RATE, GALLON, "gal");
        add(Dimension.VOLUME_RATE, 42 * GALLON / 86_400, "bpd");
        add(Dimension.VOLUME_RATE, GALLON / 60, "gpm");
        add(Dimension.VOLUME_RATE, CUBIC_FOOT / 60, "acfm");
        rate(Dimension.STANDARD_RATE, 1, "sm3");
        rate(Dimension.STANDARD_RATE, 1e3, "ksm3");
        rate(Dimension.STANDARD_RATE, 1e6, "msm3");
        rate(Dimension.STANDARD_RATE, 288.15 / 273.15, "nm3");
        rate(Dimension.STANDARD_RATE, SCF, "scf");
        rate(Dimension.STANDARD_RATE, 1e3 * SCF, "mscf");
        rate(Dimension.STANDARD_RATE, 1e6 * SCF, "mmscf");
        add(Dimension.STANDARD_RATE, 1e3 * SCF / 86_400, "mscfd");
        add(Dimension.STANDARD_RATE, 1e6 * SCF / 86_400, "mmscfd");
    }

    private UnitTable() {}

    static @Nullable Unit find(Dimension dimension, String text) {
        // Case is ignored, so a millipascal would pass for a megapascal.
        return text.equals("mPa")
                ? null
                : UNITS.getOrDefault(dimension, Map.of()).get(spelling(text));
    }

    private static String spelling(String text) {
        StringBuilder plain = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case 'µ', 'μ' -> plain.append('u');
                case '²', '₂' -> plain.append('2');
                case '³' -> plain.append('3');
                case '°', 'º' -> plain.append("deg");
                case '℃' -> plain.append("degc");
                case '.', '·', '⋅', '*', '^', '_', '@', '(', ')', '[', ']' -> {}
                default -> plain.append(Names.isBlank(c) ? "" : String.valueOf(Character.toLowerCase(c)));
            }
        }
        return plain.toString();
    }

    private static void pressure(String name, double scale, boolean absoluteWhenBare) {
        add(Dimension.PRESSURE_DIFFERENCE, scale, name + " " + name + "d");
        add(Dimension.LINE_PRESSURE, scale, name + "a " + name + "abs" + (absoluteWhenBare ? " " + name : ""));
        add(Dimension.LINE_PRESSURE, new Unit(scale, Constants.ATMOSPHERE), name + "g");
    }

    private static void rate(Dimension dimension, double amount, String names) {
        for (String name : names.split(" ", -1)) {
            add(dimension, amount, name + "/s " + name + "/sec");
            add(dimension, amount / 60, name + "/min");
            add(dimension, amount / 3600, name + "/h " + name + "/hr");
            add(dimension, amount / 86_400, name + "/d " + name + "/day");
        }
    }

    private static void add(Dimension dimension, double scale, String names) {
        add(dimension, new Unit(scale, 0), names);
    }

    private static void add(Dimension dimension, Unit unit, String names) {
        UNITS.putIfAbsent(dimension, new HashMap<>());
        for (String name : names.split(" ", -1)) {
            requireNonNull(UNITS.get(dimension)).put(name, unit);
        }
    }
}
