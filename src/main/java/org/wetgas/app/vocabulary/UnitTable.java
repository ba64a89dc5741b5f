package org.wetgas.app.vocabulary;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wetgas.app.vocabulary.Unit.Basis;
import org.wetgas.internal.Constants;
import org.wetgas.internal.Names;

/** The units of each dimension, by a spelling without case, spaces or punctuation. */
final class UnitTable {
    private static final double FOOT = 0.3048;
    private static final double CUBIC_FOOT = FOOT * FOOT * FOOT;
    private static final double POUND = 0.45359237;
    private static final double PSI = POUND * 9.80665 / (0.0254 * 0.0254);
    private static final double GALLON = 3.785411784e-3;

    /** That of the International Table. */
    private static final double BTU = 1055.05585262;

    /** A standard cubic foot (60 °F, 1 atm) in standard cubic metres (15 °C, 1 atm). */
    private static final double SCF = CUBIC_FOOT * 288.15 / Constants.SIXTY_FAHRENHEIT;

    /** A normal cubic metre (0 °C) in standard ones. */
    private static final double NORMAL = 288.15 / 273.15;

    private static final Map<Dimension, Map<String, Unit>> UNITS = new EnumMap<>(Dimension.class);

    static {
        add(Dimension.NUMBER, 1, "- 1 none kg/kg");
        add(Dimension.FRACTION, 1, "- 1 none fraction frac");
        add(Dimension.FRACTION, 0.01, "% percent pct vol% wt% mass%");
        add(Dimension.FRACTION, 1e-3, "g/kg");
        add(Dimension.FRACTION, 1e-6, "ppm mg/kg");
        add(Dimension.MOLE_FRACTION, 1, "- fraction frac");
        add(Dimension.MOLE_FRACTION, 0.01, "% percent pct");
        add(Dimension.MOLE_FRACTION, 1e-6, "ppm");
        // A chromatograph's per cent by volume is that of ideal gases.
        share(Basis.MOLE, "mol mole molar vol volume v v/v mol/mol");
        share(Basis.MASS, "wt weight mass w w/w m/m");
        add(Dimension.MOLE_FRACTION, 1, Basis.MOLE, "mol/mol kmol/kmol");
        add(Dimension.MOLE_FRACTION, 0.01, Basis.MOLE, "cmol/mol");
        add(Dimension.MOLE_FRACTION, 1e-3, Basis.MOLE, "mmol/mol");
        add(Dimension.MOLE_FRACTION, 1e-6, Basis.MOLE, "umol/mol");
        add(Dimension.MOLE_FRACTION, 1, Basis.MASS, "kg/kg g/g");
        add(Dimension.MOLE_FRACTION, 1e-3, Basis.MASS, "g/kg");
        add(Dimension.MOLE_FRACTION, 1e-6, Basis.MASS, "mg/kg");
        add(Dimension.MOLAR_MASS, 1, "kg/mol");
        add(Dimension.MOLAR_MASS, 1e-3, "g/mol kg/kmol lb/lbmol");
        add(Dimension.LENGTH, 1, "m");
        add(Dimension.LENGTH, 0.01, "cm");
        add(Dimension.LENGTH, 1e-3, "mm");
        add(Dimension.LENGTH, 1e-6, "um micron");
        add(Dimension.LENGTH, 1e-9, "nm");
        add(Dimension.LENGTH, 0.0254, "in inch inches \"");
        add(Dimension.LENGTH, FOOT, "ft");
        add(Dimension.LENGTH, 2.54e-5, "mil thou");
        add(Dimension.ANGLE, 1, "deg degree degrees");
        add(Dimension.ANGLE, 180 / Math.PI, "rad");
        pressure("pa", 1, true);
        pressure("hpa", 100, true);
        pressure("kpa", 1e3, true);
        pressure("mpa", 1e6, true);
        pressure("mbar", 100, false);
        pressure("bar", 1e5, false);
        pressure("psi", PSI, false);
        for (String name : List.of("kgf/cm2", "kg/cm2", "kp/cm2")) {
            pressure(name, 98_066.5, false);
        }
        add(Dimension.LINE_PRESSURE, Constants.ATMOSPHERE, "atm");
        add(Dimension.GRADIENT, 1, "pa/m");
        add(Dimension.GRADIENT, 100, "mbar/m");
        add(Dimension.GRADIENT, 1e3, "kpa/m");
        add(Dimension.GRADIENT, PSI / FOOT, "psi/ft");
        waterColumn(
                1,
                "inh2o inchh2o inchesh2o inofwater inchesofwater inchofwater inwater \"h2o ''h2o inwc \"wc inwg \"wg iwc");
        waterColumn(25.4, "mmh2o mmwc mmwg mmws");
        waterColumn(2.54, "cmh2o cmwc cmwg");
        waterColumn(0.0254, "mh2o mwc mws");
        waterColumn(1.0 / 12, "fth2o");
        // A barometer's, and so absolute.
        pressure("mmhg", 133.322387, true);
        pressure("cmhg", 1333.22387, true);
        pressure("inhg", 3386.389, true);
        pressure("torr", Constants.ATMOSPHERE / 760, true);
        add(Dimension.TEMPERATURE, 1, "k kelvin degk");
        add(Dimension.TEMPERATURE, new Unit(1, 273.15, Basis.NONE, ""), "c degc celsius");
        add(Dimension.TEMPERATURE, new Unit(1 / 1.8, 459.67 / 1.8, Basis.NONE, ""), "f degf fahrenheit");
        add(Dimension.TEMPERATURE, 1 / 1.8, "r degr");
        for (Dimension density : List.of(Dimension.DENSITY, Dimension.STANDARD_DENSITY)) {
            add(density, 1, "kg/m3 kgm-3 g/l");
            add(density, 1, Basis.STOCK_TANK, "kg/sm3 kg/scm");
            add(density, 1000, "g/cm3 g/cc g/ml kg/l kg/dm3 t/m3");
            add(density, POUND / CUBIC_FOOT, "lb/ft3 lbm/ft3 lb/cf");
        }
        add(Dimension.DENSITY, 1, Basis.API, "api degapi");
        add(Dimension.STANDARD_DENSITY, 1 / NORMAL, Basis.PER_NORMAL, "kg/nm3");
        add(Dimension.STANDARD_DENSITY, POUND / SCF, Basis.PER_CUBIC_FOOT, "lb/scf lbm/scf");
        add(Dimension.VISCOSITY, 1, "pas ns/m2 kg/m/s kg/ms");
        add(Dimension.VISCOSITY, 1e-3, "mpas cp");
        add(Dimension.VISCOSITY, 1e-6, "upas");
        add(Dimension.SURFACE_TENSION, 1, "n/m");
        add(Dimension.SURFACE_TENSION, 1e-3, "mn/m dyn/cm dyne/cm");
        add(Dimension.VELOCITY, 1, "m/s");
        add(Dimension.VELOCITY, FOOT, "ft/s");
        mass(1, "kg");
        mass(1e-3, "g");
        mass(1e3, "t tonne tonnes");
        mass(POUND, "lb lbm lbs");
        volume(1, Basis.NONE, "m3 am3");
        volume(1e-3, Basis.NONE, "l lt ltr litre litres liter liters dm3");
        volume(1e-6, Basis.NONE, "ml cm3 cc");
        volume(CUBIC_FOOT, Basis.NONE, "ft3 acf cf cuft");
        volume(42 * GALLON, Basis.NONE, "bbl bbls b");
        volume(GALLON, Basis.NONE, "gal");
        volume(42 * GALLON, Basis.STOCK_TANK, "stb");
        volume(1, Basis.STOCK_TANK, "sm3");

        add(Dimension.VOLUME_RATE, 42 * GALLON / 86_400, Basis.STOCK_TANK, "stbd");
        for (Dimension volumeRate : List.of(Dimension.VOLUME_RATE, Dimension.ACTUAL_GAS_RATE)) {
            add(volumeRate, 42 * GALLON / 86_400, "bpd bopd bwpd bcpd");
            add(volumeRate, GALLON / 60, "gpm");
            add(volumeRate, GALLON / 3600, "gph");
            add(volumeRate, CUBIC_FOOT / 60, "acfm cfm");
            add(volumeRate, CUBIC_FOOT / 3600, "acfh cfh");
            add(volumeRate, 1e-3, "lps");
            add(volumeRate, 1e-3 / 60, "lpm");
            add(volumeRate, 1e-3 / 3600, "lph");
            add(volumeRate, 1e-6 / 60, "ccm");
        }
        standard(1, Basis.NONE, "sm3 scm");
        standard(1e3, Basis.NONE, "ksm3 kscm e3m3 e3sm3 103m3");
        standard(1e6, Basis.NONE, "msm3 mmsm3 mmscm e6m3 e6sm3 106m3");
        standard(NORMAL, Basis.NORMAL, "nm3");
        standard(1e3 * NORMAL, Basis.NORMAL, "knm3");
        standard(SCF, Basis.CUBIC_FEET, "scf");
        standard(1e3 * SCF, Basis.CUBIC_FEET, "mscf mcf kscf");
        standard(1e6 * SCF, Basis.CUBIC_FEET, "mmscf mmcf");
        add(Dimension.STANDARD_RATE, SCF / 60, Basis.CUBIC_FEET, "scfm");
        add(Dimension.STANDARD_RATE, 1e-3 / 60, Basis.OF_RIG, "slpm slm");
        add(Dimension.STANDARD_RATE, 1e-3 / 3600, Basis.OF_RIG, "slph");
        add(Dimension.STANDARD_RATE, 1e-6 / 60, Basis.OF_RIG, "sccm");
        add(Dimension.STANDARD_RATE, 1e-3 * NORMAL / 60, Basis.NORMAL, "nlpm");
        add(Dimension.STANDARD_RATE, 1e-3 * NORMAL / 3600, Basis.NORMAL, "nlph");
        rate(Dimension.STANDARD_RATE, 1e-3, Basis.OF_RIG, "sl");
        rate(Dimension.STANDARD_RATE, 1e-3 * NORMAL, Basis.NORMAL, "nl");
        rate(Dimension.STANDARD_RATE, 1e-6 * NORMAL, Basis.NORMAL, "nml");
        add(Dimension.YIELD, 1, "m3/m3");
        energy(1, "j");
        energy(1e3, "kj");
        energy(1e6, "mj");
        energy(1e9, "gj");
        energy(1e12, "tj");
        energy(4186.8, "kcal");
        energy(3.6e6, "kwh");
        energy(3.6e9, "mwh");
        energy(3.6e12, "gwh");
        energy(BTU, "btu");
        energy(1e5 * BTU, "therm therms");
        energy(1e6 * BTU, "mmbtu dth");
        add(Dimension.ENERGY_RATE, 1, "w");
        add(Dimension.ENERGY_RATE, 1e3, "kw");
        add(Dimension.ENERGY_RATE, 1e6, "mw");
        add(Dimension.ENERGY_RATE, 1e9, "gw");
        add(Dimension.DURATION, 1e-3, "ms");
        add(Dimension.DURATION, 1, "s sec secs second seconds");
        add(Dimension.DURATION, 60, "min mins minute minutes");
        add(Dimension.DURATION, 3600, "h hr hrs hour hours");
        add(Dimension.DURATION, 86_400, "d day days");
        add(Dimension.EXPANSION, 1, "1/k /k k-1 1/degc /degc 1/c /c");
        add(Dimension.EXPANSION, 1e-6, "ppm/k ppm/degc um/m/k um/mk");
        add(Dimension.EXPANSION, 1.8, "1/degf /degf 1/f /f in/in/degf in/indegf");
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
                case '”', '″' -> plain.append('"');
                case '.', '·', '⋅', '*', '^', '_', '@', '(', ')', '[', ']', '（', '）' -> {}
                default ->
                    plain.append(
                            Names.isBlank(c)
                                    ? ""
                                    : Names.plain(String.valueOf(c))
                                            .toLowerCase(Locale.ROOT)
                                            .replace('∕', '/'));
            }
        }
        // A zero is often typed for the O of water.
        return plain.toString().replace("h20", "h2o");
    }

    private static void pressure(String name, double scale, boolean absoluteWhenBare) {
        add(Dimension.PRESSURE_DIFFERENCE, scale, name + " " + name + "d");
        for (String joint : List.of("", "-")) {
            add(
                    Dimension.LINE_PRESSURE,
                    scale,
                    name + joint + "a " + name + joint + "abs" + (absoluteWhenBare ? " " + name : ""));
            add(
                    Dimension.LINE_PRESSURE,
                    new Unit(scale, Constants.ATMOSPHERE, Basis.GAUGE, ""),
                    name + joint + "g " + name + joint + "gauge");
        }
    }

    /** Water at 4 °C, unless 60 or 68 °F is named. */
    private static void waterColumn(double perInch, String names) {
        for (String name : names.split(" ", -1)) {
            for (String at : List.of("", "4c", "4degc", "39f", "392f", "392degf")) {
                add(Dimension.PRESSURE_DIFFERENCE, perInch == 1 ? 249.08891 : 9.80665 * (25.4 / perInch), name + at);
            }
            for (String at : List.of("60f", "60degf")) {
                add(Dimension.PRESSURE_DIFFERENCE, 248.84 / perInch, name + at);
            }
            for (String at : List.of("68f", "68degf", "20c", "20degc")) {
                add(Dimension.PRESSURE_DIFFERENCE, 248.641 / perInch, name + at);
            }
        }
    }

    private static void mass(double amount, String names) {
        add(Dimension.MASS, amount, names);
        rate(Dimension.MASS_RATE, amount, Basis.NONE, names);
    }

    private static void volume(double amount, Basis basis, String names) {
        add(Dimension.VOLUME, amount, basis, names);
        rate(Dimension.VOLUME_RATE, amount, basis, names);
        if (basis != Basis.STOCK_TANK) {
            rate(Dimension.ACTUAL_GAS_RATE, amount, basis, names);
        }
    }

    private static void standard(double amount, Basis basis, String names) {
        add(Dimension.STANDARD_VOLUME, amount, basis, names);
        rate(Dimension.STANDARD_RATE, amount, basis, names);
        Basis per = basis == Basis.NONE ? basis : basis == Basis.NORMAL ? Basis.PER_NORMAL : Basis.PER_CUBIC_FOOT;
        for (String name : names.split(" ", -1)) {
            add(Dimension.STANDARD_RATE, amount / 86_400, basis, name + "d");
            add(Dimension.STANDARD_RATE, amount / 3600, basis, name + "h");
            add(Dimension.YIELD, 1 / amount, per, "m3/" + name + " sm3/" + name);
            add(Dimension.YIELD, 1e-3 / amount, per, "l/" + name);
            add(Dimension.YIELD, 42 * GALLON / amount, per, "bbl/" + name + " stb/" + name);
        }
    }

    private static void share(Basis basis, String names) {
        for (String name : names.split(" ", -1)) {
            for (String joint : List.of("", "-")) {
                add(Dimension.MOLE_FRACTION, 1, basis, name + joint + "frac " + name + joint + "fraction");
                for (String part : List.of("%", "pct", "percent", "ppm")) {
                    add(
                            Dimension.MOLE_FRACTION,
                            part.equals("ppm") ? 1e-6 : 0.01,
                            basis,
                            name + joint + part + " " + part + joint + name + " " + part + "by" + name);
                }
            }
        }
    }

    private static void energy(double amount, String names) {
        add(Dimension.ENERGY, amount, names);
        rate(Dimension.ENERGY_RATE, amount, Basis.NONE, names);
        for (String name : names.split(" ", -1)) {
            add(Dimension.SPECIFIC_ENERGY, amount, name + "/kg");
            add(Dimension.SPECIFIC_ENERGY, amount / POUND, name + "/lb " + name + "/lbm");
            add(Dimension.CALORIFIC_VALUE, amount, name + "/sm3 " + name + "/scm " + name + "/m3");
            add(Dimension.CALORIFIC_VALUE, amount / NORMAL, Basis.PER_NORMAL, name + "/nm3");
            add(
                    Dimension.CALORIFIC_VALUE,
                    amount / SCF,
                    Basis.PER_CUBIC_FOOT,
                    name + "/scf " + name + "/ft3 " + name + "/cf");
            add(Dimension.CALORIFIC_VALUE, amount / (1e3 * SCF), Basis.PER_CUBIC_FOOT, name + "/mscf " + name + "/mcf");
        }
    }

    private static void rate(Dimension dimension, double amount, Basis basis, String names) {
        for (String name : names.split(" ", -1)) {
            add(dimension, amount, basis, name + "/s " + name + "/sec");
            add(dimension, amount / 60, basis, name + "/min");
            add(dimension, amount / 3600, basis, name + "/h " + name + "/hr " + name + "/hour");
            add(dimension, amount / 86_400, basis, name + "/d " + name + "/day");
        }
    }

    private static void add(Dimension dimension, double scale, String names) {
        add(dimension, scale, Basis.NONE, names);
    }

    private static void add(Dimension dimension, double scale, Basis basis, String names) {
        add(dimension, new Unit(scale, 0, basis, ""), names);
    }

    private static void add(Dimension dimension, Unit unit, String names) {
        UNITS.putIfAbsent(dimension, new HashMap<>());
        for (String name : names.split(" ", -1)) {
            requireNonNull(UNITS.get(dimension)).put(name, unit);
        }
    }
}
