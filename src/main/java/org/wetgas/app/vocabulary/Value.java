package org.wetgas.app.vocabulary;

import static org.wetgas.internal.Numbers.brief;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.internal.Names;

/** What a user gave for a quantity: a number in SI, or else a word. */
public record Value(double number, String word) {
    private static final double LEAST = 1e-30;

    public static Value of(double number) {
        return new Value(number, "");
    }

    public static Value of(String word) {
        return new Value(0, word);
    }

    public boolean isWord() {
        return !word.isEmpty();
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
        int length = quantity.isNumeric() ? NumberText.length(trimmed) : 0;
        if (length == 0) {
            return word(quantity, trimmed);
        }
        double number = NumberText.parse(trimmed.substring(0, length));
        String suffix = length == trimmed.length() ? "" : Names.trim(trimmed.substring(length));
        if (suffix.startsWith(",") || (!suffix.isEmpty() && !suffix.equals("1") && NumberText.length(suffix) > 0)) {
            throw refusal(
                    quantity,
                    Names.quote(trimmed) + " is not a number: use a decimal point, and no thousands separator");
        }
        Unit unit = suffix.isEmpty() ? given : unit(quantity, suffix);
        double value = unit == null ? number : unit.toSi(number);
        if (!quantity.allows(value)) {
            throw refusal(
                    quantity,
                    (suffix.isEmpty() ? brief(value, quantity.dimension().si()) : trimmed) + ": it must be "
                            + quantity.limits() + (unit == null ? unitHint(quantity, number) : ""));
        }
        if (value != 0 && Math.abs(value) < LEAST) {
            throw refusal(quantity, trimmed + " is too small to compute with: give 0, or at least " + brief(LEAST));
        }
        return of(value + 0.0);
    }

    /** A unit of the quantity's dimension; otherwise an error that lists them. */
    public static Unit unit(Quantity quantity, String text) {
        Dimension dimension = quantity.dimension();
        Optional<Unit> unit = dimension.unit(text);
        if (unit.isPresent()) {
            return unit.get();
        }
        String problem = dimension == Dimension.LINE_PRESSURE
                        && dimension.unit(text + "g").isPresent()
                ? " is ambiguous: is it " + text + "a (absolute) or " + text + "g (gauge)?"
                : " does not fit: use " + dimension.choices();
        throw new InvalidInputException(quantity.toString(), quantity + ": the unit " + Names.quote(text) + problem);
    }

    private static Value word(Quantity quantity, String text) {
        if (text.isEmpty()) {
            throw new InvalidInputException(quantity.toString(), quantity + " is blank");
        }
        if (quantity == Quantity.METHOD) {
            return of(text.toLowerCase(Locale.ROOT));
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
                Names.quote(text) + " is unknown: choose " + String.join(", ", quantity.words())
                        + (quantity.isNumeric() ? ", or a number" : ""));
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
