package org.wetgas.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.app.table.FileTable;
import org.wetgas.app.table.Table;
import org.wetgas.app.vocabulary.Quantity;
import picocli.CommandLine.Option;

/** The options that say which table to read, and how. */
final class TableOptions {
    enum Mark {
        POINT,
        COMMA
    }

    @Option(
            names = "--table",
            paramLabel = "FILE",
            description =
                    "One point per row: CSV or XLSX, or - for standard input. The case supplies what the rows lack.")
    @Nullable
    Path file;

    @Option(
            names = "--column",
            paramLabel = "HEADING=NAME",
            description = "Say what a column holds, as in 'PDT-101=dp [mbar]'. 'HEADING=' passes it through unused.")
    private List<String> columns = new ArrayList<>();

    @Option(
            names = "--sheet",
            paramLabel = "NAME",
            description = "The workbook's sheet (default: the first that names a quantity).")
    private @Nullable String sheet;

    @Option(
            names = "--decimal",
            paramLabel = "point|comma",
            description = "The decimal mark, where numbers such as 1,234 leave it in doubt.")
    private @Nullable Mark decimal;

    Table open(Terminal terminal, Predicate<Quantity> ignored) throws IOException {
        if (file == null) {
            throw new InvalidInputException("", "--table is missing: give the file of test points");
        }
        Optional<Character> mark = Optional.ofNullable(decimal).map(given -> given == Mark.POINT ? '.' : ',');
        return FileTable.open(
                file, terminal.in(), new FileTable.Options(columns, Optional.ofNullable(sheet), mark), ignored);
    }

    String name() {
        return file == null || file.toString().equals("-") ? "standard input" : file.toString();
    }

    /** Refuses options for a table when there is none. */
    void requireNone() {
        if (!columns.isEmpty() || sheet != null || decimal != null) {
            throw new InvalidInputException("", "--column, --sheet and --decimal need a --table");
        }
    }
}
