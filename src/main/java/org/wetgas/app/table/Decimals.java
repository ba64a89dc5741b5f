package org.wetgas.app.table;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wetgas.app.plan.Decision;
import org.wetgas.app.plan.Decision.Severity;
import org.wetgas.app.plan.Plan;
import org.wetgas.app.plan.Setting;
import org.wetgas.app.vocabulary.Advice;
import org.wetgas.app.vocabulary.NumberText;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.internal.Names;
import org.wetgas.internal.Problem;

/**
 * How a table writes its numbers. Most spellings explain themselves, such as 1,5 or 1.234,5. Only one like 1,234 needs
 * the file's convention, and is refused if that is not known.
 *
 * @param mark the file's decimal mark, or a space if it is not known
 * @param grouped whether the other mark is known to separate thousands
 * @param shown whether some number shows the mark
 */
public record Decimals(char mark, boolean grouped, boolean shown) {
    public static final Decimals POINT = new Decimals('.', false, false);

    private static final Pattern NUMBER =
            Pattern.compile("([-+−]?)([.,]?\\d(?:[\\d.,]|[ '’\\u00a0\\u2009\\u202f](?=\\d{3}))*+)(.*)");
    private static final Pattern TWO_WAYS = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern PLAIN = Pattern.compile("\\d*([.,])\\d*");
    private static final Pattern GROUPED =
            Pattern.compile("[1-9]\\d{0,2}(\\D)\\d{3}(?:\\1\\d{3})*+(?:(?!\\1)([.,])\\d*)?");

    /** The convention that some cells show; with no sign of one, the convention that goes with the delimiter. */
    static Decimals of(List<String> cells, char delimiter) {
        Set<Character> marks = new HashSet<>();
        boolean grouped = false;
        boolean anyComma = false;
        for (String cell : cells) {
            Matcher number = NUMBER.matcher(Names.trim(cell));
            String digits = number.matches() ? number.group(2) : "";
            anyComma |= digits.contains(",");
            Matcher plain = PLAIN.matcher(digits);
            Matcher groups = GROUPED.matcher(digits);
            if (TWO_WAYS.matcher(digits).matches()) {
                continue;
            }
            if (plain.matches()) {
                marks.add(plain.group(1).charAt(0));
            } else if (groups.matches() && groups.group(2) != null) {
                marks.add(groups.group(2).charAt(0));
                grouped |= ".,".contains(groups.group(1));
            }
        }
        if (marks.isEmpty()) {
            return new Decimals(delimiter != ';' ? '.' : anyComma ? ',' : ' ', false, false);
        }
        return marks.size() == 1
                ? new Decimals(marks.iterator().next(), grouped, true)
                : new Decimals(delimiter == ',' ? '.' : ' ', false, false);
    }

    /** The user's mark is that of the log, so in a joined table it settles only what the file leaves open. */
    Decimals decide(Columns table, List<String> cells) {
        ReadOptions options = table.options;
        Plan plan = table.plan;
        boolean stated = options.decimal().isPresent() && (!options.isJoined() || mark == ' ');
        char chosen = stated ? options.decimal().orElseThrow() : mark;
        String word = chosen == '.' ? "point" : "comma";
        Setting line = options.isJoined() ? Setting.NONE : Setting.of("decimal", word);
        if (stated && shown && mark != ' ' && mark != chosen) {
            String other = mark == '.' ? "point" : "comma";
            Decision ambiguity = Decision.stated(
                            line, "decimal = " + word + ", but some numbers can only have a decimal " + other)
                    .ambiguous(Severity.EVERY_ROW, Setting.of("decimal", other));
            // Such a number would be read as a thousand times itself.
            if (cells.stream().anyMatch(cell -> TWO_WAYS.matcher(cell).matches() && cell.indexOf(mark) > 0)) {
                table.refuse(ambiguity);
            } else {
                plan.add(ambiguity);
            }
        } else if (stated) {
            plan.add(Decision.stated(line, "the decimal mark is a " + word));
        } else if (shown) {
            plan.add(Decision.proved(line, "some numbers can only have a decimal " + word));
        } else if (chosen != ' ') {
            plan.add(Decision.assumed(Setting.NONE, "no number shows the decimal mark, so it is a " + word));
        }
        return stated ? new Decimals(chosen, true, shown) : this;
    }

    /** The cell with a decimal point and no thousands separator. What is not a number is left as it is. */
    String withPoint(Quantity quantity, String cell) {
        if (mark == '.' && NumberText.isNumber(cell)) {
            return cell;
        }
        Matcher number = NUMBER.matcher(Names.trim(cell));
        if (!number.matches()) {
            return cell;
        }
        String digits = number.group(2);
        Matcher groups = GROUPED.matcher(digits);
        boolean thousands = groups.matches();
        if (TWO_WAYS.matcher(digits).matches()) {
            thousands = digits.indexOf(mark) < 0 && !number.group(3).matches("[eE][-+]?\\d.*");
            if (thousands && !grouped) {
                throw Problem.about(
                                quantity,
                                quantity + " = " + Names.quote(cell)
                                        + " is ambiguous: it may be a decimal or thousands")
                        .remedy("Say which mark is the decimal one with {}", Advice.DECIMAL)
                        .invalid();
            }
        }
        if (!thousands && !PLAIN.matcher(digits).matches()) {
            return cell;
        }
        return number.group(1).replace('−', '-')
                + (thousands ? digits.replace(groups.group(1), "") : digits).replace(',', '.')
                + number.group(3);
    }
}
