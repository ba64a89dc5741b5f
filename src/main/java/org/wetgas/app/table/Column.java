package org.wetgas.app.table;

import org.jspecify.annotations.Nullable;
import org.wetgas.app.vocabulary.Dimension;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.Unit;
import org.wetgas.internal.Names;

/**
 * A column that gives a quantity.
 *
 * @param unit that of a number which has none of its own; null for SI
 */
public record Column(int index, Quantity quantity, @Nullable Unit unit) {

    /** A heading split into {@code name [unit]} or {@code name (unit)}. */
    public record Heading(String name, String unit) {
        public static Heading of(String text) {
            String heading = Names.trim(text);
            String plain = heading.replace('（', '(')
                    .replace('）', ')')
                    .replace('［', '[')
                    .replace('］', ']')
                    .replace('【', '[')
                    .replace('】', ']');
            int open = plain.endsWith("]") ? plain.lastIndexOf('[') : plain.endsWith(")") ? opening(plain) : -1;
            return open <= 0
                    ? new Heading(heading, "")
                    : new Heading(
                            Names.trim(heading.substring(0, open)),
                            Names.trim(heading.substring(open + 1, heading.length() - 1)));
        }

        /** The bracket that the last one closes, or the first if all from there is one unit, as (bar) (g) is. */
        private static int opening(String heading) {
            int first = heading.indexOf('(');
            int at = heading.length() - 1;
            for (int depth = 1; depth > 0 && first >= 0 && at > first; ) {
                at--;
                depth += heading.charAt(at) == ')' ? 1 : heading.charAt(at) == '(' ? -1 : 0;
            }
            return first < 0 || (at != first && Dimension.isUnit(heading.substring(first))) ? first : at;
        }
    }

    /** The heading for a quantity or result in this unit, which may be empty. */
    public static String heading(Object name, String unit) {
        return unit.isEmpty() ? name.toString() : name + " [" + unit + "]";
    }
}
