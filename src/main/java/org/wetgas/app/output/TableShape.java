package org.wetgas.app.output;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.wetgas.app.table.Column;
import org.wetgas.app.table.Rows;
import org.wetgas.app.vocabulary.LogSettings;
import org.wetgas.app.vocabulary.NumberText;

/**
 * A table's headings, and which of its columns of text a typed format should hold as numbers.
 *
 * @param quantities the columns that were read as quantities
 * @param names those that are text whatever they look like
 */
public record TableShape(List<String> headers, Set<Integer> quantities, Set<Integer> names) {
    /** With no leading or trailing zero and no exponent, which a number would lose. */
    private static final Pattern AS_TYPED = Pattern.compile("0|-?(?:[1-9]\\d*+|0(?=\\.))(?:\\.\\d*[1-9])?");

    /** A double keeps any number of so many characters. */
    private static final int SAFE_LENGTH = 15;

    public static TableShape of(List<String> headers) {
        return new TableShape(headers, Set.of(), Set.of(headers.indexOf(LogSettings.METER_ID)));
    }

    public static TableShape of(Rows table) {
        return new TableShape(
                table.headers(),
                table.columns().stream().map(Column::index).collect(Collectors.toSet()),
                table.nameColumns());
    }

    /** With other headings, and perhaps more. */
    public TableShape named(List<String> all) {
        return new TableShape(all, quantities, names);
    }

    /** In a column that was not used, a text is a number only if it would be shown again as it was typed. */
    boolean isNumber(int column, String text) {
        if (quantities.contains(column)) {
            return NumberText.isNumber(text) && Double.isFinite(NumberText.parse(text));
        }
        return !names.contains(column)
                && AS_TYPED.matcher(text).matches()
                && (text.length() <= SAFE_LENGTH
                        || NumberText.exact(NumberText.parse(text)).equals(text));
    }
}
