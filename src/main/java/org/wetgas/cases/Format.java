package org.wetgas.cases;

import java.nio.file.Path;
import java.util.Locale;
import org.wetgas.app.files.OutputFiles;

/**
 * How results are written. Later versions may add more.
 *
 * @since 0.2
 */
public enum Format {
    /** UTF-8, with commas and decimal points. */
    CSV,
    /** A workbook. */
    XLSX,
    /** In SI. */
    JSON;

    /** The format that a file's name ends in. */
    public static Format of(Path file) {
        return valueOf(OutputFiles.extension(file, ".csv", ".xlsx", ".json")
                .substring(1)
                .toUpperCase(Locale.ROOT));
    }

    String extension() {
        return "." + name().toLowerCase(Locale.ROOT);
    }
}
