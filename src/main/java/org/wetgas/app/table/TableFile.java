package org.wetgas.app.table;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.app.files.Fingerprint;
import org.wetgas.app.plan.Decision;
import org.wetgas.app.plan.Decision.Severity;
import org.wetgas.app.plan.Plan;
import org.wetgas.app.plan.Setting;
import org.wetgas.app.table.Exports.Export;
import org.wetgas.app.time.TimeFormat;
import org.wetgas.app.time.TimeSurvey;
import org.wetgas.app.time.TimeText;
import org.wetgas.app.vocabulary.Advice;
import org.wetgas.app.vocabulary.Task;
import org.wetgas.internal.Origin;
import org.wetgas.internal.Problem;

/**
 * A CSV or XLSX file that is open. Every guess about it is made here or in the classes named Detector, and goes into its plan. {@link WideRows} and {@link LongRows} then only read.
 */
public final class TableFile implements Closeable {
    final ReadOptions options;
    final ColumnNames names;
    final Plan plan;
    final Exports exports;

    /** Of all its exports, and its tags. */
    final List<String> headings = new ArrayList<>();

    /** Whether other tables are joined to it. */
    final boolean isJoinedTo;

    private final Source source;
    private final Map<String, Map<String, LongSummaryStatistics>> blockTimes = new HashMap<>();
    private final TimeSurvey survey = new TimeSurvey();
    private final Map<List<String>, Optional<TimeColumns>> timeColumns = new HashMap<>();

    /** One for each header. The first so many have been judged, with these tables open. */
    private final List<UnusedColumnDetector> looks = new ArrayList<>();

    private int judged;
    private @Nullable Rows whole;

    private TableFile(Source source, ReadOptions options, boolean isJoinedTo) throws IOException {
        this.isJoinedTo = isJoinedTo;
        this.source = source;
        this.options = options;
        names = new ColumnNames(options);
        plan = new Plan(
                options.name(),
                options.inputs().terms(),
                isJoinedTo || options.isJoined() || (options.timed() && options.task() == Task.CORRECT));
        exports = Exports.open(source, names, options);
    }

    /** Opens a file, or standard input for {@code -}, and joins to it the tables that the openers give. */
    public static Rows open(Path path, InputStream standardInput, ReadOptions options, List<JoinedTable.Opener> joins)
            throws IOException {
        Source source = new Source(path, standardInput, options);
        Closeable open = source;
        try {
            TableFile file = new TableFile(source, options, !joins.isEmpty());
            open = file;
            file.detect();
            file.exports.all().forEach(export -> file.headings.addAll(export.headings));
            // A slip in a mapping is best named before what follows from it. The log's mappings serve the joined tables
            // too.
            boolean alone = joins.isEmpty() && !options.isJoined();
            if (alone && !file.exports.isLong) {
                file.check(List.of(file), "heading");
            }
            Rows rows = file.exports.isLong ? new LongRows(file, alone) : new WideRows(file);
            open = rows;
            if (!joins.isEmpty()) {
                rows = new JoinedRows(rows, joins);
                file.check(rows.sources, "heading");
            }
            for (TableFile each : options.isJoined() ? List.<TableFile>of() : rows.sources) {
                each.judge(rows);
            }
            return rows;
        } catch (IOException | RuntimeException e) {
            open.close();
            if (e instanceof InvalidInputException fault) {
                throw Problem.located(fault, Origin.of(options.name()));
            }
            throw e;
        }
    }

    private void detect() throws IOException {
        Cells cells = exports.lines.cells();
        cells.decisions().forEach(plan::add);
        if (options.sheet().isPresent() && cells instanceof CsvCells) {
            plan.add(Decision.fact(
                            options.say(Advice.SHEET) + " has no effect: " + options.name() + " is not a workbook")
                    .asWarning());
        }
        plan.add(Decision.fact(
                "the header is on line " + exports.all().get(0).line.number()));
        if (isTimed()) {
            surveyTimes();
        }
        source.settle();
    }

    /** Ends the look at one header. Its unused columns are judged when all the tables are open. */
    void finish(Columns columns, List<Column> inputs, double wait, boolean mappable) {
        columns.finish();
        boolean dated = exports.isLong || timeColumns.values().stream().anyMatch(Optional::isPresent);
        looks.add(new UnusedColumnDetector(columns, inputs, wait, dated, mappable));
        if (whole != null) {
            judge(whole);
        }
    }

    private void judge(Rows all) {
        whole = all;
        List<UnusedColumnDetector> others = all.sources.stream()
                .filter(other -> !other.equals(this))
                .flatMap(other -> other.looks.stream())
                .toList();
        while (judged < looks.size()) {
            looks.get(judged++).judge(others);
        }
    }

    /** Names the mappings that find no heading in these files. */
    void check(List<TableFile> files, String kind) {
        try {
            Map<String, List<String>> byFile = new LinkedHashMap<>();
            files.forEach(file -> byFile.computeIfAbsent(file.plan.file(), unused -> new ArrayList<>())
                    .addAll(file.headings));
            names.check(byFile, kind, plan);
        } catch (InvalidInputException e) {
            new Columns(List.of(), List.of(), names, options, plan).refuse(-1, e);
        }
    }

    private boolean isTimed() {
        return options.timed() || exports.isLong;
    }

    /** The first rows, and then as many more as it takes to show what they leave open. */
    private void surveyTimes() throws IOException {
        Set<List<String>> known = new HashSet<>();
        int sampled = 0;
        for (Export export : exports.all()) {
            known.add(export.headings);
            export.sample.forEach(row -> survey(export, row));
            sampled += export.sample.size();
        }
        if (survey.isEmpty() || !isOpen() || exports.isAllInSample() || !source.canRestart()) {
            return;
        }
        try (Exports again = Exports.open(source, names, options)) {
            for (Exports.Entry entry = again.next(); entry != null && isOpen(); entry = again.next()) {
                if (!entry.aboveHeader() && sampled-- <= 0 && known.contains(entry.export().headings)) {
                    survey(entry.export(), entry.line().cells());
                }
            }
        }
    }

    /** Whole hours may be numbered to 25 on one day of the year, but a log of them is short. */
    private boolean isOpen() {
        return survey.isOpen(
                        options.isJoined() ? "" : options.log().dateOrder(),
                        options.log().zone().orElse(null))
                || (survey.hasHour24()
                        && timeColumns.values().stream()
                                .flatMap(Optional::stream)
                                .anyMatch(time -> time.start().digits() == TimeColumns.Digits.HOURS));
    }

    private void survey(Export export, String[] row) {
        timeColumns(export)
                .map(time -> time.read(row))
                .filter(TimeText::hasDate)
                .ifPresent(survey::add);
    }

    private Optional<TimeColumns> timeColumns(Export export) {
        return timeColumns.computeIfAbsent(
                export.headings, unused -> Optional.ofNullable(TimeFinder.find(columns(export))));
    }

    /** With a part of the plan of its own, so that an ambiguity about one export leaves the others' rows alone. */
    Columns columns(Export export) {
        return new Columns(export.headings, export.sample, names, options, plan.part());
    }

    RowKeys keys(Export export, Columns columns) {
        if (export != exports.all().get(0)) {
            plan.add(Decision.fact(
                            "line " + export.line.number() + " starts another export, which is read by its own header")
                    .asNote());
        }
        TimeColumns time = isTimed() ? timeColumns(export).orElse(null) : null;
        TimeFormat format = isTimed() ? TimeDetector.decide(columns, time, survey, exports.titles) : null;
        MeterColumn meter = new MeterDetector(columns).named(time);
        return new RowKeys(time, format, meter, FlagDetector.decide(columns, exports.isLong), clash(columns, time));
    }

    private static Decision clash(Columns columns, @Nullable TimeColumns time) {
        Setting[] choices = Stream.ofNullable(time)
                .filter(found -> found.start().digits() == TimeColumns.Digits.HOURS)
                .flatMap(found -> Stream.of(ColumnRole.HOUR_NUMBER, ColumnRole.TIME)
                        .map(role -> columns.line(found.start().clock().get(0), role)))
                .toArray(Setting[]::new);
        return Decision.assumed(
                        Setting.NONE,
                        "two rows have the same time but different readings, so totals can count only one. If the clocks went back, give the time_zone; if a column names meters, map it to meter_id"
                                + (choices.length > 0
                                        ? "; or the hours may be numbered from the start of the day, and not by the clock"
                                        : ""))
                .ambiguous(Severity.SOME_ROWS, choices);
    }

    /** Warns of a column that may name meters, given the column of the reading and any of its tag. */
    void checkForMeters(Columns columns, List<String[]> rows, RowKeys keys, int valueAt, int tagAt) {
        if (valueAt >= 0 && !options.isJoined()) {
            List<MeterDetector.Reading> readings = rows.stream()
                    .flatMap(row -> keys.moment(row).stream()
                            .map(moment -> new MeterDetector.Reading(
                                    row,
                                    moment.stamp().millis(),
                                    keys.meter().name(row) + "\n" + Cells.at(row, tagAt),
                                    Cells.at(row, valueAt))))
                    .sorted(Comparator.comparingLong(MeterDetector.Reading::millis))
                    .toList();
            new MeterDetector(columns)
                    .checkUnusedColumns(readings, keys.meter(), options.timed() ? Severity.TOTALS : Severity.EVERY_ROW);
        }
    }

    List<MeterBlockDetector> blocks(Columns columns, RowKeys keys, int tagAt) {
        return new MeterDetector(columns)
                .inBlocks(keys.meter(), tagAt).stream()
                        .map(i -> new MeterBlockDetector(
                                i,
                                columns.heading(i),
                                blockTimes.computeIfAbsent(columns.heading(i), unused -> new HashMap<>())))
                        .toList();
    }

    /** Adds what only reading all of it shows. */
    void finish() {
        exports.lines.cells().decisions().forEach(plan::add);
        plan.remark(exports.lines.account());
    }

    Fingerprint fingerprint() {
        return source.fingerprint();
    }

    @Override
    public void close() throws IOException {
        try (source) {
            exports.close();
        }
    }
}
