package org.wetgas.app.table;

import static java.util.Objects.requireNonNull;
import static org.wetgas.internal.Names.quote;
import static org.wetgas.internal.Numbers.brief;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.app.plan.Decision;
import org.wetgas.app.plan.Setting;
import org.wetgas.app.table.Exports.Export;
import org.wetgas.app.time.RowTime;
import org.wetgas.app.time.Stamp;
import org.wetgas.app.vocabulary.LogSettings;
import org.wetgas.app.vocabulary.NumberText;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.flow.Warning;
import org.wetgas.internal.Names;

/**
 * A file with one tag, time and value to a line, in any order, joined into a row for each time at which a meter was
 * read.
 */
final class LongRows extends Rows {
    private static final int MOST_FAULTS = 1000;
    private static final int SAMPLE_READINGS = 1000;

    /** A value from further back than this is not used unless {@code hold_time} says so. */
    private static final double USUAL_HOLD = 3600;

    /**
     * Where the parts of a line are, in one export.
     *
     * @param readings its first lines of the reading, which may come after all those of other tags
     */
    private record Layout(
            Columns table,
            RowKeys keys,
            int tagAt,
            int valueAt,
            int unitAt,
            List<MeterBlockDetector> blocks,
            List<String[]> readings) {}

    private final TableFile file;
    private final DiskSorter sorter = new DiskSorter();
    private final Tags tags;
    private final MeterIds meters;
    private final Map<Integer, MeterIds.Id> ids = new HashMap<>();
    private final Map<Export, Layout> layouts = new LinkedHashMap<>();
    private final Map<Long, TimeTracker> series = new HashMap<>();
    private final List<Decision> ambiguities = new ArrayList<>();
    private final Deque<InvalidInputException> lineFaults = new ArrayDeque<>();

    /** For each meter, the last value of each tag. */
    private final Map<Integer, @Nullable TagValue[]> held = new HashMap<>();

    private final OptionalDouble hold;
    private final RowFormat format;
    private final List<Flag> flags;

    /** The tags that are columns of the rows, after the time and any meter. */
    private final List<Integer> shown = new ArrayList<>();

    private final int lead;
    private double wait;
    private long added;
    private long taken;

    /** The earliest value that is in no row yet. */
    private @Nullable TagValue next;

    /** Reads all of it. Its tags are checked against the mappings if it stands alone. */
    LongRows(TableFile file, boolean alone) throws IOException {
        this.file = file;
        sources.add(file);
        tags = new Tags(file.names, file.options.ignored());
        meters = new MeterIds(file.plan);
        hold = file.options.log().seconds("hold_time");
        timed = true;
        try {
            read();
            advance();
            for (Layout layout : layouts.values()) {
                file.checkForMeters(layout.table, layout.readings, layout.keys, layout.valueAt, layout.tagAt);
            }
            file.headings.addAll(tags.headings());
            if (alone) {
                file.check(List.of(file), "tag");
            }
            Columns table = new Columns(tags.headings(), tags.sample(), file.names, file.options, file.plan);
            refuseIfNoQuantity(table);
            flags = FlagDetector.decide(table, false).stream()
                    .filter(flag -> flag.index < tags.kept.size())
                    .toList();
            ColumnMapper mapper = new ColumnMapper(table, file.exports, wait);
            RowFormat byTag = mapper.bind();
            mapper.passTheRest();
            layouts.values().forEach(layout -> file.finish(layout.table, byTag.columns(), wait, false));
            file.finish(table, byTag.columns(), wait, true);
            IntStream.range(0, table.headings.size()).forEach(i -> preview.add(table.preview(i, table.heading(i))));
            lead = ColumnNames.leader(byTag.columns());
            format = layOut(byTag);
        } catch (IOException | RuntimeException e) {
            sorter.close();
            throw e;
        }
        file.finish();
    }

    private RowFormat layOut(RowFormat byTag) {
        headers.add("time");
        if (metered) {
            nameColumns.add(headers.size());
            headers.add(LogSettings.METER_ID);
        }
        int first = headers.size();
        for (Tags.Tag tag : tags.kept) {
            if (file.names.quantity(tag.heading).isPresent()) {
                shown.add(tag.index);
                headers.add(tag.heading);
            }
        }
        RowFormat placed = byTag.moved(tag -> first + shown.indexOf(tag));
        columns.addAll(placed.columns());
        String leader = lead < 0 ? "the reading" : quote(tags.kept.get(lead).heading);
        file.plan.add(Decision.fact("each line is one value, and a row is made for each time of " + leader)
                .asNote());
        Setting line = Setting.of("hold_time", file.options.log().values().getOrDefault("hold_time", ""));
        file.plan.add(
                hold.isPresent()
                        ? Decision.stated(line, "how long a tag keeps its last value")
                        : Decision.assumed(
                                Setting.NONE,
                                "a tag keeps its last value for up to an hour, with a warning. Set hold_time to allow that without one"));
        return placed;
    }

    private void refuseIfNoQuantity(Columns table) {
        if (tags.kept.stream().allMatch(tag -> file.names.quantity(tag.heading).isEmpty())) {
            List<String> all = tags.headings();
            String advice = file.names.howToMap(
                    "map them, as in",
                    all.stream()
                            .findFirst()
                            .map(first -> Column.Heading.of(first).name())
                            .orElse("PDT-101"));
            table.refuse(
                    -1,
                    new InvalidInputException(
                            "",
                            "it has one value to a line, but no tag names a quantity: " + advice + ". The tags are "
                                    + Names.list(all.stream().limit(20).toList())));
        }
    }

    private Layout detect(Export export) {
        Columns table = file.columns(export);
        String[] header = export.headings.toArray(String[]::new);
        int[] places = Stream.of(ColumnRole.TAG, ColumnRole.VALUE, ColumnRole.UNIT)
                .mapToInt(role -> {
                    int at = file.names.find(header, role);
                    if (at >= 0) {
                        table.decide(at, role, "by its heading");
                    }
                    return at;
                })
                .toArray();
        RowKeys keys = file.keys(export, table);
        if (keys.time() == null || keys.format() == null) {
            table.refuse(
                    -1,
                    new InvalidInputException(
                            "time", "it has one value to a line, to be joined by time, but " + file.plan.refusal()));
        }
        spareNames.putAll(new MeterDetector(table).spareNames());
        wait = Math.max(wait, keys.usualWait(export.sample));
        noteMeters(keys.meter());
        return new Layout(
                table, keys, places[0], places[1], places[2], file.blocks(table, keys, places[0]), new ArrayList<>());
    }

    private void read() throws IOException {
        file.exports.all().forEach(export -> layouts.put(export, detect(export)));
        for (Exports.Entry entry = file.exports.next(); entry != null; entry = file.exports.next()) {
            Layout layout = layouts.computeIfAbsent(entry.export(), this::detect);
            Lines.Line line = entry.line();
            String spelling = line.cell(layout.tagAt);
            Tags.Tag tag = tags.of(spelling, line.cell(layout.unitAt));
            String value = tag.cell(line.cell(layout.valueAt), Tags.unit(spelling, line.cell(layout.unitAt)));
            MeterIds.Id meter = meters.of(layout.keys.meter().name(line.cells()), layout.keys.meter());
            try {
                if (tag.index >= 0 && layout.keys.format() != null) {
                    sorter.add(judged(valueOf(line, layout, meter, tag, value), entry, layout)
                            .toRecord());
                    added++;
                }
            } catch (InvalidInputException e) {
                lineFaults.add(e.at("line " + line.number()));
                if (lineFaults.size() > MOST_FAULTS) {
                    throw new InvalidInputException(
                            e.quantity(),
                            "more than " + MOST_FAULTS
                                    + " lines have no time or meter that can be read. The first is on "
                                    + lineFaults.element().getMessage());
                }
            }
        }
    }

    /** With any ambiguity about its meter or its time. */
    private TagValue valueOf(Lines.Line line, Layout layout, MeterIds.@Nullable Id meter, Tags.Tag tag, String value) {
        if (meter == null) {
            throw new InvalidInputException(LogSettings.METER_ID, LogSettings.METER_ID + " is blank");
        }
        if (ids.putIfAbsent(meter.number(), meter) == null) {
            firstMeters.add(MeterIds.key(meter.name()));
        }
        TimeTracker times = series.computeIfAbsent(
                meter.number() * (long) Integer.MAX_VALUE + tag.index, unused -> new TimeTracker());
        RowTime moment =
                times.next(requireNonNull(layout.keys.time()), requireNonNull(layout.keys.format()), line.cells());
        Decision ambiguity = tag.leads
                ? MeterBlockDetector.ambiguity(
                        layout.blocks, line.cells(), moment.stamp().millis(), times.revisits())
                : null;
        if (tag.leads && layout.readings.size() < SAMPLE_READINGS) {
            layout.readings.add(line.cells());
        }
        if (metered && layout.keys.meter().name(line.cells()).isEmpty()) {
            ambiguity = meters.blankAmbiguity().orElse(ambiguity);
        }
        return new TagValue(
                moment,
                line.number(),
                meter.number(),
                tag.index,
                value,
                "",
                number(times.ambiguity() == null ? ambiguity : times.ambiguity()));
    }

    /** With what the line's flags and its width say against it. */
    private TagValue judged(TagValue value, Exports.Entry entry, Layout layout) {
        String[] cells = entry.line().cells();
        String fault = entry.line().isWiderThan(entry.export().headings.size())
                ? "line " + value.line() + " has more cells than the header"
                : "";
        int ambiguity = value.ambiguity();
        for (Flag flag : layout.keys.flags()) {
            Flag.Verdict verdict = flag.verdict(cells);
            fault = fault.isEmpty() && verdict == Flag.Verdict.BAD ? flag.fault(cells) : fault;
            ambiguity = verdict == Flag.Verdict.SUSPECT ? number(flag.decision) : ambiguity;
        }
        return value.with(fault.isEmpty() ? "" : quote(entry.line().cell(layout.tagAt)) + ": " + fault, ambiguity);
    }

    private int number(@Nullable Decision ambiguity) {
        if (ambiguity != null && !ambiguities.contains(ambiguity)) {
            ambiguities.add(ambiguity);
        }
        return ambiguities.indexOf(ambiguity);
    }

    @Override
    public @Nullable Row next() throws IOException {
        for (TagValue first = next; first != null; first = next) {
            @Nullable TagValue[] last = held.computeIfAbsent(first.meter(), unused -> new TagValue[tags.kept.size()]);
            for (; next != null && isWith(first, next); advance()) {
                last[next.tag()] = merged(last[next.tag()], next);
            }
            TagValue reading = last[lead];
            if (reading != null && isWith(first, reading)) {
                return join(reading, last);
            }
        }
        if (lineFaults.isEmpty()) {
            return null;
        }
        Row row = new Row(new String[0], format).fail(lineFaults.remove());
        row.of(null);
        return row;
    }

    private void advance() throws IOException {
        long[] record = sorter.next();
        taken += next == null ? 0 : 1;
        next = record == null ? null : TagValue.of(record);
    }

    private static boolean isWith(TagValue one, TagValue other) {
        return one.meter() == other.meter()
                && one.moment().stamp().millis() == other.moment().stamp().millis();
    }

    /** Of two values of one tag at one time, neither can be used, for as long as it would be held. */
    private TagValue merged(@Nullable TagValue before, TagValue now) {
        if (before == null || !isWith(before, now)) {
            return now;
        }
        double plain = NumberText.plain(now.value());
        if (before.value().equals(now.value()) || (plain >= 0 && plain == NumberText.plain(before.value()))) {
            return before.fault().isEmpty() ? now : before;
        }
        int ambiguity = Math.max(before.ambiguity(), now.ambiguity());
        return now.with(
                quote(tags.kept.get(now.tag()).heading) + " has two values at "
                        + now.moment().stamp() + ", on lines " + before.line() + " and " + now.line()
                        + ": "
                        + file.plan.message(
                                ambiguity < 0
                                        ? layouts.values()
                                                .iterator()
                                                .next()
                                                .keys
                                                .clash()
                                        : ambiguities.get(ambiguity)),
                ambiguity);
    }

    private Row join(TagValue reading, @Nullable TagValue[] last) {
        Stamp stamp = reading.moment().stamp();
        MeterIds.Id meter = requireNonNull(ids.get(reading.meter()));
        String[] byTag = new String[last.length];
        Arrays.setAll(
                byTag,
                tag -> last[tag] == null || age(stamp, last[tag]) > hold.orElse(USUAL_HOLD) ? "" : last[tag].value());
        String[] cells = new String[headers.size()];
        int first = cells.length - shown.size();
        Arrays.setAll(cells, i -> i == 0 ? stamp.toString() : i < first ? meter.name() : byTag[shown.get(i - first)]);
        Row row = new Row(cells, format, reading.line(), file.plan.warnings());
        row.of(meter);
        row.at(reading.moment());
        flags.forEach(flag -> flag.apply(byTag, row, file.plan));
        for (Column column : format.columns()) {
            TagValue value = last[shown.get(column.index() - first)];
            if (value != null && age(stamp, value) <= hold.orElse(USUAL_HOLD)) {
                judge(row, column.quantity(), value, age(stamp, value));
            }
        }
        return row;
    }

    private static double age(Stamp now, TagValue value) {
        return (now.millis() - value.moment().stamp().millis()) / 1000.0;
    }

    private void judge(Row row, Quantity quantity, TagValue value, double age) {
        if (value.ambiguity() >= 0) {
            row.warn(file.plan.raise(ambiguities.get(value.ambiguity())));
        }
        if (!value.fault().isEmpty()) {
            row.spoil(quantity, value.fault());
        } else if (age > 0 && hold.isEmpty()) {
            String why = quantity + " has no value at this time, so its value from " + brief(age, "s")
                    + " before is used. Set hold_time to allow that";
            row.warn(Warning.about("", quantity.toString(), why));
        }
    }

    @Override
    public double progress() {
        return (double) taken / Math.max(1, added);
    }

    @Override
    public void close() throws IOException {
        try (file) {
            sorter.close();
        }
    }
}
