package org.wetgas.app.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.Unit;
import org.wetgas.app.vocabulary.Value;
import org.wetgas.internal.Names;

/**
 * A column that gives a quantity.
 *
 * @param unit that of a number which has none of its own; null for SI
 */
public record Column(int index, Quantity quantity, @Nullable Unit unit) {
    private static final Set<String> SUMMARIES = Set.of("total", "totals", "grandtotal", "subtotal", "sum");

    /** A heading split into {@code name [unit]} or {@code name (unit)}. */
    public record Heading(String name, String unit) {
        public static Heading of(String text) {
            String heading = Names.trim(text);
            int open = heading.endsWith("]")
                    ? heading.lastIndexOf('[')
                    : heading.endsWith(")") ? heading.indexOf('(') : -1;
            return open <= 0
                    ? new Heading(heading, "")
                    : new Heading(
                            Names.trim(heading.substring(0, open)),
                            Names.trim(heading.substring(open + 1, heading.length() - 1)));
        }
    }

    /** The heading for a quantity or result in this unit, which may be empty. */
    public static String heading(Object name, String unit) {
        return unit.isEmpty() ? name.toString() : name + " [" + unit + "]";
    }

    /**
     * The case's inputs with one row laid over them. Numbers in the row are respelled with a decimal point.
     *
     * @param width the number of headings
     * @throws InvalidInputException for a blank or bad cell, which never takes the case's value
     */
    public static Inputs lay(Inputs inputs, List<Column> columns, Decimals decimals, int width, String[] row) {
        for (int i = width; i < row.length; i++) {
            if (!Names.trim(row[i]).isEmpty()) {
                throw new InvalidInputException(
                        "row",
                        "the row has more cells than the header's " + width
                                + ", so its columns may be shifted. Beyond the last: "
                                + String.join(" | ", Arrays.copyOfRange(row, width, row.length)));
            }
        }
        if (row.length > 0
                && row[0].length() < 16
                && SUMMARIES.contains(Names.squeeze(row[0]).replace(":", ""))) {
            throw new InvalidInputException(
                    "row",
                    "the row starts with " + Names.quote(row[0])
                            + ", so it is taken as a summary of others, not a reading");
        }
        List<Quantity> quantities = new ArrayList<>(columns.size());
        Inputs.Entry[] entries = new Inputs.Entry[columns.size()];
        for (Column column : columns) {
            String cell = "";
            if (column.index < row.length) {
                row[column.index] = column.quantity.isNumeric()
                        ? decimals.withPoint(column.quantity, row[column.index])
                        : row[column.index];
                cell = row[column.index];
            }
            entries[quantities.size()] =
                    new Inputs.Entry(Value.parse(column.quantity, cell, column.unit), Inputs.Layer.COMMAND, "");
            quantities.add(column.quantity);
        }
        return inputs.with(quantities, entries);
    }
}
