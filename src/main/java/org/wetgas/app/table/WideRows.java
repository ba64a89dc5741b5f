package org.wetgas.app.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.app.plan.Decision;
import org.wetgas.app.plan.Plan;
import org.wetgas.app.table.Exports.Export;
import org.wetgas.app.time.RowTime;
import org.wetgas.app.vocabulary.LogSettings;
import org.wetgas.internal.Origin;
import org.wetgas.internal.Problem;

/** A table with one point to a line. The exports that it is made of are set under the headings of them all. */
final class WideRows extends Rows {
    /**
     * How the rows of one export are read.
     *
     * @param places where each of its columns is among the table's; none if they are where they were
     * @param blocks the unused columns that may yet turn out to name meters
     */
    private record Layout(
            RowKeys keys, RowFormat format, List<Integer> places, Plan plan, List<MeterBlockDetector> blocks) {}

    private static final Decision COPY = Decision.fact(
                    "a row repeats the time and the readings of an earlier row, so totals count only the first. Delete it, or map the column that has the time of day to time")
            .ambiguous(Decision.Severity.SOME_ROWS);

    private final TableFile file;
    private final Map<Export, Layout> layouts = new HashMap<>();
    private final MeterIds meters;
    private final Map<Integer, TimeTracker> series = new HashMap<>();
    private final @Nullable RepeatedRowDetector repeats;

    /** Whether a row must say whose it is. */
    private final boolean keyed;

    WideRows(TableFile file) {
        this.file = file;
        sources.add(file);
        meters = new MeterIds(file.plan);
        file.exports.all().forEach(this::places);
        file.exports.all().forEach(export -> layouts.put(export, detect(export)));
        repeats = timed && file.plan.usesTimes() && !file.options.isJoined() ? new RepeatedRowDetector() : null;
        keyed = repeats != null || file.options.isJoined() || file.isJoinedTo;
    }

    /** Finds each heading among the table's, or adds it. */
    private List<Integer> places(Export export) {
        List<Integer> places = new ArrayList<>();
        for (String heading : export.headings) {
            int place = IntStream.range(0, headers.size())
                    .filter(i -> headers.get(i).equals(heading) && !places.contains(i))
                    .findFirst()
                    .orElse(headers.size());
            if (place == headers.size()) {
                headers.add(heading);
            }
            places.add(place);
        }
        return places;
    }

    private Layout detect(Export export) {
        List<Integer> places = places(export);
        Columns table = file.columns(export);
        RowKeys keys = file.keys(export, table);
        double wait = keys.usualWait(export.sample);
        ColumnMapper mapper = new ColumnMapper(table, file.exports, wait);
        RowFormat format = mapper.bind();
        spareNames.putAll(new MeterDetector(table).spareNames());
        file.checkForMeters(table, export.sample, keys, ColumnNames.leader(format.columns()), -1);
        mapper.passTheRest();
        List<MeterBlockDetector> blocks = file.blocks(table, keys, -1);
        table.free(new MeterDetector(table)::isSuggestive).forEach(i -> nameColumns.add(places.get(i)));
        file.finish(table, format.columns(), wait, true);
        IntStream.range(0, layouts.isEmpty() ? export.headings.size() : 0)
                .filter(i -> !export.line.cell(i).isEmpty())
                .forEach(i -> preview.add(table.preview(i, export.line.cell(i))));

        keys.meter().indices().forEach(i -> nameColumns.add(places.get(i)));
        export.sample.forEach(row -> firstMeters.add(MeterIds.key(keys.meter().name(row))));
        timed |= keys.format() != null;
        noteMeters(keys.meter());
        RowFormat placed = format.moved(places::get);
        columns.addAll(placed.columns());
        boolean inPlace = IntStream.range(0, places.size()).allMatch(i -> places.get(i) == i);
        return new Layout(keys, placed, inPlace ? List.of() : places, table.plan, blocks);
    }

    /** Of an export that was not among the first rows. */
    private Layout lookLate(Export export) {
        String refusal = file.plan.refusal();
        Layout layout = headers.containsAll(export.headings) ? detect(export) : null;
        if (layout == null
                || (refusal.isEmpty()
                        && !file.plan.refusal().isEmpty()
                        && file.options.purpose() != ReadOptions.Purpose.CHECKED_ROWS)) {
            throw Problem.about(
                            "",
                            "line {} starts another export, with new headings, after the output has begun",
                            export.line.number())
                    .remedy("Split the file there")
                    .at(Origin.of(file.options.name()))
                    .invalid();
        }
        return layout;
    }

    @Override
    public @Nullable Row next() throws IOException {
        Exports.Entry entry = file.exports.next();
        if (entry == null) {
            file.finish();
            return null;
        }
        Layout layout = layouts.get(entry.export());
        if (layout == null) {
            layout = lookLate(entry.export());
            layouts.put(entry.export(), layout);
        }
        Lines.Line line = entry.line();
        String[] cells = line.cells();
        int width = entry.export().headings.size();
        Row row = new Row(placed(cells, width, layout.places), layout.format, line.number(), layout.plan.warnings());
        if (entry.aboveHeader()) {
            row.of(null);
            return row.fail(
                    "row", "line " + line.number() + " is above the header, so what its columns hold is not known");
        }
        if (line.isWiderThan(width)) {
            String beyond = String.join(" | ", Arrays.copyOfRange(cells, width, cells.length));
            row.fail(
                    "row",
                    "the row has more cells than the header's " + width
                            + ", so its columns may be shifted. Beyond the last: " + beyond);
        }
        for (Flag flag : layout.keys.flags()) {
            flag.apply(cells, row, file.plan);
        }
        if (file.options.timed() && (keyed || file.options.purpose() != ReadOptions.Purpose.CHECKED_ROWS)) {
            identify(row, cells, layout);
        }
        return row;
    }

    private String[] placed(String[] cells, int width, List<Integer> places) {
        if (places.isEmpty()) {
            return cells.length > width ? Arrays.copyOf(cells, width) : cells;
        }
        String[] row = new String[headers.size()];
        Arrays.fill(row, "");
        for (int i = 0; i < Math.min(cells.length, width); i++) {
            row[places.get(i)] = cells[i];
        }
        return row;
    }

    /** Gives a row its meter and its time. */
    private void identify(Row row, String[] cells, Layout layout) {
        RowKeys keys = layout.keys;
        String name = keys.meter().name(cells);
        boolean named = !keys.meter().indices().isEmpty();
        if (file.options.purpose() == ReadOptions.Purpose.CHECKED_ROWS && meters.isPastLimit(name)) {
            return;
        }
        boolean counted = timed || keyed;
        MeterIds.Id meter = !counted
                ? MeterIds.Id.ONLY
                : named && !meters.knows(name) && row.isSummary() ? null : meters.of(name, keys.meter());
        row.of(meter);
        if (meter == null) {
            if (keyed) {
                row.fail(LogSettings.METER_ID, LogSettings.METER_ID + " is blank");
            }
            return;
        }
        if (keyed && named && name.isEmpty()) {
            meters.blankAmbiguity().map(file.plan::raise).ifPresent(row::warn);
        }
        if (keys.time() != null && keys.format() != null) {
            TimeTracker times = series.computeIfAbsent(meter.number(), unused -> new TimeTracker());
            try {
                RowTime moment = times.next(keys.time(), keys.format(), cells);
                row.at(moment);
                if (repeats != null) {
                    long millis = moment.stamp().millis();
                    check(
                            row,
                            cells,
                            layout,
                            times,
                            millis,
                            repeats.compare(
                                    meter.number(), millis, times.revisits(), row.cells(), layout.format.columns()));
                }
            } catch (InvalidInputException e) {
                row.timeless(e);
            }
        }
    }

    /** Warns where rows show that the plan has missed a meter, an hour or a change of the clocks. */
    private void check(
            Row row, String[] cells, Layout layout, TimeTracker times, long millis, RepeatedRowDetector.Kind repeat) {
        Decision ofBlocks = MeterBlockDetector.ambiguity(layout.blocks, cells, millis, times.revisits());
        Decision ambiguity = times.ambiguity() == null ? ofBlocks : times.ambiguity();
        if (ambiguity != null || repeat == RepeatedRowDetector.Kind.CONTRADICTION) {
            row.dispute(file.plan.raise(ambiguity == null ? layout.keys.clash() : ambiguity));
        } else if (repeat == RepeatedRowDetector.Kind.COPY) {
            row.warn(file.plan.raise(COPY));
        }
    }

    @Override
    public double progress() {
        return file.exports.lines.cells().progress();
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
