package org.wetgas.app.vocabulary;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wetgas.internal.Names;
import org.wetgas.internal.Substance;

/**
 * Reads a heading as a chromatograph or a laboratory writes it: "Methane mol%", "i-C4H10 (wt %)", "mol% CO2" or
 * "Carbon dioxide (CO2)".
 *
 * @param unit empty if it has none
 */
public record ComponentHeading(String name, String unit) {
    private static final int LONGEST = 80;
    private static final Pattern MAY_HAVE_UNIT = Pattern.compile("(?i)%|frac|ppm|pct|cent|mol|g/");
    private static final Pattern EDGES = Pattern.compile("^[\\s,:/_\\-(\\[\\])]+|(?i:\\sin)?[\\s,:/_\\-(\\[\\])]*$");
    private static final Pattern BETWEEN = Pattern.compile("[\\s(\\[/]");
    private static final Pattern LUMP = Pattern.compile("(?i)(.+?)[\\s_-]*(\\+|plus)");

    /** A row of units may repeat the heading's own, and then the one that says more counts. */
    public static ComponentHeading of(String text) {
        ComponentHeading outer = split(text);
        if (outer.unit.isEmpty() || outer.component().isPresent()) {
            return outer;
        }
        ComponentHeading inner = split(outer.name);
        if (!Dimension.areAlike(inner.unit, outer.unit)) {
            return outer;
        }
        boolean saysMore =
                Dimension.MOLE_FRACTION.unit(outer.unit).filter(Unit::isShare).isPresent();
        return saysMore ? new ComponentHeading(inner.name, outer.unit) : inner;
    }

    /** With the longest start or end that is a share's unit taken off. */
    private static ComponentHeading split(String text) {
        String heading = Names.trim(text);
        if (heading.length() > LONGEST || !MAY_HAVE_UNIT.matcher(heading).find()) {
            return new ComponentHeading(heading, "");
        }
        List<ComponentHeading> ways = new ArrayList<>();
        for (int cut = 1; cut < heading.length(); cut++) {
            int back = heading.length() - cut;
            if (!isInsideAWord(heading, cut)) {
                ways.add(new ComponentHeading(bare(heading.substring(0, cut)), bare(heading.substring(cut))));
            }
            if (!isInsideAWord(heading, back)) {
                ways.add(new ComponentHeading(bare(heading.substring(back)), bare(heading.substring(0, back))));
            }
        }
        ways.removeIf(way ->
                way.name.isEmpty() || Dimension.MOLE_FRACTION.unit(way.unit).isEmpty());
        return ways.stream()
                .filter(way -> way.component().isPresent())
                .findFirst()
                .orElse(ways.isEmpty() ? new ComponentHeading(heading, "") : ways.get(0));
    }

    /** A capital may start a new one, as in MethaneMolPct. */
    private static boolean isInsideAWord(String text, int at) {
        char before = text.charAt(at - 1);
        char after = text.charAt(at);
        return Character.isLetter(before)
                && Character.isLetter(after)
                && !(Character.isLowerCase(before) && Character.isUpperCase(after));
    }

    private static String bare(String part) {
        String text = EDGES.matcher(part).replaceAll("");
        // A bracket that it opens itself is closed again.
        return text.lastIndexOf('(') > text.lastIndexOf(')') ? text + ")" : text;
    }

    /** A lump such as C9+ stands for its lightest member. */
    public Optional<Quantity> component() {
        return named().or(this::lump);
    }

    /** Whether it is a lump that the vocabulary does not have. */
    public boolean isLump() {
        return named().isEmpty() && lump().isPresent();
    }

    private Optional<Quantity> named() {
        Optional<Quantity> whole = spelt(name);
        if (whole.isPresent() || name.length() > LONGEST) {
            return whole;
        }
        // A name and its formula, side by side.
        return BETWEEN.matcher(name)
                .results()
                .flatMap(gap -> spelt(bare(name.substring(0, gap.start())))
                        .filter(first -> spelt(bare(name.substring(gap.end()))).equals(Optional.of(first)))
                        .stream())
                .findFirst();
    }

    private Optional<Quantity> lump() {
        Matcher lump = LUMP.matcher(name);
        return name.length() <= LONGEST && lump.matches()
                ? spelt(lump.group(1)).filter(lightest -> Amounts.carbons(lightest) > 2)
                : Optional.empty();
    }

    /** Also as German and Norwegian write a hydrocarbon, without its last letter. */
    private static Optional<Quantity> spelt(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return Substance.nameOf(name)
                .or(() -> lower.endsWith("an")
                        ? Substance.nameOf(lower.replace("etan", "ethan").replace("ks", "x") + "e")
                        : Optional.empty())
                .flatMap(Quantity::find);
    }
}
