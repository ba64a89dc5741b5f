package org.wetgas.app.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wetgas.app.plan.Decision;
import org.wetgas.app.plan.Decision.Severity;
import org.wetgas.app.plan.Setting;
import org.wetgas.app.vocabulary.NumberText;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.Value;
import org.wetgas.internal.Names;

/** Decides which column says which meter a row is of, and warns of a table that seems to mix meters without one. */
final class MeterDetector {
    /** Readings that jump so many times as far from row to row as within one name are of different meters. */
    private static final double APART = 3;

    /** One meter's readings are taken to jump by this much, even if the few in hand do not. */
    private static final double NOISE = 0.002;

    /** Fewer than one row in so many at another's time are the hour that autumn repeats, or corrections. */
    private static final int MANY = 4;

    private static final int LONGEST_NAME = 80;
    private static final String SUGGESTIVE =
            "(tag|meter|well|stream|run|station|site|location|device|asset|facility|pad|skid|train|line|point|api)(name|id|no\\.?|number|#)?|name|id";

    private final Columns columns;

    /**
     * A row of the sample.
     *
     * @param series what its reading follows on from: its meter, and any tag
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Reading(String[] cells, long millis, String series, String value) {}

    MeterDetector(Columns columns) {
        this.columns = columns;
    }

    /** The columns that are mapped; or else that of the log's own names; or else the most varied with a usual heading. */
    MeterColumn named(@Nullable TimeColumns time) {
        List<Integer> mapped = columns.free(
                i -> columns.isMappedTo(i, ColumnRole.METER_ID) || (!columns.isMapped(i) && isCalled(i, "meterid")));
        if (mapped.stream().anyMatch(columns::isMapped)) {
            mapped = mapped.stream().filter(columns::isMapped).toList();
        }
        if (!mapped.isEmpty()) {
            mapped.forEach(i -> columns.decide(i, ColumnRole.METER_ID, "by its heading"));
            return new MeterColumn(mapped, false);
        }
        Optional<Integer> ofLog = columns.options
                .joinedTo()
                .flatMap(log -> columns
                        .free(i -> mayName(i)
                                && columns.cells(i).stream().map(MeterIds::key).anyMatch(log.firstMeters::contains))
                        .stream()
                        .max(Comparator.comparing(this::isUsual)
                                .thenComparing(i -> columns.cells(i).stream()
                                        .map(MeterIds::key)
                                        .filter(log.firstMeters::contains)
                                        .count())));
        Optional<Integer> found =
                ofLog.or(() -> columns.free(i -> isUsual(i) && mayName(i) && !isCounter(i, time)).stream()
                        .max(Comparator.<Integer, Long>comparing(this::distinct)
                                .thenComparing(i -> isCalled(i, "meter.*"))));
        found.ifPresent(i -> columns.decide(
                i, ColumnRole.METER_ID, ofLog.isPresent() ? "it holds the log's meters" : "by its heading"));
        return found.map(i -> new MeterColumn(List.of(i), true)).orElse(MeterColumn.NONE);
    }

    private boolean isUsual(int index) {
        return columns.names.isUsualFor(columns.heading(index), ColumnRole.METER_ID)
                && Column.Heading.of(columns.heading(index)).unit().isEmpty();
    }

    private boolean isCalled(int index, String pattern) {
        return Names.squeeze(columns.heading(index)).matches(pattern);
    }

    /** Meter may as well say that it is a Venturi. */
    private boolean mayName(int index) {
        List<String> cells = columns.cells(index);
        return !columns.isMapped(index)
                && !cells.isEmpty()
                && cells.stream().allMatch(cell -> cell.length() <= LONGEST_NAME)
                && columns.names
                        .quantity(columns.heading(index))
                        .map(quantity -> quantity == Quantity.METER
                                && cells.stream().noneMatch(cell -> Value.fits(quantity, cell, null)))
                        .orElse(true);
    }

    /** A number that is new in every row, as the time is, counts something. */
    private boolean isCounter(int index, @Nullable TimeColumns time) {
        List<String> cells = columns.cells(index);
        return time != null
                && !columns.options.isJoined()
                && cells.size() > 2
                && distinct(index) == cells.size()
                && columns.sample.stream().map(time::text).distinct().count() >= cells.size()
                && cells.stream().allMatch(cell -> NumberText.isNumber(cell.replace(',', '.')));
    }

    /**
     * Warns of an unused column that tells apart the rows which share a time, or by which the readings fall into
     * groups.
     *
     * @param readings in order of time
     * @param severity what is lost if it does name meters
     */
    void checkUnusedColumns(List<Reading> readings, MeterColumn known, Severity severity) {
        List<Integer> candidates = columns.free(i -> mayName(i)
                && names(readings, i) > 1
                && readings.stream().noneMatch(row -> Cells.at(row.cells, i).isEmpty()));
        Optional<Integer> parting = candidates.stream()
                .filter(i -> parts(readings, i))
                .min(Comparator.<Integer, Boolean>comparing(i -> !isSuggestive(i))
                        .thenComparing(i -> names(readings, i)));
        Optional<Integer> suspect = parting.or(() -> candidates.stream()
                .filter(i -> known.indices().isEmpty() && groups(readings, i))
                .findFirst());
        suspect.ifPresent(i -> {
            String why = parting.isPresent()
                    ? " tells apart rows that have the same time"
                    : " has a few names that repeat in turn";
            List<Setting> choices = new ArrayList<>(List.of(columns.line(i, ColumnRole.METER_ID), columns.line(i, "")));
            if (!isSuggestive(i)
                    && columns.cells(i).stream().allMatch(cell -> cell.matches("[01]?\\d|2[0-5]|\\d\\d?:\\d\\d.*"))) {
                choices.add(1, columns.line(i, ColumnRole.TIME));
            }
            Severity risked = parting.isPresent() || severity == Severity.EVERY_ROW ? severity : Severity.TIMES;
            String also = known.indices().isEmpty()
                    ? ""
                    : " (with " + columns.quoted(known.indices().get(0)) + " mapped likewise)";
            Decision ambiguity = Decision.assumed(
                    risked == Severity.TOTALS ? Setting.NONE : columns.line(i, ""),
                    columns.quoted(i) + why
                            + ", so it may hold the names of different meters, whose rows would be mixed" + also);
            columns.decide(i, ambiguity.ambiguous(risked, choices.toArray(Setting[]::new)));
        });
    }

    /** Under such a heading the names are evidence enough, even where the readings are alike. */
    boolean isSuggestive(int index) {
        return isCalled(index, SUGGESTIVE);
    }

    private static long names(List<Reading> readings, int index) {
        return readings.stream()
                .map(row -> Cells.at(row.cells, index))
                .distinct()
                .count();
    }

    /** Whether many rows share a time, and this column tells most of them apart without being new in every row. */
    private boolean parts(List<Reading> readings, int index) {
        long together = Collections.max(readings.stream()
                .collect(Collectors.groupingBy(Reading::millis, Collectors.counting()))
                .values());
        long clashes = clashes(readings, -1, isSuggestive(index));
        return MANY * clashes >= readings.size()
                && names(readings, index) <= Math.max(readings.size() / 2, together)
                && MANY * clashes(readings, index, isSuggestive(index)) < clashes;
    }

    /** The unused columns whose names come in long runs and never come back, where no column is known to name meters. */
    List<Integer> inBlocks(MeterColumn known, int tagAt) {
        String tag = columns.sample.isEmpty() ? "" : Cells.at(columns.sample.get(0), tagAt);
        List<String[]> rows = columns.sample.stream()
                .filter(row -> Cells.at(row, tagAt).equals(tag))
                .toList();
        return columns.free(i -> {
            List<String> cells = Cells.column(rows, i).toList();
            long names = cells.stream().distinct().count();
            return known.indices().isEmpty()
                    && mayName(i)
                    && 2 * cells.size() > rows.size()
                    && (names == 1 || 2 * names <= cells.size())
                    && runs(cells) == names;
        });
    }

    private static long runs(List<String> cells) {
        return 1
                + IntStream.range(1, cells.size())
                        .filter(i -> !cells.get(i).equals(cells.get(i - 1)))
                        .count();
    }

    /** By heading, the first names in each unused column that could hold a meter's. */
    Map<String, Set<String>> spareNames() {
        Map<String, Set<String>> spare = new LinkedHashMap<>();
        columns.free(this::mayName)
                .forEach(i -> spare.put(
                        columns.heading(i),
                        columns.cells(i).stream().map(MeterIds::key).collect(Collectors.toSet())));
        return spare;
    }

    /** How many rows have the time of another, with this column taken as part of the time. Copies count only if asked. */
    private static long clashes(List<Reading> readings, int index, boolean copiesToo) {
        Map<List<Object>, String> seen = new HashMap<>();
        long clashes = 0;
        for (Reading row : readings) {
            String first = seen.putIfAbsent(List.of(row.millis, row.series, Cells.at(row.cells, index)), row.value);
            clashes += first != null && (copiesToo || !first.equals(row.value)) ? 1 : 0;
        }
        return clashes;
    }

    /** Whether its names take turns, each with readings of its own. Mere numbers, such as a choke's, must do so strictly. */
    private boolean groups(List<Reading> readings, int index) {
        String series = readings.isEmpty() ? "" : readings.get(0).series;
        List<Reading> own =
                readings.stream().filter(row -> row.series.equals(series)).toList();
        List<String> names = own.stream().map(row -> Cells.at(row.cells, index)).toList();
        Map<String, Long> counts = names.stream().collect(Collectors.groupingBy(name -> name, Collectors.counting()));
        IntToLongFunction unlike = back -> IntStream.range(back, names.size())
                .filter(i -> !names.get(i).equals(names.get(i - back)))
                .count();
        boolean numbers = counts.keySet().stream().allMatch(NumberText::isNumber);
        return counts.size() > 1
                && Collections.min(counts.values()) > 1
                && 2 * unlike.applyAsLong(1) > names.size()
                && (!numbers
                        || (10 * unlike.applyAsLong(counts.size()) < names.size()
                                && !names.get(0).equals(own.get(0).value)))
                && (isSuggestive(index) || jump(own, -1) > APART * Math.max(NOISE, jump(own, index)));
    }

    /** The mean change from the last reading that has the same cell in this column. */
    private static double jump(List<Reading> readings, int index) {
        Map<String, Double> last = new HashMap<>();
        DoubleSummaryStatistics jumps = new DoubleSummaryStatistics();
        for (Reading row : readings) {
            String digits = row.value.replace(',', '.');
            if (NumberText.length(digits) > 0) {
                double value = NumberText.parse(digits.substring(0, NumberText.length(digits)));
                Double before = last.put(Cells.at(row.cells, index), value);
                if (before != null && before != 0 && value != 0) {
                    jumps.accept(Math.abs(value - before) / (Math.abs(value) + Math.abs(before)));
                }
            }
        }
        return jumps.getAverage();
    }

    private long distinct(int index) {
        return columns.cells(index).stream().distinct().count();
    }
}
