package org.wetgas.app.run;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wetgas.app.point.Calculation;
import org.wetgas.app.point.UncertaintyRun;
import org.wetgas.app.table.Column;
import org.wetgas.app.table.Rows;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.ResultField;
import org.wetgas.app.vocabulary.ResultQuantity;
import org.wetgas.app.vocabulary.Task;
import org.wetgas.app.vocabulary.Units;
import org.wetgas.internal.Names;

/** The columns of a table of results: every input column, then the results, the status and the message. */
final class OutputColumns {

    private final int width;
    private final List<ResultQuantity> fields = new ArrayList<>();
    /** The results that have a column for their uncertainty. */
    private final List<ResultField> uncertainFields = new ArrayList<>();

    private final List<String> headers;

    /** What each result is divided by to be in its unit, and then each uncertainty. */
    private final double[] scales;

    OutputColumns(
            Rows table,
            Task task,
            List<ResultField> results,
            List<ResultQuantity> further,
            boolean uncertain,
            Units units,
            List<String> notes) {
        this.width = table.headers().size();

        // A result that a column gives under its own name would only repeat it.
        Set<String> given = new HashSet<>();
        table.columns()
                .forEach(column -> given.add(Names.squeeze(
                        Column.Heading.of(table.headers().get(column.index())).name())));
        results.stream()
                .filter(field -> !(given.contains(Names.squeeze(field.toString()))
                        && task != Task.FLUID
                        && Quantity.find(field.toString()).isPresent()))
                .forEach(fields::add);
        further.stream().filter(each -> !fields.contains(each)).forEachOrdered(fields::add);

        List<String> added = new ArrayList<>(fields.stream()
                .map(field -> Column.heading(field, units.forFiles(field).name()))
                .toList());
        if (uncertain) {
            results.stream()
                    .filter(field -> field.group() == ResultField.Group.HEADLINE)
                    .forEach(uncertainFields::add);
            UncertaintyRun.otherOutputs(task).stream().filter(results::contains).forEach(uncertainFields::add);
            for (ResultField field : uncertainFields) {
                added.add(Column.heading(
                        field + ResultField.UNCERTAINTY, units.forFiles(field).name()));
            }
        }
        scales = Stream.concat(fields.stream(), uncertainFields.stream())
                .mapToDouble(field -> units.forFiles(field).scale())
                .toArray();
        added.addAll(List.of("status", "message"));
        headers = joined(table.headers(), added, notes);
    }

    /**
     * Input headings, then added ones. An input that has a result's name is renamed, which is told in {@code notes}.
     */
    static List<String> joined(List<String> inputs, List<String> added, List<String> notes) {
        List<String> headers = new ArrayList<>();
        Set<String> taken =
                added.stream().map(heading -> Column.Heading.of(heading).name()).collect(Collectors.toSet());
        List<String> renamed = new ArrayList<>();
        for (String heading : inputs) {
            boolean clash = taken.contains(Column.Heading.of(heading).name());
            headers.add(clash ? "input_" + Names.trim(heading) : heading);
            if (clash) {
                renamed.add(Names.quote(heading));
            }
        }
        if (!renamed.isEmpty()) {
            notes.add("these columns have the name of a result, so the output puts input_ before their headings: "
                    + String.join(", ", renamed));
        }
        headers.addAll(added);
        return headers;
    }

    List<String> headers() {
        return headers;
    }

    @Nullable
    Object[] row(String[] cells, ResultRow result) {
        @Nullable Object[] row = new Object[headers.size()];
        System.arraycopy(cells, 0, row, 0, Math.min(width, cells.length));
        Calculation calculation = result.calculation();
        if (calculation != null) {
            int at = width;
            for (ResultQuantity field : fields) {
                Object value = calculation.results().get(field);
                double scale = scales[at - width];
                row[at++] = scale != 1 && value instanceof Double number ? (Object) (number / scale) : value;
            }
            for (ResultField field : uncertainFields) {
                OptionalDouble spread = calculation.budget().of(field);
                row[at] = spread.isPresent() ? (Object) (spread.getAsDouble() / scales[at - width]) : null;
                at++;
            }
        }
        row[row.length - 2] = result.status();
        row[row.length - 1] = result.message();
        return row;
    }
}
