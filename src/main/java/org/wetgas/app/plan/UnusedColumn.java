package org.wetgas.app.plan;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wetgas.app.vocabulary.Dimension;
import org.wetgas.app.vocabulary.Quantity;

/**
 * A column that is neither mapped nor used, with all that shows what it could be.
 *
 * @param heading as a line of the case would name it
 * @param unit what stands in the heading's brackets, or else after its numbers; empty if nothing does
 * @param numbers those among its first cells; none if it is a column of text
 * @param texts its different first cells
 * @param suggested the inputs that its heading is a name for, or is close to
 * @param known whether its heading says what it is, so that bare numbers can be nothing else
 * @param mappable whether a mapping would make an input of it
 */
public record UnusedColumn(
        String heading,
        String unit,
        List<Double> numbers,
        Set<String> texts,
        List<Quantity> suggested,
        boolean known,
        boolean mappable,
        boolean joined) {

    /** The units of a logger's own signals, which no input has. */
    private static final Pattern OTHER_UNIT = Pattern.compile(
            "A|(?i:[mk]?v(ac|dc|olts?)?|ma|amps?|k?ohms?|k?hz|rpm|dbm?|.*64(ths?)?|%? ?rh|counts?|pulses|rn)");

    /** A heading that ends in one of these counts rows, or is of a valve or of the logger. */
    private static final Pattern OTHER_THING = Pattern.compile(
            "(.* )?(no|nr|id|index|record|count|counter|volts?|voltage|rssi|humidity|opening|position|limit|setpoint)"
                    + "|(run|test|point|sample|row|rec|seq|sequence|well|meter|stream|station|site)( number)?|#|choke( size)?|batt.*");

    /** Fewer whole numbers in a row than this may be readings, unless they start at 0 or 1. */
    private static final int LONG_COUNT = 20;

    private static final Pattern WORD = Pattern.compile("\\p{Lu}?\\p{Ll}+|\\p{Lu}+(?!\\p{Ll})|#");

    /** In lower case, and without its unit. */
    List<String> words() {
        return WORD.matcher(name())
                .results()
                .map(word -> word.group().toLowerCase(Locale.ROOT))
                .toList();
    }

    private String name() {
        return heading.replace("(" + unit + ")", "")
                .replace("[" + unit + "]", "")
                .replaceFirst("(?i).*\\.(csv|xlsx):", "");
    }

    /** The units that it may be in: its own, or else any among the words of its name, as in P_barg. */
    List<String> units() {
        return (Dimension.isUnit(unit) ? Stream.of(unit) : unitsInName())
                .filter(own -> Dimension.isUnit(own) && !own.matches("[-\\dag]"))
                .toList();
    }

    private Stream<String> unitsInName() {
        return Stream.of(name().split("[\\s_,]+", -1))
                .filter(word -> (word.length() > 1 || word.equals("%")) && Dimension.isUnit(word));
    }

    /** Whether nothing but its numbers shows what it measures. Brackets may as well hold g for gauge, or min for lowest. */
    boolean isBare() {
        return Dimension.isUnit(unit)
                ? unit.matches("(?i)[-\\dag]|min|none")
                : unitsInName().noneMatch(word -> word.matches(".*[%/].*"));
    }

    /** Whether its unit, or else its name or its numbers, show that it measures nothing that an input does. */
    boolean isNoInput() {
        return OTHER_UNIT.matcher(unit).matches()
                || (!known
                        && suggested.stream().noneMatch(Quantity::isNumeric)
                        && (isBare() || units().contains("%"))
                        && (isCount()
                                || isSwitch()
                                || isSumOfShares()
                                || OTHER_THING
                                        .matcher(String.join(" ", words()))
                                        .matches()));
    }

    private boolean isSwitch() {
        return isBare() && !numbers.isEmpty() && Set.of(0.0, 1.0).containsAll(numbers);
    }

    private boolean isSumOfShares() {
        return words().stream().anyMatch(word -> word.matches("total|sum|summe"))
                && numbers.stream().allMatch(sum -> Math.abs(sum - 1) < 0.03 || Math.abs(sum - 100) < 3);
    }

    private boolean isCount() {
        return isBare()
                && !numbers.isEmpty()
                && (numbers.get(0) == 0 || numbers.get(0) == 1 || numbers.size() > LONG_COUNT)
                && IntStream.range(1, numbers.size()).allMatch(i -> numbers.get(i) == numbers.get(0) + i);
    }
}
