package org.wetgas.app.table;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.app.vocabulary.Analysis;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.NumberText;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.Role;
import org.wetgas.app.vocabulary.Value;
import org.wetgas.internal.Names;
import org.wetgas.internal.Origin;
import org.wetgas.internal.Problem;

/** How the cells of some rows become inputs. Immutable. */
public final class RowFormat {
    private static final Pattern SUMMARY = Pattern.compile("(grand|sub|daily|monthly|period)?(totals?|sum)[:.]?");

    /** In a table of rates these may be design cases, so they are summaries only among readings. */
    private static final Pattern STATISTIC = Pattern.compile(
            "(daily|monthly|period|weighted|overall)?(averages?|avg|mean|median|max(imum)?|min(imum)?|count|st(an)?d(ard)?\\.?dev(iation)?|stdev)[:.]?");

    private final List<Column> columns;
    private final List<Quantity> quantities;

    /** Null for cells that a program made. */
    private final @Nullable Decimals decimals;

    /** By column, a unit after the numbers that is to be dropped. */
    private final Map<Integer, String> repeatedUnits;

    private final boolean ofReadings;

    /** What its components are; null if it has none. */
    final Analysis.@Nullable Kind analysis;

    RowFormat(
            List<Column> columns,
            @Nullable Decimals decimals,
            Map<Integer, String> repeatedUnits,
            Analysis.@Nullable Kind analysis) {
        this.analysis = analysis;
        this.columns = List.copyOf(columns);
        this.quantities = columns.stream().map(Column::quantity).toList();
        this.decimals = decimals;
        this.repeatedUnits = Map.copyOf(repeatedUnits);
        this.ofReadings = quantities.stream().anyMatch(Quantity::isFlowReading);
    }

    /** For cells that a program made. They are in SI, and a column's unit is only that of its messages. */
    public static RowFormat of(List<Column> columns) {
        boolean analysed = columns.stream().anyMatch(column -> column.quantity().role() == Role.COMPONENT);
        return new RowFormat(columns, null, Map.of(), analysed ? Analysis.Kind.PART : null);
    }

    /** The same for rows whose cells have been moved. */
    RowFormat moved(IntUnaryOperator place) {
        Map<Integer, String> units = new HashMap<>();
        repeatedUnits.forEach((index, unit) -> units.put(place.applyAsInt(index), unit));
        return new RowFormat(
                columns.stream()
                        .map(column -> new Column(place.applyAsInt(column.index()), column.quantity(), column.unit()))
                        .toList(),
                decimals,
                units,
                analysis);
    }

    List<Column> columns() {
        return columns;
    }

    List<Quantity> quantities() {
        return quantities;
    }

    /** The word by which a row says that it sums up others; empty if it is a reading. */
    String summary(String[] row) {
        for (String cell : row) {
            String text = Names.trim(cell);
            if (!text.isEmpty()) {
                boolean wordy = text.length() < 24
                        && !Character.isDigit(text.charAt(0))
                        && !Character.isDigit(text.charAt(text.length() - 1));
                String word = wordy ? Names.squeeze(text) : "";
                return wordy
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
     * One for each quantity. The row's numbers are respelled with a decimal point. A bad cell never takes the case's
     * value: it fails when it is used.
     */
    Inputs.Entry[] entries(String[] row, Inputs.Layer layer, Origin origin) {
        Inputs.Entry[] entries = new Inputs.Entry[columns.size()];
        for (int i = 0; i < entries.length; i++) {
            try {
                entries[i] = new Inputs.Entry(value(columns.get(i), row), layer, origin, null);
            } catch (InvalidInputException e) {
                entries[i] = faulty(e, layer, origin);
            }
        }
        return entries;
    }

    static Inputs.Entry faulty(InvalidInputException why, Inputs.Layer layer, Origin origin) {
        return new Inputs.Entry(
                Value.of(0), layer, origin, origin.equals(Origin.NONE) ? why : Problem.located(why, origin));
    }

    private Value value(Column column, String[] row) {
        Quantity quantity = column.quantity();
        int at = column.index();
        if (decimals == null) {
            Value value = Value.parse(quantity, row[at]);
            return new Value(value.number(), value.word(), requireNonNull(column.unit()));
        }
        if (at < row.length && quantity.isNumeric()) {
            double plain = decimals.mark() == '.' ? NumberText.plain(row[at]) : -1;
            if (plain >= 0) {
                return Value.of(quantity, plain, column.unit(), row[at]);
            }
            String unit = repeatedUnits.get(at);
            if (unit != null && row[at].endsWith(" " + unit)) {
                row[at] = row[at].substring(0, row[at].length() - unit.length() - 1);
            }
            row[at] = decimals.withPoint(quantity, row[at]);
        }
        return Value.parse(quantity, at < row.length ? row[at] : "", column.unit());
    }
}
