package org.wetgas.app.table;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.regex.Pattern;
import org.wetgas.InvalidInputException;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.NumberText;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.Value;
import org.wetgas.flow.Warning;
import org.wetgas.internal.Names;
import org.wetgas.internal.Origin;

/** How the cells of some rows become inputs. Immutable. */
public final class RowFormat {
    private static final Pattern SUMMARY = Pattern.compile("(grand|sub|daily|monthly|period)?(totals?|sum)[:.]?");

    /** In a table of rates these may be design cases, so they are summaries only among readings. */
    private static final Pattern STATISTIC = Pattern.compile(
            "(daily|monthly|period|weighted|overall)?(averages?|avg|mean|median|max(imum)?|min(imum)?|count|st(an)?d(ard)?\\.?dev(iation)?|stdev)[:.]?");

    private final List<Column> columns;
    private final List<Quantity> quantities;
    private final List<Flag> flags;
    private final Decimals decimals;

    /** Why every row is to be trusted less. */
    private final List<Warning> warnings;

    private final boolean ofReadings;
    private final boolean inSi;

    RowFormat(List<Column> columns, List<Flag> flags, Decimals decimals, List<Warning> warnings, boolean inSi) {
        this.inSi = inSi;
        this.columns = List.copyOf(columns);
        this.quantities = columns.stream().map(Column::quantity).toList();
        this.flags = List.copyOf(flags);
        this.decimals = decimals;
        this.warnings = List.copyOf(warnings);
        this.ofReadings = quantities.contains(Quantity.DP) || quantities.contains(Quantity.VORTEX_VOLUME_RATE);
    }

    /** For cells that a program made. They are in SI, and a column's unit is only that of its messages. */
    public static RowFormat of(List<Column> columns) {
        return new RowFormat(columns, List.of(), Decimals.POINT, List.of(), true);
    }

    List<Column> columns() {
        return columns;
    }

    List<Warning> warnings() {
        return warnings;
    }

    /** The word by which a row says that it sums up others; empty if it is a reading. */
    String summary(String[] row) {
        for (String cell : row) {
            String text = Names.trim(cell);
            if (!text.isEmpty()) {
                String word = text.length() < 24 && !Character.isDigit(text.charAt(0)) ? Names.squeeze(text) : "";
                return !word.isEmpty()
                                && (SUMMARY.matcher(word).matches()
                                        || (ofReadings
                                                && STATISTIC.matcher(word).matches()))
                        ? text
                        : "";
            }
        }
        return "";
    }

    /**
     * The case's inputs with a row laid over them. Its numbers are respelled with a decimal point. A bad cell never
     * takes the case's value: it fails when it is used.
     */
    Inputs lay(Inputs inputs, String[] row) {
        String summary = summary(row);
        if (!summary.isEmpty()) {
            throw new InvalidInputException(
                    "row",
                    "the row starts with " + Names.quote(summary)
                            + ", so it is taken as a summary of others, not a reading");
        }
        Inputs.Entry[] entries = new Inputs.Entry[columns.size()];
        for (int i = 0; i < entries.length; i++) {
            entries[i] = entry(columns.get(i), row);
        }
        for (Flag flag : flags) {
            String fault = flag.fault(row);
            if (!fault.isEmpty()) {
                throw new InvalidInputException("quality_flag", fault);
            }
        }
        return inputs.with(quantities, entries);
    }

    private Inputs.Entry entry(Column column, String[] row) {
        try {
            return new Inputs.Entry(value(column, row), Inputs.Layer.COMMAND);
        } catch (InvalidInputException e) {
            return new Inputs.Entry(Value.of(0), Inputs.Layer.COMMAND, Origin.NONE, e);
        }
    }

    private Value value(Column column, String[] row) {
        Quantity quantity = column.quantity();
        int at = column.index();
        if (inSi) {
            Value value = Value.parse(quantity, row[at]);
            return new Value(value.number(), value.word(), requireNonNull(column.unit()));
        }
        if (at < row.length && quantity.isNumeric()) {
            double plain = decimals.mark() == '.' ? NumberText.plain(row[at]) : -1;
            if (plain >= 0) {
                return Value.of(quantity, plain, column.unit(), row[at]);
            }
            row[at] = decimals.withPoint(quantity, row[at]);
        }
        return Value.parse(quantity, at < row.length ? row[at] : "", column.unit());
    }
}
