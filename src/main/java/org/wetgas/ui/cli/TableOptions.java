package org.wetgas.ui.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.cases.Case;
import org.wetgas.cases.Table;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say which table to read, and how. */
final class TableOptions {
    @Option(
            names = "--table",
            paramLabel = "FILE",
            description =
                    "One point per row: CSV or XLSX, or - for standard input. The case supplies what the rows lack.")
    @Nullable
    Path file;

    @Mixin
    private ReadingOptions reading = new ReadingOptions();

    Table table(Terminal terminal) {
        if (file == null) {
            throw new InvalidInputException("", "--table is missing: give the file of test points");
        }
        return reading.table(file, terminal);
    }

    Case apply(Case loaded) {
        return reading.apply(loaded);
    }

    /** The files that it reads. */
    List<Path> files() {
        return Stream.concat(Stream.ofNullable(file), reading.joins.stream()).toList();
    }

    /** Whether there is a table. Its other options are refused if there is none. */
    boolean isGiven() {
        if (file == null && reading.isGiven()) {
            throw new InvalidInputException(
                    "", "--column, --other-columns, --sheet, --decimal and --join need a --table");
        }
        return file != null;
    }
}
