package org.wetgas.app.vocabulary;

import static org.wetgas.internal.Numbers.brief;

import java.util.Optional;
import java.util.regex.Pattern;
import org.wetgas.internal.Constants;
import org.wetgas.internal.Numbers;

/**
 * A unit, as the SI value of x of it: scale x + offset. That is at one atmosphere and the usual base; {@link Site} moves it.
 *
 * @param name as the user spelt it
 */
public record Unit(double scale, double offset, Basis basis, String name) {
    public static final Unit SI = new Unit(1, 0, Basis.NONE, "");

    private static final Pattern OF_RIG = Pattern.compile("(?i)scf[mh]|n[lm][^3].*");

    /** What else a unit's size depends on, or what it says of the amount. */
    public enum Basis {
        NONE,
        GAUGE,
        CUBIC_FEET,
        PER_CUBIC_FOOT,
        NORMAL,
        PER_NORMAL,
        /** A standard litre or cubic centimetre of gas, at the case's base. */
        OF_RIG,
        /** A liquid at base conditions. */
        STOCK_TANK,
        /** A component's share that says that it is of the moles, or of the mass. */
        MOLE,
        MASS,
        /** Degrees API, which are not linear in the density. */
        API
    }

    public Unit named(String text) {
        return new Unit(scale, offset, basis, text);
    }

    /** Whether they are one unit. A plain % or ppm may be of the moles or of the mass. */
    public boolean isLike(Unit other) {
        return scale == other.scale
                && offset == other.offset
                && (basis == other.basis
                        || (basis == Basis.NONE && other.isShare())
                        || (isShare() && other.basis == Basis.NONE));
    }

    public boolean isByMass() {
        return basis == Basis.MASS;
    }

    /** Whether it says what a component is a share of. */
    public boolean isShare() {
        return basis == Basis.MOLE || basis == Basis.MASS;
    }

    public double toSi(double value) {
        if (basis == Basis.API) {
            return Constants.API_WATER * 141.5 / (131.5 + value);
        }
        // Dividing by 1000 is exact where multiplying by 0.001 is not, so "194 mm" is the same number as 0.194.
        double divisor = Math.rint(1 / scale);
        return (scale < 1 && 1 / divisor == scale ? value / divisor : value * scale) + offset;
    }

    public double fromSi(double value) {
        return basis == Basis.API ? Constants.API_WATER * 141.5 / value - 131.5 : (value - offset) / scale;
    }

    /** An SI value in this unit, for people. */
    public String show(double value) {
        return brief(fromSi(value), name);
    }

    /** How it is taken, where people mean different things by it. */
    public Optional<String> caution(Quantity quantity, Site site) {
        if (isAmbiguousMillion()) {
            return Optional.of(quantity + " in " + name
                    + " is read as millions of Sm3: write kSm3 for thousands, or MSm3 to confirm");
        }
        // The makers of a rig's flow meters each have a base of their own.
        if (basis != Basis.OF_RIG
                && !((basis == Basis.CUBIC_FEET || basis == Basis.NORMAL)
                        && OF_RIG.matcher(name).matches())) {
            return Optional.empty();
        }
        String base = basis == Basis.NORMAL
                ? "0 degC and 1.01325 bara"
                : (site.baseTemperature().isPresent()
                                ? brief(site.baseTemperature().getAsDouble() - 273.15, "degC")
                                : basis == Basis.CUBIC_FEET ? "60 degF" : "15 degC")
                        + " and " + Numbers.rounded(site.basePressure() / 1e5, 6) + " bara";
        return Optional.of(quantity + " in " + name + " is read as a volume at " + base
                + (basis == Basis.NORMAL || site.baseTemperature().isPresent()
                        ? ""
                        : ". If the instrument has another base, give base_temperature"));
    }

    /** Whether its M may have been meant as a thousand. */
    boolean isAmbiguousMillion() {
        return name.length() > 3
                && (name.charAt(1) | 0x20) == 's'
                && name.regionMatches(true, 0, "msm", 0, 3)
                && !name.startsWith("MSm");
    }
}
