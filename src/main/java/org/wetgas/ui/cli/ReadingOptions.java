package org.wetgas.ui.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.cases.Case;
import org.wetgas.cases.Table;
import org.wetgas.internal.Names;
import picocli.CommandLine.Option;

/** The options that say how to read a table, and what to join to it. */
final class ReadingOptions {
    enum Mark {
        POINT,
        COMMA
    }

    @Option(
            names = "--column",
            paramLabel = "HEADING=NAME",
            description =
                    "Say what a column holds, as in 'PDT-101=dp [mbar]'. 'HEADING=' leaves it unused, and 'FILE:HEADING=NAME' is for one table only.")
    private List<String> columns = new ArrayList<>();

    @Option(
            names = "--other-columns",
            paramLabel = "check|unused",
            description =
                    "With unused, columns that are not mapped or recognised are left out without a warning (default: check).")
    private @Nullable String others;

    @Option(
            names = "--sheet",
            paramLabel = "NAME",
            description = "The workbook's sheet (default: the first that names a quantity).")
    private @Nullable String sheet;

    @Option(
            names = "--decimal",
            paramLabel = "point|comma",
            description = "The decimal mark, where numbers such as 1,234 leave it open.")
    private @Nullable Mark decimal;

    @Option(
            names = "--join",
            paramLabel = "FILE",
            description =
                    "A table of meters, well tests or gas samples, joined by meter_id, time or both. May be repeated.")
    List<Path> joins = new ArrayList<>();

    Case apply(Case loaded) {
        return others == null ? loaded : loaded.with("other_columns", others);
    }

    Table table(Path file, Terminal terminal) {
        Table table = file.toString().equals("-") ? Table.of(terminal.in()) : Table.of(file);
        for (Path joined : joins) {
            table = table.withJoin(Table.of(joined));
        }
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

    boolean isGiven() {
        return !columns.isEmpty() || others != null || sheet != null || decimal != null || !joins.isEmpty();
    }
}
