package org.wetgas.cases;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.wetgas.InvalidInputException;
import org.wetgas.app.table.FileRows;
import org.wetgas.app.table.FirstRows;
import org.wetgas.app.table.Rows;
import org.wetgas.app.vocabulary.Quantity;

/**
 * A CSV or XLSX table with one point to a row, or one tag's value to a line, and how to read it. Immutable; nothing is read until it is run.
 *
 * @since 0.2
 */
public final class Table {
    private final Path path;
    private final InputStream stream;
    private final String name;
    private final Map<String, String> columns;
    private final Optional<String> sheet;
    private final Optional<Character> decimal;

    private Table(
            Path path,
            InputStream stream,
            String name,
            Map<String, String> columns,
            Optional<String> sheet,
            Optional<Character> decimal) {
        this.path = path;
        this.stream = stream;
        this.name = name;
        this.columns = columns;
        this.sheet = sheet;
        this.decimal = decimal;
    }

    /** A file. Its content, not its name, says whether it is a workbook. */
    public static Table of(Path file) {
        Path path = file.toString().equals("-") ? Path.of("./-") : file;
        return new Table(
                path, InputStream.nullInputStream(), path.toString(), Map.of(), Optional.empty(), Optional.empty());
    }

    /** A stream, which can be run only once. */
    public static Table of(InputStream in) {
        return new Table(Path.of("-"), in, "standard input", Map.of(), Optional.empty(), Optional.empty());
    }

    /** With the name by which messages and pages call it. */
    public Table withName(String shown) {
        return new Table(path, stream, shown, columns, sheet, decimal);
    }

    /**
     * Says what a column or a tag holds, as in {@code withColumn("PDT-101", "dp [mbar]")}. An empty meaning passes
     * it through unused.
     */
    public Table withColumn(String heading, String meaning) {
        Map<String, String> more = new LinkedHashMap<>(columns);
        more.put(heading, meaning);
        return new Table(path, stream, name, more, sheet, decimal);
    }

    /** Chooses a workbook's sheet. */
    public Table withSheet(String wanted) {
        return new Table(path, stream, name, columns, Optional.of(wanted), decimal);
    }

    /** Says whether a point or a comma is the decimal mark, where numbers such as 1,234 leave it in doubt. */
    public Table withDecimalMark(char mark) {
        if (mark != '.' && mark != ',') {
            throw new InvalidInputException("", "the decimal mark is " + mark + ": it must be a point or a comma");
        }
        return new Table(path, stream, name, columns, sheet, Optional.of(mark));
    }

    Rows open(Case base, Predicate<Quantity> ignored, boolean timed) throws IOException {
        return FileRows.open(path, stream, options(base, ignored, timed));
    }

    private FileRows.Options options(Case base, Predicate<Quantity> ignored, boolean timed) {
        return new FileRows.Options(name, columns, sheet, decimal, base.file.inputs(), base.file.log(), ignored, timed);
    }

    /**
     * What there is to map: each heading, or each tag, with its first few {@code cells} and the {@code meaning} that
     * its name or a mapping gives it.
     */
    public List<Map<String, Object>> headings(Case base) throws IOException {
        return FirstRows.of(path, stream, options(base, quantity -> false, false));
    }

    Path path() {
        return path;
    }

    /** The file's name, or "standard input" for a stream. */
    @Override
    public String toString() {
        return name;
    }
}
