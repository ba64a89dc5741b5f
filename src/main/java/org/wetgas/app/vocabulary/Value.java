package org.wetgas.app.vocabulary;

import static org.wetgas.internal.Numbers.brief;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.closure.LawCatalogue;
import org.wetgas.internal.Names;

/**
 * What a user gave for a quantity: a number in SI, or else a word.
 *
 * @param unit that in which the number was given
 */
public record Value(double number, String word, Unit unit) {
    private static final double LEAST = 1e-30;
    private static final Pattern CLOCK = Pattern.compile("(\\d{1,5}):([0-5]\\d)(?::([0-5]\\d))?");

    /** What a laboratory writes for a component that it did not find. Such a value is a word, until it is used. */
    private static final Pattern NOT_FOUND = Pattern.compile(
            "(?i)|[-–—]+|[<≤].*|n[./ ]?[da]\\.?|nil|none|tr\\.?|traces?|bdl|lo[dq]|not (detected|found|analy[sz]ed)");

    /** The word for the empty cell of a component or of a measurement. */
    public static final String BLANK = "blank";

    /** What a workbook's cell reads as if its formula was never calculated. */
    public static final String UNSAVED = "#NO SAVED VALUE";

    public static Value of(double number) {
        return new Value(number, "", Unit.SI);
    }

    public static Value of(String word) {
        return new Value(0, word, Unit.SI);
    }

    public boolean isWord() {
        return !word.isEmpty();
    }

    /** Whether it was given without a unit. */
    public boolean isBare() {
        return unit.name().isEmpty();
    }

    /** A component's share as a fraction, if a bare number is to be multiplied by this. */
    public double share(double bareScale) {
        return isBare() ? number * bareScale : number;
    }

    /** The word, or the number in SI. */
    public Object content() {
        return isWord() ? word : (Object) number;
    }

    /** With all its digits. */
    public String text() {
        return content().toString();
    }

    /** Reads a number with or without a unit, or one of the quantity's words. */
    public static Value parse(Quantity quantity, String text) {
        return parse(quantity, text, null);
    }

    /** The same, where a number without a unit of its own is in {@code given}, if that is not null. */
    public static Value parse(Quantity quantity, String text, @Nullable Unit given) {
        String trimmed = Names.trim(text);
        if (!NumberText.isNumber(trimmed)) {
            // Full-width digits and letters, and a typographic minus, as their plain selves.
            trimmed = Normalizer.normalize(trimmed.replace('º', '°'), Normalizer.Form.NFKC)
                    .replace('−', '-');
        }
        if (quantity.dimension() == Dimension.DURATION && trimmed.contains(":")) {
            Matcher clock = CLOCK.matcher(trimmed);
            if (clock.matches()) {
                return of(3600.0 * Integer.parseInt(clock.group(1))
                        + 60 * Integer.parseInt(clock.group(2))
                        + (clock.group(3) == null ? 0 : Integer.parseInt(clock.group(3))));
            }
        }
        int length = quantity.isNumeric() ? NumberText.length(trimmed) : 0;
        if (length == 0) {
            return word(quantity, trimmed);
        }
        double number = NumberText.parse(trimmed.substring(0, length));
        String suffix = length == trimmed.length() ? "" : Names.trim(trimmed.substring(length));
        if (suffix.startsWith(",")
                || (!suffix.isEmpty() && !Dimension.isUnit(suffix) && NumberText.length(suffix) > 0)) {
            throw refusal(
                    quantity,
                    Names.quote(trimmed) + " is not a number: use a decimal point, and no thousands separator");
        }
        return of(quantity, number, suffix.isEmpty() ? given : unit(quantity, suffix), trimmed);
    }

    /** A number in a unit, or in SI if that is null, as read from this text. It is refused if the quantity cannot have it. */
    public static Value of(Quantity quantity, double number, @Nullable Unit unit, String text) {
        double value = unit == null ? number : unit.toSi(number);
        if (!quantity.allows(value)) {
            throw unit == null
                    ? quantity.outside(
                            number, Unit.SI.named(quantity.dimension().si()), unitHint(quantity, number))
                    : quantity.outside(number, unit, "");
        }
        if (value != 0 && Math.abs(value) < LEAST) {
            throw refusal(quantity, text + " is too small to compute with: give 0, or at least " + brief(LEAST));
        }
        return new Value(value + 0.0, "", unit == null ? Unit.SI : unit);
    }

    /** A unit of the quantity's dimension; otherwise an error that lists them. */
    public static Unit unit(Quantity quantity, String text) {
        Dimension dimension = quantity.dimension();
        Optional<Unit> unit = dimension.unit(text);
        String problem;
        if (quantity == Quantity.GAS_DENSITY
                && Dimension.STANDARD_DENSITY
                        .unit(text)
                        .filter(each -> each.basis() != Unit.Basis.NONE)
                        .isPresent()) {
            problem =
                    " is at base conditions: give that as gas_standard_density. gas_density is the density in the line";
        } else if (unit.isPresent() && quantity.takes(unit.get())) {
            return unit.get();
        } else if (unit.isPresent() && dimension == Dimension.LINE_PRESSURE) {
            problem = " is gauge: give an absolute pressure, such as bara or psia";
        } else if (dimension == Dimension.LINE_PRESSURE
                && dimension.unit(text + "g").isPresent()) {
            problem = " is ambiguous: is it " + text + "a (absolute) or " + text + "g (gauge)?";
        } else {
            problem = " does not fit: " + dimension.advice(text);
        }
        throw new InvalidInputException(quantity.toString(), quantity + ": the unit " + Names.quote(text) + problem);
    }

    /** Whether a text is a value of a quantity, in this unit if it has none of its own. */
    public static boolean fits(Quantity quantity, String text, @Nullable Unit given) {
        try {
            parse(quantity, text, given);
            return true;
        } catch (InvalidInputException e) {
            return false;
        }
    }

    private static Value word(Quantity quantity, String text) {
        if (quantity.role() == Role.MEASURED && text.matches("(?i)|[-–—]+|#?n[./ ]?[ad]\\.?|nan|none|null")) {
            return of(BLANK);
        }
        if (quantity.role() == Role.COMPONENT && NOT_FOUND.matcher(text).matches()) {
            return of(text.isEmpty() ? BLANK : text);
        }
        if (text.isEmpty()) {
            throw new InvalidInputException(quantity.toString(), quantity + " is blank");
        }
        if (text.equals(UNSAVED)) {
            throw new InvalidInputException(
                    quantity.toString(),
                    quantity + " is a formula with no saved value: open the workbook in a spreadsheet, and save it");
        }
        if (quantity == Quantity.METHOD) {
            return of(text.toLowerCase(Locale.ROOT));
        }
        if (quantity == Quantity.CONTOUR) {
            return of(ContourText.inSi(text));
        }
        if (quantity == Quantity.C6_PLUS_SPLIT) {
            return of(C6Split.spelt(text));
        }
        String squeezed = Names.squeeze(text);
        for (String word : quantity.words()) {
            if (Names.squeeze(word).equals(squeezed)) {
                return of(word);
            }
        }
        if (quantity.words().isEmpty()) {
            throw refusal(quantity, Names.quote(text) + " is not a number");
        }
        throw refusal(
                quantity,
                Names.quote(text) + " is unknown: " + Names.choices(text, quantity.words())
                        + (quantity.isNumeric() ? ", or a number" : "")
                        + (LawCatalogue.names().containsKey(quantity.toString())
                                ? ". A law of your own needs its jar in WETGAS_CLASSPATH"
                                : ""));
    }

    private static String unitHint(Quantity quantity, double number) {
        String unit = quantity.dimension() == Dimension.DENSITY ? "g/cm3" : quantity.usualUnit();
        boolean fits = quantity.dimension()
                .unit(unit)
                .filter(usual -> quantity.allows(usual.toSi(number)))
                .isPresent();
        return fits
                ? ". A bare number is SI: did you mean \"" + brief(number, unit) + "\""
                        + (quantity == Quantity.PRESSURE ? " or \"" + brief(number, "barg") + "\"?" : "?")
                : "";
    }

    private static InvalidInputException refusal(Quantity quantity, String rest) {
        return new InvalidInputException(quantity.toString(), quantity + " = " + rest);
    }
}
