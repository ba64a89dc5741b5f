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
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.LogSettings;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.Task;
import org.wetgas.app.vocabulary.Value;
import org.wetgas.internal.Numbers;

/**
 * A table as it was understood, before any calculation.
 *
 * @param rows each as its time and then {@code name=value} in SI, with any warning after "?" and any error after "!"
 */
record Read(List<String> headers, List<String> rows, String notes, String whyTimeless, double progress) {
    /** Each setting is {@code key=value}: a mapping under "column.", "sheet", "decimal", "timed", or a key of a case. */
    static FileRows.Options options(String... settings) {
        Map<String, String> columns = new LinkedHashMap<>();
        Map<String, String> own = new LinkedHashMap<>();
        Inputs inputs = Inputs.NONE;
        LogSettings log = LogSettings.NONE;
        for (String setting : settings) {
            String[] parts = setting.split("=", 2);
            if (parts[0].startsWith("column.")) {
                columns.put(parts[0].substring("column.".length()), parts[1]);
            } else if (LogSettings.owns(parts[0])) {
                log = log.with(parts[0], parts[1]);
            } else if (List.of("sheet", "decimal", "timed").contains(parts[0])) {
                own.put(parts[0], parts[1]);
            } else {
                Quantity quantity = Quantity.named(parts[0]);
                inputs = inputs.with(quantity, new Inputs.Entry(Value.parse(quantity, parts[1]), Inputs.Layer.CASE));
            }
        }
        return new FileRows.Options(
                "log",
                columns,
                Optional.ofNullable(own.get("sheet")),
                Optional.ofNullable(own.get("decimal")).map(mark -> mark.charAt(0)),
                inputs,
                log,
                Task.CORRECT::ignores,
                own.containsKey("timed"));
    }

    static Read of(String text, String... settings) {
        return of(text.getBytes(UTF_8), settings);
    }

    static Read of(byte[] bytes, String... settings) {
        return of(Path.of("-"), bytes, settings);
    }

    static Read of(Path file, byte[] piped, String... settings) {
        try (Rows table = FileRows.open(file, new ByteArrayInputStream(piped), options(settings))) {
            List<String> rows = new ArrayList<>();
            for (Row row = table.next(); row != null; row = table.next()) {
                rows.add(describe(row, table.quantities()));
            }
            return new Read(
                    table.headers(), rows, String.join("\n", table.notes()), table.whyTimeless(), table.progress());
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
        Optional.ofNullable(row.stamp()).ifPresent(stamp -> text.add(stamp.toString()));
        Optional.ofNullable(row.timeFault()).ifPresent(fault -> text.add("!" + fault.getMessage()));
        try {
            Inputs inputs = row.lay(Inputs.NONE);
            for (Quantity quantity : quantities.stream().filter(inputs::has).toList()) {
                Value value = inputs.get(quantity).require();
                text.add(quantity + "=" + (value.isWord() ? value.word() : Numbers.rounded(value.number(), 9)));
            }
            row.warnings().forEach(warning -> text.add("?" + warning.message()));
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
