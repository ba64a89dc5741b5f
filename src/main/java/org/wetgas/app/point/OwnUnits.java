package org.wetgas.app.point;

import static org.wetgas.internal.Numbers.brief;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wetgas.InvalidInputException;
import org.wetgas.NoSolutionException;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.Site;
import org.wetgas.app.vocabulary.Unit;

/** Rewrites an error about an input in the unit in which the user gave that input. */
final class OwnUnits {
    private static final Pattern NAME = Pattern.compile("(\\w+) = ");

    private OwnUnits() {}

    static InvalidInputException of(InvalidInputException error, Inputs inputs) {
        String message = reword(error.getMessage(), inputs);
        return message.equals(error.getMessage())
                ? error
                : error.isAboutCase()
                        ? InvalidInputException.aboutCase(error.quantity(), message)
                        : new InvalidInputException(error.quantity(), message);
    }

    static NoSolutionException of(NoSolutionException error, Inputs inputs) {
        return new NoSolutionException(error.reason(), reword(error.getMessage(), inputs));
    }

    private static String reword(String message, Inputs inputs) {
        Matcher name = NAME.matcher(message);
        Quantity quantity = name.find() ? Quantity.find(name.group(1)).orElse(null) : null;
        Inputs.Entry entry = quantity == null ? null : inputs.get(quantity);
        if (quantity == null
                || entry == null
                || entry.value().unit().name().isEmpty()
                || quantity.dimension().si().isEmpty()) {
            return message;
        }
        Unit unit = Site.of(inputs).apply(entry.value().unit());
        double given = Site.of(inputs).apply(entry.value()).number();
        // The message has five digits, which an offset would use up, so the value itself is taken afresh.
        return Pattern.compile("(?:(-?[\\d.]+(?:e-?\\d+)?) to )?(-?\\d[\\d.]*(?:e-?\\d+)?) "
                        + Pattern.quote(quantity.dimension().si()) + "(?![\\w/])")
                .matcher(message)
                .replaceAll(found -> Matcher.quoteReplacement((found.group(1) == null
                                ? ""
                                : brief(unit.fromSi(Double.parseDouble(found.group(1)))) + " to ")
                        + unit.show(found.group(2).equals(brief(given)) ? given : Double.parseDouble(found.group(2)))));
    }
}
