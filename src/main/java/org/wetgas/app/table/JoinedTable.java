package org.wetgas.app.table;

import static java.util.Objects.requireNonNull;
import static org.wetgas.internal.Constants.DAY;
import static org.wetgas.internal.Constants.HOUR;
import static org.wetgas.internal.Names.quote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.app.plan.Decision;
import org.wetgas.app.plan.Decision.Severity;
import org.wetgas.app.plan.Plan;
import org.wetgas.app.plan.Setting;
import org.wetgas.app.time.RowTime;
import org.wetgas.app.time.Stamp;
import org.wetgas.app.vocabulary.Advice;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.LogSettings;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.Role;
import org.wetgas.flow.Warning;
import org.wetgas.internal.Names;
import org.wetgas.internal.Numbers;
import org.wetgas.internal.Origin;
import org.wetgas.internal.Problem;

/**
 * A table that is joined to a log, such as the list of meters or the well tests. Its rows are held in memory as text,
 * and each is turned into values only while it is in force. Not thread-safe.
 */
public final class JoinedTable {
    private static final int MOST_ROWS = 150_000;
    private static final int MOST_CHARACTERS = 25_000_000;

    /** Without a hold_time, a reading is stale after so many usual intervals, which is the median of its neighbours. */
    private static final int STALE = 5;

    private static final int NEIGHBOURS = 15;

    private static final Stamp ALWAYS = new Stamp(0, 0, false);

    /** Opens a table for joining to this log. */
    public interface Opener {
        Rows open(Rows log) throws IOException;
    }

    /** A row with only the cells that are used, when it comes into force, and the milliseconds to any end that it gives. */
    private record Packed(Stamp from, long length, PackedRow row) {}

    /**
     * A row as it is laid under those of the log.
     *
     * @param source the cells that say which it is: its time if it has one, and its line
     */
    record InForce(
            Row.Joined values,
            List<Warning> warnings,
            List<String> source,
            @Nullable InvalidInputException fault,
            @Nullable WellTest test) {}

    /** One meter's rows in order of time, and the last that was asked for. */
    private static final class History {
        private final List<Packed> rows = new ArrayList<>();
        private @Nullable InForce inForce;

        /** The same once a test's own period is over, and how many milliseconds that lasts. */
        private @Nullable InForce afterTest;

        private long period;

        // When that is in force, by the clock that is compared.
        private long from = Long.MAX_VALUE;
        private long until = Long.MIN_VALUE;

        /** How long a reading of it may be held, in milliseconds. */
        private long fresh = Long.MAX_VALUE;
    }

    final Plan plan;
    final TableFile file;
    final List<String> headings;

    /** Those that it gives, less any that a table above it does. */
    final List<Quantity> quantities;

    final boolean timed;

    private final Map<String, History> byMeter = new HashMap<>();

    /** By the log's numbers for its meters. */
    private final Map<Integer, History> known = new HashMap<>();

    private final List<Warning> warnings = new ArrayList<>();
    private final boolean metered;
    private final boolean ofTimedLog;
    private final OptionalDouble hold;
    private boolean zoned = true;

    /** Whether some row gives no gas rate. */
    boolean lacksGas;

    JoinedTable(Opener opener, Rows log) throws IOException {
        try (Rows table = opener.open(log)) {
            file = table.sources.get(0);
            plan = file.plan;
            hold = file.options.log().seconds("hold_time");
            headings = table.headers();
            quantities = new ArrayList<>(table.quantities());
            // A test's own length is not how long each of the log's rows flowed.
            quantities.remove(Quantity.FLOW_TIME);
            ofTimedLog = log.timed;
            timed = table.timed;
            metered = table.metered && log.metered;
            try {
                refuseUnkeyed(table, log);
                read(table);
                checkMeterNames(table, log);
            } catch (InvalidInputException e) {
                if (!file.options.isInspected()) {
                    throw Problem.located(e, Origin.of(plan.file()));
                } else if (plan.decisions().stream().noneMatch(decision -> decision.severity() == Severity.RUN)) {
                    plan.add(Decision.fact(Plan.withoutRemedy(String.valueOf(e.getMessage())))
                            .ambiguous(Severity.RUN));
                }
            }
        }
        String keys = metered && timed
                ? "the latest row of its meter"
                : metered ? "the row of its meter" : timed ? "the latest row" : "its one row";
        plan.add(Decision.fact("each row of the log takes " + keys + (timed ? " at or before its own time" : "")
                + (timed && !readings().isEmpty()
                        ? ", and warns if its " + Names.list(readings()) + " is stale"
                        : "")));
        boolean hasGas = !Collections.disjoint(quantities, Quantity.REFERENCES);
        if (quantities.stream().anyMatch(Quantity::isLiquidRate) && (hasGas || timed)) {
            plan.add(Decision.fact(
                            hasGas
                                    ? "a test's liquid rates are taken as ratios to its gas rate, with volumes at base conditions"
                                    : "it has no gas rate, so a test's liquid rates are held as they are until the next")
                    .asNote());
        }
    }

    private void refuseUnkeyed(Rows table, Rows log) {
        if (!plan.refusal().isEmpty()) {
            throw new InvalidInputException("time", "it cannot be joined, since " + plan.refusal());
        }
        if (!table.timed && !table.metered) {
            throw new InvalidInputException(
                    LogSettings.JOIN,
                    "a joined table needs a meter_id, a time or both. Its headings are " + Names.list(headings)
                            + ": map one to meter_id or time");
        }
        if (timed && (!log.timed || !log.whyNoTotals().isEmpty())) {
            throw new InvalidInputException(
                    "time", "it cannot be joined by time, since in the log " + log.whyNoTotals());
        }
    }

    private void read(Rows table) throws IOException {
        long count = 0;
        long characters = 0;
        for (Row row = table.next(); row != null; row = table.next()) {
            PackedRow packed = PackedRow.of(row, usedCells(row));
            characters += packed.cells().length();
            if (++count > MOST_ROWS || characters > MOST_CHARACTERS) {
                throw new InvalidInputException(
                        LogSettings.JOIN,
                        "it is past a joined table's limit of " + MOST_ROWS
                                + " rows and 25 million characters: put what changes so often into the log itself");
            }
            if (isUsable(row)) {
                Stamp from = row.moment() == null ? ALWAYS : row.moment().stamp();
                zoned &= from.zoned();
                lacksGas |= !hasGas(row);
                byMeter.computeIfAbsent(MeterIds.key(requireNonNull(row.meter()).name()), unused -> new History())
                        .rows
                        .add(new Packed(
                                from, row.moment() == null ? 0 : row.moment().length(), packed));
            }
        }
        byMeter.values().forEach(history -> putInOrder(history, table));
    }

    /** Some tests may lack a gas rate, though the table has a column for it. */
    private static boolean hasGas(Row row) {
        return row.format().columns().stream()
                .anyMatch(column -> column.quantity().role() == Role.REFERENCE
                        && !Cells.at(row.cells(), column.index()).isEmpty());
    }

    private static String[] usedCells(Row row) {
        String[] used = new String[row.cells().length];
        Arrays.fill(used, "");
        for (Column column : row.format().columns()) {
            if (column.index() < used.length) {
                used[column.index()] = row.cells()[column.index()];
            }
        }
        return used;
    }

    /** A row without its meter or its time may be the one that any row of the log should take, so it stops the run. */
    private boolean isUsable(Row row) {
        InvalidInputException fault = row.fault();
        if (row.isSummary() || (fault != null && fault.quantity().equals(ColumnRole.QUALITY_FLAG.toString()))) {
            plan.add(Decision.fact("rows that are flagged bad, and summary rows, are skipped")
                    .asWarning());
            return false;
        }
        InvalidInputException keyless = row.meter() == null ? fault : row.timeFault();
        if (keyless != null) {
            throw Problem.located(keyless, origin(row));
        }
        return true;
    }

    private Origin origin(Row row) {
        return new Origin(plan.file(), (int) row.line());
    }

    private void putInOrder(History history, Rows table) {
        List<Packed> rows = history.rows;
        rows.sort(Comparator.comparingLong(row -> row.from.millis()));
        for (int i = 1; i < rows.size(); i++) {
            Packed one = rows.get(i - 1);
            Packed other = rows.get(i);
            if (one.from.millis() == other.from.millis() && !one.row.cells().equals(other.row.cells())) {
                String why = "lines " + one.row.rest().line() + " and "
                        + other.row.rest().line() + " give different values for one meter"
                        + (timed ? " at one time" : "");
                throw table.metered || table.spareNames.isEmpty()
                        ? new InvalidInputException(
                                LogSettings.JOIN,
                                why + (timed ? ": remove one" : ": remove one, or give each its time"))
                        : refusal(
                                why + ". Remove one, or map the column that names the meters",
                                table.spareNames.keySet().iterator().next());
            }
        }
    }

    private InvalidInputException refusal(String why, String heading) {
        Decision open = Decision.fact(why).ambiguous(Severity.RUN, Setting.column(heading, LogSettings.METER_ID));
        return new InvalidInputException(LogSettings.METER_ID, plan.message(plan.add(open)));
    }

    /** Only one of the two may name its meter if there is only one. */
    private void checkMeterNames(Rows table, Rows log) {
        if (table.metered && !log.metered) {
            Optional<String> holding = log.spareNames.keySet().stream()
                    .filter(heading ->
                            !Collections.disjoint(log.spareNames.getOrDefault(heading, Set.of()), byMeter.keySet()))
                    .findFirst();
            if (byMeter.size() > 1 || holding.isPresent()) {
                throw refusal(
                        "it names meters, but no column of the log is mapped to meter_id",
                        holding.orElse(Advice.ANY_HEADING));
            }
            Setting[] unused = table.nameColumns.stream()
                    .sorted()
                    .limit(1)
                    .map(i -> Setting.column(headings.get(i), ""))
                    .toArray(Setting[]::new);
            warnings.add(plan.raise(Decision.assumed(
                            Setting.NONE, "the log names no meter, so it is taken to be of the one in " + plan.file())
                    .ambiguous(Severity.EVERY_ROW, unused)));
            History only = byMeter.values().stream().findFirst().orElseGet(History::new);
            byMeter.put("", only);
        }
    }

    /** The headings of the cells that say which of its rows was used. */
    List<String> sourceHeadings(String stem) {
        return timed ? List.of(stem + "_time", stem + "_line") : List.of(stem + "_line");
    }

    /**
     * The row for one of the log's. Where only one of the two has a zone, they are compared as their clocks show.
     *
     * @throws InvalidInputException if there is none
     */
    InForce find(MeterIds.Id meter, @Nullable RowTime moment) {
        History history = known.computeIfAbsent(
                meter.number(),
                unused -> byMeter.getOrDefault(metered ? MeterIds.key(meter.name()) : "", new History()));
        Stamp stamp = timed ? requireNonNull(moment).within() : ALWAYS;
        ToLongFunction<Stamp> clock = zoned && stamp.zoned() ? Stamp::millis : Stamp::wallMillis;
        long now = clock.applyAsLong(stamp);
        if (history.inForce != null && now >= history.from && now < history.until) {
            return aged(history, now);
        }
        List<Packed> rows = history.rows;
        if (rows.isEmpty()) {
            throw new InvalidInputException(LogSettings.METER_ID, noRow(meter) + ": add one");
        }
        int at = latest(rows, now, clock);
        if (at < 0) {
            throw new InvalidInputException(
                    "time", noRow(meter) + " before " + rows.get(0).from + ": add one that is no later than this row");
        }
        history.from = clock.applyAsLong(rows.get(at).from);
        history.until = at + 1 < rows.size() ? clock.applyAsLong(rows.get(at + 1).from) : Long.MAX_VALUE;
        unpack(rows.get(at), history);
        if (timed && !readings().isEmpty()) {
            long[] waits = IntStream.range(Math.max(1, at - NEIGHBOURS), Math.min(rows.size(), at + NEIGHBOURS))
                    .mapToLong(i ->
                            rows.get(i).from.millis() - rows.get(i - 1).from.millis())
                    .sorted()
                    .toArray();
            history.fresh = hold.isPresent()
                    ? Math.round(1000 * hold.getAsDouble())
                    : waits.length == 0 ? DAY : Math.max(DAY / 24, STALE * waits[(waits.length - 1) / 2]);
        }
        return aged(history, now);
    }

    /** Those of its quantities that go stale, unlike a test's. */
    private List<Quantity> readings() {
        return quantities.stream().filter(Quantity::isReading).toList();
    }

    private InForce aged(History history, long now) {
        InForce row = requireNonNull(now - history.from < history.period ? history.inForce : history.afterTest);
        if (now - history.from <= history.fresh) {
            return row;
        }
        Decision ambiguity = Decision.assumed(
                        Setting.NONE,
                        "the last " + Names.list(readings()) + " in " + plan.file() + " is over "
                                + Numbers.brief(history.fresh / (double) HOUR, "h")
                                + " old and may be out of date, but is still used. hold_time sets how old it may be")
                .ambiguous(
                        Severity.SOME_ROWS,
                        now - history.from > 366 * DAY
                                ? new Setting[0]
                                : new Setting[] {Setting.of("hold_time", "366 d")});
        return new InForce(
                row.values,
                Stream.concat(row.warnings.stream(), Stream.of(plan.raise(ambiguity)))
                        .toList(),
                row.source,
                row.fault,
                row.test);
    }

    private String noRow(MeterIds.Id meter) {
        return plan.file() + " has no row" + (metered ? " for meter_id = " + quote(meter.name()) : "");
    }

    private static int latest(List<Packed> rows, long now, ToLongFunction<Stamp> clock) {
        int low = -1;
        int high = rows.size();
        while (high - low > 1) {
            int middle = (low + high) >>> 1;
            if (clock.applyAsLong(rows.get(middle).from) <= now) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    private void unpack(Packed packed, History history) {
        Row row = packed.row.unpack();
        Inputs.Entry[] all = row.entries(Inputs.Layer.JOINED, origin(row));
        List<Column> columns = row.format().columns();
        List<Quantity> used = new ArrayList<>();
        List<Inputs.Entry> entries = new ArrayList<>();
        history.period = packed.length > 0 ? packed.length : DAY;
        for (int i = 0; i < all.length; i++) {
            Quantity quantity = columns.get(i).quantity();
            if (quantity == Quantity.FLOW_TIME) {
                String cell = Cells.at(row.cells(), columns.get(i).index());
                if (all[i].value().number() > 0) {
                    history.period = Math.round(1000 * all[i].value().number());
                } else if (timed && hasGas(row) && !cell.isEmpty()) {
                    row.warn(plan.raise(Decision.assumed(
                                    Setting.NONE,
                                    "a test's length in " + plan.file() + " is " + Names.quote(cell)
                                            + ", so it is taken as "
                                            + Numbers.brief(history.period / (double) HOUR, "h")
                                            + ". Give a flow_time above 0")
                            .ambiguous(Severity.SOME_ROWS)));
                }
            }
            if (quantities.contains(quantity) && (quantity.role() != Role.REFERENCE || hasGas(row))) {
                used.add(quantity);
                entries.add(all[i]);
            }
        }
        boolean hasGas = !Collections.disjoint(used, Quantity.REFERENCES);
        boolean hasLiquid = used.stream().anyMatch(each -> each.role().isAmount() || each == Quantity.WLR);
        boolean held = !hasGas
                && IntStream.range(0, used.size())
                        .anyMatch(i -> used.get(i).isLiquidRate()
                                && entries.get(i).value().number() > 0);
        if (!timed) {
            // A test without a date has no period within a log that has times.
            history.period = ofTimedLog && hasLiquid ? 0 : Long.MAX_VALUE;
        }
        String line = Long.toString(row.line());
        InvalidInputException fault = row.fault();
        Function<Inputs.Layer, InForce> withGasIn = layer -> new InForce(
                new Row.Joined(
                        used,
                        IntStream.range(0, used.size())
                                .mapToObj(i -> used.get(i).role() == Role.REFERENCE
                                        ? entries.get(i).in(layer)
                                        : entries.get(i))
                                .toArray(Inputs.Entry[]::new),
                        row.format().analysis),
                Stream.of(warnings, row.warnings(), plan.warnings())
                        .flatMap(List::stream)
                        .distinct()
                        .toList(),
                timed ? List.of(packed.from.toString(), line) : List.of(line),
                fault == null ? null : Problem.located(fault, origin(row)),
                timed && (hasGas || hasLiquid) ? new WellTest(packed.from, hasGas, hasLiquid, held) : null);
        history.inForce = withGasIn.apply(Inputs.Layer.JOINED);
        history.afterTest = hasGas ? withGasIn.apply(Inputs.Layer.PAST_TEST) : history.inForce;
    }
}
