package org.wetgas.app.table;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.app.plan.Decision;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.Role;
import org.wetgas.app.vocabulary.Task;
import org.wetgas.internal.Names;

/** A log with other tables joined to it. A joined value stands below the log's own, and below those of a later table. */
final class JoinedRows extends Rows {
    private final Rows log;
    private final List<JoinedTable> tables = new ArrayList<>();

    private final HeldRates held = new HeldRates();

    /** The tables whose liquid rates may be held from test to test. */
    private final List<JoinedTable> holding;

    /** Reads the tables. */
    JoinedRows(Rows log, List<JoinedTable.Opener> joins) throws IOException {
        this.log = log;
        sources.addAll(log.sources);
        headers.addAll(log.headers());
        columns.addAll(log.columns());
        nameColumns.addAll(log.nameColumns());
        meteredOutright = log.meteredOutright;
        preview.addAll(log.preview);
        for (JoinedTable.Opener opener : joins) {
            JoinedTable table = new JoinedTable(opener, log);
            tables.forEach(earlier -> giveWay(earlier, table.quantities, Quantity::alternatives, table.plan.file()));
            tables.add(table);
            sources.add(table.file);

            headers.addAll(table.sourceHeadings(stem(table)));
        }
        // The log's alternatives displace a joined value as they do the case's, by their layer.
        tables.forEach(table -> giveWay(table, log.quantities(), List::of, "the log"));
        holding = tables.stream()
                .filter(table -> table.timed
                        && table.file.options.task() == Task.CORRECT
                        && table.quantities.stream()
                                .anyMatch(rate -> rate.isLiquidRate()
                                        && Collections.disjoint(rate.alternatives(), log.quantities())))
                .toList();
    }

    private static void giveWay(
            JoinedTable table, List<Quantity> above, Function<Quantity, List<Quantity>> rivals, String to) {
        List<Quantity> displaced = table.quantities.stream()
                .filter(quantity -> !Collections.disjoint(rivals.apply(quantity), above))
                .toList();
        if (!displaced.isEmpty()) {
            // An analysis stays whole, for its sum to be checked before anything is laid over it.
            table.quantities.removeIf(quantity -> quantity.role() != Role.COMPONENT && displaced.contains(quantity));
            table.plan.add(Decision.fact(
                            "its values of " + Names.list(displaced) + " are not used, since " + to + " gives them too")
                    .asWarning());
        }
    }

    /** The file's name without its folder and ending, unless headings start with that already. */
    private String stem(JoinedTable table) {
        String stem = table.plan
                .file()
                .replaceFirst(".*[/\\\\]", "")
                .replaceFirst("\\.\\w+$", "")
                .replaceAll("[^\\p{L}\\d]+", "_");
        String free = stem;
        for (int n = 2; !Collections.disjoint(headers, table.sourceHeadings(free)); n++) {
            free = stem + "_" + n;
        }
        return free;
    }

    @Override
    public @Nullable Row next() throws IOException {
        return joined(log.next());
    }

    @Override
    public void readAhead(Opener again) throws IOException {
        if (holding.stream().anyMatch(table -> table.lacksGas)) {
            try (Rows first = again.open()) {
                for (Row row = first.next(); row != null; row = first.next()) {
                    joined(row);
                }
            }
        }
    }

    private @Nullable Row joined(@Nullable Row row) {
        MeterIds.Id meter = row == null ? null : row.meter();
        if (row == null || meter == null) {
            return row;
        }
        String[] cells = Arrays.copyOf(row.cells(), headers.size());
        Arrays.fill(cells, row.cells().length, cells.length, "");
        List<Row.Joined> values = new ArrayList<>(tables.size());
        int at = log.headers().size();
        WellTest heldTest = null;
        JoinedTable holder = null;
        for (JoinedTable table : tables) {
            try {
                if (table.timed && row.moment() == null) {
                    throw Objects.requireNonNullElseGet(
                            row.timeFault(), () -> new InvalidInputException("time", "time is blank"));
                }
                JoinedTable.InForce found = table.find(meter, row.moment());
                for (int i = 0; i < found.source().size(); i++) {
                    cells[at + i] = found.source().get(i);
                }
                values.add(found.values());
                found.warnings().forEach(row::warn);
                WellTest test = found.test();
                if (test != null) {
                    row.after(test);
                    if (test.heldRates() && holding.contains(table)) {
                        holder = table;
                        heldTest = test;
                    }
                }
                if (found.fault() != null) {
                    row.fail(found.fault());
                }
            } catch (InvalidInputException e) {
                row.fail(e);
            }
            at += table.timed ? 2 : 1;
        }
        row.join(values, cells);
        if (holder != null && held.hasMoved(row, requireNonNull(heldTest), holder.file.options.inputs())) {
            row.warn(holder.plan.raise(HeldRates.warning(holder.plan.file())));
        }
        return row;
    }

    @Override
    public List<Quantity> quantities() {
        return Stream.concat(log.quantities().stream(), tables.stream().flatMap(table -> table.quantities.stream()))
                .toList();
    }

    @Override
    public double progress() {
        return log.progress();
    }

    @Override
    public void close() throws IOException {
        log.close();
    }
}
