package org.wetgas.ui.server;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.ResultField;
import org.wetgas.app.vocabulary.ResultQuantity;
import org.wetgas.app.vocabulary.Role;
import org.wetgas.cases.Batch;
import org.wetgas.cases.Case;
import org.wetgas.cases.Result;
import org.wetgas.cases.Summary;
import org.wetgas.cases.Table;

/** A table's measurements of one result. It has the result as it was measured, or else a Δp and a true gas rate to give it. */
final class MeasuredPoints {
    /** Each row as a prediction, which has its inputs. */
    final List<Result> rows;

    /** In SI, or NaN, for each row. */
    final List<Double> values = new ArrayList<>();

    final List<String> notes = new ArrayList<>();

    /** The name of the column that it looks for. */
    final String measured;

    /** The case gives its rates, and no reading. */
    MeasuredPoints(Case rates, Table table, ResultQuantity result) throws IOException {
        measured = "measured_" + new ResultQuantity.ErrorOf(result).name();
        Table predicted = table;
        Table read = table;
        List<Map<String, Object>> columns = table.headings(rates);
        // Without a gas rate of its own, a table with a Δp is a log.
        boolean hasRate = columns.stream()
                .flatMap(column -> Quantity.find(nameIn(column.get("meaning"))).stream())
                .anyMatch(each -> each.role() == Role.GAS_RATE || each.role() == Role.REFERENCE);
        for (Map<String, Object> column : columns) {
            String heading = String.valueOf(column.get("heading"));
            String meaning = String.valueOf(column.get("meaning"));
            if (meaning.startsWith("reference_gas")) {
                predicted = predicted.withColumn(heading, meaning.replace("reference_", ""));
            } else if (hasRate && nameIn(meaning).equals("dp")) {
                predicted = predicted.withColumn(heading, "measured_" + meaning);
            } else if (nameIn(meaning).equals("measured_dp")) {
                read = read.withColumn(heading, meaning.replace("measured_", ""));
            } else if (ResultQuantity.findShort(nameIn(heading)).equals(Optional.of(result))
                    && Quantity.find(measured).isPresent()) {
                predicted = predicted.withColumn(heading, measured);
            }
        }
        rows = run(rates.predict(predicted), notes);
        boolean fromDp = result == ResultField.OVER_READING
                && rows.stream().anyMatch(row -> row.has("measured_dp") && !row.has(measured));
        List<Result> readings = fromDp ? run(rates.correct(read), new ArrayList<>()) : List.of();
        for (int i = 0; i < rows.size(); i++) {
            Result row = rows.get(i);
            double gas = Explore.number(row, ResultField.GAS_MASS_RATE);
            if (fromDp && !row.has(measured)) {
                values.add(Explore.number(readings.get(i), ResultField.APPARENT_GAS_MASS_RATE) / gas);
            } else {
                values.add(
                        hasRate && result == ResultField.CORRECTED_GAS_MASS_RATE ? gas : Explore.number(row, measured));
            }
        }
    }

    private static String nameIn(@Nullable Object heading) {
        return String.valueOf(heading).replaceFirst(" *[\\[(].*", "");
    }

    private static List<Result> run(Batch batch, List<String> notes) throws IOException {
        List<Result> rows = new ArrayList<>();
        Summary summary = batch.threads(1)
                .onRow(row -> {
                    if (rows.size() == Explore.MOST_POINTS) {
                        throw new InvalidInputException(
                                "", "the table has more than " + Explore.MOST_POINTS + " points");
                    }
                    rows.add(row);
                })
                .run();
        summary.warnings().forEach(warning -> notes.add("Warning about the table: " + warning + "."));
        return rows;
    }
}
