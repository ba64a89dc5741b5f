package org.wetgas.app.vocabulary;

import java.util.Arrays;
import java.util.Optional;

/** What a quantity measures, and the units that it may be given in. */
public enum Dimension {
    NUMBER("", "no unit"),
    FRACTION("", "0 to 1, or %"),
    MOLE_FRACTION("", "0 to 1, mol% or ppm"),
    MOLAR_MASS("kg/mol", "g/mol, kg/kmol, lb/lbmol"),
    LENGTH("m", "m, cm, mm, um, in, ft"),
    ANGLE("deg", "deg, rad"),
    LINE_PRESSURE("Pa", "bara, barg, psia, psig, Pa, kPa, MPa, kPag, MPag"),
    PRESSURE_DIFFERENCE("Pa", "Pa, kPa, MPa, mbar, bar, psi, inH2O, mmH2O"),
    GRADIENT("Pa/m", "Pa/m, kPa/m, mbar/m, psi/ft"),
    TEMPERATURE("K", "K, degC, degF, degR"),
    DENSITY("kg/m3", "kg/m3, g/cm3, kg/l, lb/ft3"),
    STANDARD_DENSITY("kg/m3", "kg/Sm3, kg/Nm3, lb/scf"),
    VISCOSITY("Pa s", "Pa s, mPa s, uPa s, cP"),
    SURFACE_TENSION("N/m", "N/m, mN/m, dyn/cm"),
    VELOCITY("m/s", "m/s, ft/s"),
    MASS_RATE("kg/s", "kg, g, t or lb per s, min, h or d"),
    VOLUME_RATE("m3/s", "m3, l, ft3, bbl or gal per s, min, h or d"),
    STANDARD_RATE("Sm3/s", "Sm3, kSm3, MSm3, Nm3, scf, Mscf or MMscf per s, min, h or d"),
    MASS("kg", "kg, g, t, lb"),
    VOLUME("m3", "m3, l, ft3, bbl, gal"),
    STANDARD_VOLUME("Sm3", "Sm3, kSm3, MSm3, Nm3, scf, Mscf, MMscf"),
    YIELD("m3/Sm3", "bbl/MMscf, m3/MSm3, m3/kSm3, l/kSm3"),
    DURATION("s", "s, min, h, d"),
    EXPANSION("1/K", "1/K, 1/degC, 1/degF");

    private final String si;
    private final String choices;

    Dimension(String si, String choices) {
        this.si = si;
        this.choices = choices;
    }

    /** The unit of a bare number; empty for a pure number. */
    public String si() {
        return si;
    }

    /** The usual units, for a message. */
    public String choices() {
        return choices;
    }

    public Optional<Unit> unit(String text) {
        return Optional.ofNullable(UnitTable.find(this, text)).map(unit -> unit.named(text));
    }

    /** Whether any dimension knows this unit. */
    public static boolean isUnit(String text) {
        return Arrays.stream(values())
                .anyMatch(dimension -> dimension.unit(text).isPresent());
    }
}
