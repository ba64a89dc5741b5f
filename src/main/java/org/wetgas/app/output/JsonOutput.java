package org.wetgas.app.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wetgas.app.files.Json;
import org.wetgas.app.table.Column;
import org.wetgas.app.vocabulary.Measure;
import org.wetgas.app.vocabulary.NumberText;
import org.wetgas.app.vocabulary.ResultField;
import org.wetgas.app.vocabulary.Total;

/** An array with one flat object to a line. A heading in SI loses its unit, so that it is the vocabulary's name. */
final class JsonOutput implements TableWriter {
    private final OutputStream out;
    private final TableShape shape;
    private final List<String> keys = new ArrayList<>();
    private boolean started;

    JsonOutput(OutputStream out, TableShape shape) {
        this.shape = shape;
        this.out = out;
        for (String header : shape.headers()) {
            String name = Column.Heading.of(header).name();
            String measured = name.endsWith(ResultField.UNCERTAINTY)
                    ? name.substring(0, name.length() - ResultField.UNCERTAINTY.length())
                    : name;
            boolean inSi = Measure.find(measured)
                    .filter(own -> !(own instanceof Total)
                            && own.toString().equals(measured)
                            && header.equals(
                                    Column.heading(name, own.dimension().si())))
                    .isPresent();
            String key = inSi ? name : header;
            keys.add(keys.contains(key) ? key + " (" + (keys.size() + 1) + ")" : key);
        }
    }

    @Override
    public Batch prepare(List<@Nullable Object[]> rows) {
        List<String> lines = new ArrayList<>();
        for (@Nullable Object[] row : rows) {
            Map<String, @Nullable Object> object = new LinkedHashMap<>();
            for (int i = 0; i < row.length; i++) {
                object.put(
                        keys.get(i),
                        row[i] instanceof String text && shape.isNumber(i, text)
                                ? (Object) NumberText.parse(text)
                                : row[i]);
            }
            lines.add(Json.compact(object));
        }
        return () -> {
            for (String line : lines) {
                out.write(((started ? ",\n" : "[\n") + line).getBytes(UTF_8));
                started = true;
            }
        };
    }

    @Override
    public void finish() throws IOException {
        out.write((started ? "\n]\n" : "[]\n").getBytes(UTF_8));
        out.flush();
    }
}
