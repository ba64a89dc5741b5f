package org.wetgas.app.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.wetgas.InvalidInputException;
import org.wetgas.app.time.StampPosition;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.LogSettings;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.Task;
import org.wetgas.app.vocabulary.Value;
import org.wetgas.flow.Warning;
import org.wetgas.internal.Numbers;

/**
 * A table as it was understood, before any calculation.
 *
 * @param rows each as its meter, its time and then {@code name=value} in SI, with any warning after "?" and any error after "!". The warning about
 *     a small bare {@code dp} is left out, so that tables can be short
 */
record Read(List<String> headers, List<String> rows, String notes, String whyTimeless, double progress) {
    /** Each setting is {@code key=value}: a mapping under "column.", "sheet", "decimal", "timed", "inspected", or a key of a case. */
    static ReadOptions options(String... settings) {
        Map<String, String> columns = new LinkedHashMap<>();
        Map<String, String> own = new LinkedHashMap<>();
        Inputs inputs = Inputs.NONE;
        LogSettings log = LogSettings.NONE;
        for (String setting : settings) {
            String[] parts = setting.split("=", 2);
            if (parts[0].startsWith("column.")) {
                columns.put(parts[0].substring("column.".length()), parts[1]);
            } else if (LogSettings.owns(parts[0]) && !parts[0].matches("sheet|decimal")) {
                log = log.with(parts[0], parts[1]);
            } else if (List.of("sheet", "decimal", "timed", "inspected").contains(parts[0])) {
                own.put(parts[0], parts[1]);
            } else {
                Quantity quantity = Quantity.named(parts[0]);
                inputs = inputs.with(quantity, new Inputs.Entry(Value.parse(quantity, parts[1]), Inputs.Layer.CASE));
            }
        }
        return new ReadOptions(
                "log",
                columns,
                Optional.ofNullable(own.get("sheet")),
                Optional.ofNullable(own.get("decimal")).map(mark -> mark.charAt(0)),
                inputs,
                log,
                Task.CORRECT,
                Task.CORRECT::ignores,
                own.containsKey("inspected")
                        ? ReadOptions.Purpose.PLAN
                        : own.containsKey("timed") ? ReadOptions.Purpose.TIMED_ROWS : ReadOptions.Purpose.ROWS,
                Optional.empty());
    }

    static Read of(String text, String... settings) {
        return of(text.getBytes(UTF_8), settings);
    }

    static Read of(byte[] bytes, String... settings) {
        return of(Path.of("-"), bytes, settings);
    }

    static Read of(Path file, byte[] piped, String... settings) {
        try (Rows table = TableFile.open(file, new ByteArrayInputStream(piped), options(settings), List.of())) {
            List<String> rows = new ArrayList<>();
            for (Row row = table.next(); row != null; row = table.next()) {
                rows.add(describe(row, table.quantities()));
            }
            return new Read(
                    table.headers(), rows, String.join("\n", table.notes()), table.whyNoTotals(), table.progress());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static void refused(String table, String words, String... settings) {
        assertThatThrownBy(() -> of(table, settings))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining(words);
    }

    private static String describe(Row row, List<Quantity> quantities) {
        StringJoiner text = new StringJoiner(" ");
        Optional.ofNullable(row.meter())
                .filter(meter -> !meter.name().isEmpty())
                .ifPresent(meter -> text.add(meter.name()));
        Optional.ofNullable(row.moment())
                .ifPresent(moment -> text.add(moment.stamp()
                        + (moment.length() > 0
                                ? " for " + Numbers.rounded(moment.length() / 3.6e6, 9) + " h"
                                : moment.anchor() == StampPosition.START ? "" : " " + moment.anchor())));
        Optional.ofNullable(row.timeFault()).ifPresent(fault -> text.add("!" + fault.getMessage()));
        try {
            Inputs inputs = row.lay(Inputs.NONE);
            for (Quantity quantity : quantities.stream().filter(inputs::has).toList()) {
                Value value = inputs.get(quantity).require();
                text.add(quantity + "=" + (value.isWord() ? value.word() : Numbers.rounded(value.number(), 9)));
            }
            row.warnings().stream()
                    .map(Warning::message)
                    .filter(message -> !message.startsWith("\"dp\" has no unit"))
                    .forEach(message -> text.add("?" + message));
        } catch (InvalidInputException e) {
            text.add("!" + e.getMessage());
        }
        return text.toString();
    }

    /** The one row. */
    String row() {
        assertThat(rows).as(notes).hasSize(1);
        return rows.get(0);
    }
}
