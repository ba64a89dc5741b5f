package org.wetgas.ui.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.cases.Table;
import org.wetgas.internal.Names;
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

    Table table(Terminal terminal) {
        if (file == null) {
            throw new InvalidInputException("", "--table is missing: give the file of test points");
        }
        Table table = file.toString().equals("-") ? Table.of(terminal.in()) : Table.of(file);
        for (String option : columns) {
            int equals = option.lastIndexOf('=');
            if (equals <= 0) {
                throw new InvalidInputException(
                        "",
                        "--column " + Names.quote(option) + ": write HEADING=NAME, as in --column 'PDT-101=dp [mbar]'");
            }
            table = table.withColumn(option.substring(0, equals), option.substring(equals + 1));
        }
        table = sheet == null ? table : table.withSheet(sheet);
        return decimal == null ? table : table.withDecimalMark(decimal == Mark.POINT ? '.' : ',');
    }

    /** Whether there is a table. Its other options are refused if there is none. */
    boolean isGiven() {
        if (file == null && (!columns.isEmpty() || sheet != null || decimal != null)) {
            throw new InvalidInputException("", "--column, --sheet and --decimal need a --table");
        }
        return file != null;
    }
}
