package org.wetgas.app.table;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.wetgas.app.vocabulary.ComponentHeading;
import org.wetgas.app.vocabulary.Dimension;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.internal.Substance;

/** What suggests that a heading which is not understood is of a component all the same. */
final class ComponentWords {
    private static final Pattern BETWEEN = Pattern.compile("[^\\p{L}\\p{N}+]+");
    private static final Pattern CHEMICAL = Pattern.compile(
            "(i|n|iso|neo)?c\\d{1,2}(h\\d+\\w*|\\+|plus)|(i|n)c\\d{1,2}|.*(meth|eth|prop|but|pent|hex|hept|oct|non|dec|cos|benz|xyl|tolu|naphth|thal)(yl)?[aey]nes?\\+?"
                    + "|.*(mercaptans?|thiols?|sulfides?|sulphides?)|inerts?|aromatics|olefins|btex|heavies|unknowns|unidentified");

    /** What is said of a component, and is not its amount. */
    private static final Pattern OTHER = Pattern.compile(
            "(sub)?totals?|sum|summe|mw|molar|molecular|density|gravity|sg|alarm|limit|spec|status|flag|rt|retention|area|factor|dew(point)?|rate|flow|un(normali[sz]ed|c|certainty)|gpm");

    private ComponentWords() {}

    /**
     * @param analysed whether the run has a composition, which this could be a part of
     * @param byMass whether the table's own analysis is by mass, so that wt% is not just any concentration
     */
    static boolean suggest(String heading, ComponentHeading parts, boolean analysed, boolean byMass) {
        List<String> words = words(parts.name());
        String otherUnit = Column.Heading.of(heading).unit();
        if (words.stream().anyMatch(word -> OTHER.matcher(word).matches())
                || (parts.unit().isEmpty() && Dimension.isUnit(otherUnit) && !otherUnit.matches("-|1"))) {
            return false;
        }
        boolean byMole = parts.unit().toLowerCase(Locale.ROOT).contains("mol");
        if (byMole
                || (byMass
                        && Dimension.isShareOfMass(parts.unit())
                        && words.stream()
                                .noneMatch(word -> word.matches("meg|glycol|methanol|water|salt|salinity|nacl")))) {
            return true;
        }
        return analysed
                && words.stream()
                        .anyMatch(word -> CHEMICAL.matcher(word).matches()
                                || component(word)
                                        .filter(own -> own != Quantity.WATER && own != Quantity.METHANOL)
                                        .isPresent());
    }

    /** To be offered as what it might stand for. */
    static Quantity nearest(String heading) {
        return words(heading).stream()
                .flatMap(word -> component(word).stream())
                .findFirst()
                .orElse(heading.matches("(?i).*c[12]\\d.*") ? Quantity.N_DECANE : Quantity.N_HEXANE);
    }

    /** Two letters may be anything. */
    private static Optional<Quantity> component(String word) {
        return word.matches("[a-z]{1,2}|cos")
                ? Optional.empty()
                : Substance.nameOf(word).flatMap(Quantity::find);
    }

    private static List<String> words(String text) {
        return text.length() > 200
                ? List.of()
                : BETWEEN.splitAsStream(text.toLowerCase(Locale.ROOT)).toList();
    }
}
