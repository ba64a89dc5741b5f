package org.wetgas.cases;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.wetgas.app.files.Json;
import org.wetgas.app.files.OutputFiles;
import org.wetgas.app.output.TableWriter;
import org.wetgas.app.vocabulary.Units;

/**
 * What a calculation gave, in the forms that the command line offers.
 *
 * @since 0.2
 */
public abstract sealed class Output permits Result, Comparison, Findings, Fit, Sensitivity, Sizing, Totals {
    Output() {}

    /** What should be known about the run that is no warning, such as an input that had no effect. */
    public abstract List<String> notes();

    /** The summary, and the page with charts. */
    public abstract Report report();

    /** What {@code --json} prints. */
    public final String toJson() {
        return Json.pretty(data());
    }

    /** Writes what {@code -o} writes, and leaves the stream open. */
    public final void write(OutputStream out, Format format) throws IOException {
        writeAs(out, format);
    }

    /** Writes a {@code .csv}, {@code .xlsx} or {@code .json} file, whole or not at all. */
    public final void write(Path file) throws IOException {
        Format format = Format.of(file);
        try (OutputFiles outputs = new OutputFiles(List.of())) {
            write(outputs.create(file), format);
            outputs.commit();
        }
    }

    abstract Object data();

    abstract void writeAs(OutputStream out, Format format) throws IOException;

    /** Writes the data as JSON, and otherwise these rows. */
    final void writeAs(OutputStream out, Format format, List<Map<String, Object>> rows, Units units)
            throws IOException {
        if (format == Format.JSON) {
            out.write(toJson().getBytes(UTF_8));
        } else {
            TableWriter.writeNamed(format.extension(), out, rows, units);
        }
    }
}
