package org.wetgas.cases;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.wetgas.InvalidInputException;
import org.wetgas.app.plan.Decision;
import org.wetgas.app.table.JoinedTable;
import org.wetgas.app.table.ReadOptions;
import org.wetgas.app.table.Rows;
import org.wetgas.app.table.TableFile;
import org.wetgas.app.vocabulary.LogSettings;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.Task;

/**
 * A CSV or XLSX table with one point to a row, or one tag's value to a line, and how to read it. Immutable; nothing is read until it is run.
 *
 * @since 0.2
 */
public final class Table {
    private static final int MOST_HEADINGS = 2000;

    private final Path path;
    private final InputStream stream;
    private final String name;
    private final Map<String, String> columns;
    private final Optional<String> sheet;
    private final Optional<Character> decimal;
    private final List<Table> joins;

    private Table(
            Table source,
            String name,
            Map<String, String> columns,
            Optional<String> sheet,
            Optional<Character> decimal,
            List<Table> joins) {
        path = source.path;
        stream = source.stream;
        this.name = name;
        this.columns = columns;
        this.sheet = sheet;
        this.decimal = decimal;
        this.joins = joins;
    }

    private Table(Path path, InputStream stream, String name) {
        this.path = path;
        this.stream = stream;
        this.name = name;
        columns = Map.of();
        sheet = Optional.empty();
        decimal = Optional.empty();
        joins = List.of();
    }

    /** A file. Its content, not its name, says whether it is a workbook. */
    public static Table of(Path file) {
        Path path = file.toString().equals("-") ? Path.of("./-") : file;
        return new Table(path, InputStream.nullInputStream(), path.toString());
    }

    /** A stream, which can be run only once. */
    public static Table of(InputStream in) {
        return new Table(Path.of("-"), in, "standard input");
    }

    /** With the name by which messages and pages call it. */
    public Table withName(String shown) {
        return new Table(this, shown, columns, sheet, decimal, joins);
    }

    /**
     * Says what a column or a tag holds, as in {@code withColumn("PDT-101", "dp [mbar]")}. An empty meaning passes
     * it through unused. It holds for the joined tables too, unless the heading is written {@code FILE:HEADING}.
     */
    public Table withColumn(String heading, String meaning) {
        Map<String, String> more = new LinkedHashMap<>(columns);
        more.put(heading, meaning);
        return new Table(this, name, more, sheet, decimal, joins);
    }

    /** Chooses a workbook's sheet. */
    public Table withSheet(String wanted) {
        return new Table(this, name, columns, Optional.of(wanted), decimal, joins);
    }

    /** Says whether a point or a comma is the decimal mark, where numbers such as 1,234 leave it open. */
    public Table withDecimalMark(char mark) {
        if (mark != '.' && mark != ',') {
            throw new InvalidInputException("", "the decimal mark is " + mark + ": it must be a point or a comma");
        }
        return new Table(this, name, columns, sheet, Optional.of(mark), joins);
    }

    /**
     * With another table joined to it, which has a {@code meter_id}, a {@code time} or both, and any quantities. Each
     * row takes the latest row of its meter that is not later than itself. A joined value stands above the case's and
     * those of earlier joins, and below the row's own.
     *
     * @since 0.3
     */
    public Table withJoin(Table other) {
        if (!other.joins.isEmpty()) {
            throw new InvalidInputException(
                    LogSettings.JOIN, other + " has joins of its own: join those to " + name + " instead");
        }
        return new Table(
                this,
                name,
                columns,
                sheet,
                decimal,
                Stream.concat(joins.stream(), Stream.of(other)).toList());
    }

    /** The case's joins are for its logs, and not for a table of duties or of test points. */
    Rows open(Case base, Task task, Predicate<Quantity> ignored, ReadOptions.Purpose purpose, boolean isLog)
            throws IOException {
        LogSettings log = base.file.log();
        Optional<Character> mark = decimal.or(log::decimal);
        List<JoinedTable.Opener> openers = joined(isLog ? base.joinFiles() : List.of()).stream()
                .<JoinedTable.Opener>map(
                        table -> rows -> table.openJoined(base, task, ignored, columns, mark, purpose, rows))
                .toList();
        ReadOptions.Purpose own =
                purpose != ReadOptions.Purpose.PLAN && !openers.isEmpty() ? ReadOptions.Purpose.TIMED_ROWS : purpose;
        Function<ReadOptions.Purpose, ReadOptions> options = reading -> new ReadOptions(
                name,
                columns,
                sheet.or(log::sheet),
                mark,
                base.file.inputs(),
                log,
                task,
                ignored,
                reading,
                Optional.empty());
        Rows rows = TableFile.open(path, stream, options.apply(own), openers);
        if (own != ReadOptions.Purpose.PLAN && isFile()) {
            try {
                rows.readAhead(() -> TableFile.open(path, stream, options.apply(ReadOptions.Purpose.PLAN), List.of()));
            } catch (IOException | RuntimeException e) {
                rows.close();
                throw e;
            }
        }
        if (!isLog && !base.joinFiles().isEmpty()) {
            rows.plans()
                    .get(0)
                    .add(Decision.fact("the case's join has no effect here: it is for logs")
                            .asWarning());
        }
        return rows;
    }

    private Rows openJoined(
            Case base,
            Task task,
            Predicate<Quantity> ignored,
            Map<String, String> shared,
            Optional<Character> mark,
            ReadOptions.Purpose ofLog,
            Rows log)
            throws IOException {
        Map<String, String> all = new LinkedHashMap<>(shared);
        all.putAll(columns);
        return TableFile.open(
                path,
                stream,
                new ReadOptions(
                        name,
                        all,
                        sheet,
                        decimal.or(() -> mark),
                        base.file.inputs(),
                        base.file.log(),
                        task,
                        ignored,
                        ofLog == ReadOptions.Purpose.PLAN ? ofLog : ReadOptions.Purpose.TIMED_ROWS,
                        Optional.of(log)),
                List.of());
    }

    /** Those of the case, and then its own. A file that both name is joined once. */
    List<Table> joined(List<Path> ofCase) {
        Predicate<Path> own = file -> joins.stream()
                .anyMatch(table -> table.path
                        .toAbsolutePath()
                        .normalize()
                        .equals(file.toAbsolutePath().normalize()));
        return Stream.concat(ofCase.stream().filter(own.negate()).map(Table::of), joins.stream())
                .toList();
    }

    /**
     * What there is to map: each heading, or each tag, with its first few {@code cells} and the {@code meaning} that
     * its name or a mapping gives it.
     */
    public List<Map<String, Object>> headings(Case base) throws IOException {
        Table alone = new Table(this, name, columns, sheet, decimal, List.of());
        try (Rows rows = alone.open(base, Task.CORRECT, quantity -> false, ReadOptions.Purpose.PLAN, false)) {
            return rows.preview().stream().limit(MOST_HEADINGS).toList();
        }
    }

    /** Whether it can be read twice. */
    boolean isFile() {
        return !path.toString().equals("-") && Files.isRegularFile(path);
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
