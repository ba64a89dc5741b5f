package org.wetgas.cases;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.wetgas.InvalidInputException;
import org.wetgas.app.table.FileRows;
import org.wetgas.app.table.Rows;
import org.wetgas.app.vocabulary.Quantity;

/**
 * A CSV or XLSX table with one point to a row, and how to read it. Immutable; nothing is read until it is run.
 *
 * @since 0.2
 */
public final class Table {
    private final Path path;
    private final InputStream stream;
    private final FileRows.Options options;

    private Table(Path path, InputStream stream, FileRows.Options options) {
        this.path = path;
        this.stream = stream;
        this.options = options;
    }

    /** A file. Its content, not its name, says whether it is a workbook. */
    public static Table of(Path file) {
        return new Table(
                file.toString().equals("-") ? Path.of("./-") : file,
                InputStream.nullInputStream(),
                FileRows.Options.NONE);
    }

    /** A stream, which can be run only once. */
    public static Table of(InputStream in) {
        return new Table(Path.of("-"), in, FileRows.Options.NONE);
    }

    /**
     * Says what a column holds, as in {@code withColumn("PDT-101", "dp [mbar]")}. An empty meaning passes it through
     * unused.
     */
    public Table withColumn(String heading, String meaning) {
        List<String> columns = new ArrayList<>(options.columns());
        columns.add(heading + "=" + meaning);
        return new Table(path, stream, new FileRows.Options(List.copyOf(columns), options.sheet(), options.decimal()));
    }

    /** Chooses a workbook's sheet. */
    public Table withSheet(String name) {
        return new Table(path, stream, new FileRows.Options(options.columns(), Optional.of(name), options.decimal()));
    }

    /** Says whether a point or a comma is the decimal mark, where numbers such as 1,234 leave it in doubt. */
    public Table withDecimalMark(char mark) {
        if (mark != '.' && mark != ',') {
            throw new InvalidInputException("", "the decimal mark is " + mark + ": it must be a point or a comma");
        }
        return new Table(path, stream, new FileRows.Options(options.columns(), options.sheet(), Optional.of(mark)));
    }

    Rows open(Predicate<Quantity> ignored) throws IOException {
        return FileRows.open(path, stream, options, ignored);
    }

    Path path() {
        return path;
    }

    /** The file's name, or "standard input" for a stream. */
    @Override
    public String toString() {
        return path.toString().equals("-") ? "standard input" : path.toString();
    }
}
