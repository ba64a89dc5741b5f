package org.wetgas.app.table;

import static java.util.Objects.requireNonNull;
import static org.wetgas.internal.Numbers.brief;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.app.time.Clock;
import org.wetgas.app.time.Stamp;
import org.wetgas.flow.Warning;
import org.wetgas.internal.Names;

/**
 * A file with one tag, time and value to a line, in any order, joined into a row for each time at which the meter
 * was read.
 */
final class LongRows extends Rows {
    private static final int SAMPLE_LINES = 200;
    private static final int MOST_LISTED = 1000;

    /** A value from further back than this is not used unless {@code hold_time} says so. */
    private static final double USUAL_HOLD = 3600;

    /** A tag that is a quantity. */
    private static final class Tag {
        private final int index;
        private final String unit;
        private final Clock clock;
        private final List<String> sample = new ArrayList<>();
        private SortedSamples.@Nullable Sample last;

        Tag(int index, String unit, Clock clock) {
            this.index = index;
            this.unit = unit;
            this.clock = clock;
        }
    }

    private final Lines lines;
    private final SortedSamples samples = new SortedSamples();
    private final Map<String, Tag> tags = new LinkedHashMap<>();
    private final Set<String> unused = new LinkedHashSet<>();
    private final List<Tag> byIndex = new ArrayList<>();

    private final Deque<String> timeFaults = new ArrayDeque<>();
    private final OptionalDouble hold;
    private final RowFormat layout;
    private final int lead;
    private long unusedLines;

    LongRows(Lines lines, ColumnNames names, FileRows.Options options, Timing.Rereader again) throws IOException {
        this.lines = lines;
        hold = options.log().seconds("hold_time");
        whyTimeless = "";
        headers.add("time");
        notes.addAll(FileRows.opening(lines, options));
        try {
            read(names, options, again);
            tags.forEach((name, tag) ->
                    headers.add(Column.Heading.of(name).unit().isEmpty() ? Column.heading(name, tag.unit) : name));
            List<String[]> sample =
                    IntStream.range(0, SAMPLE_LINES).mapToObj(this::sampleRow).toList();
            layout = new ColumnMapper(names, options, new ArrayList<>(headers), sample)
                    .bind(lines.cells(), List.of(0), notes);
        } catch (IOException | RuntimeException e) {
            samples.close();
            throw e;
        }
        columns.addAll(layout.columns());
        lead = columns.stream()
                        .filter(column -> ColumnNames.leads(column.quantity()))
                        .findFirst()
                        .orElse(layout.columns().get(0))
                        .index()
                - 1;

        if (unusedLines > 0) {
            notes.add(unusedLines + " lines are of tags that are not used: "
                    + unused.stream().limit(10).map(Names::quote).collect(Collectors.joining(", "))
                    + (unused.size() > 10 ? " and more" : ""));
        }
    }

    private String[] sampleRow(int i) {
        Stream<String> values = byIndex.stream().map(tag -> i < tag.sample.size() ? tag.sample.get(i) : "");
        return Stream.concat(Stream.of(""), values).toArray(String[]::new);
    }

    /** The column that says whether a line's value is good, if it is mapped or its cells show it. */
    private @Nullable Flag flag(String[] header, List<String[]> sample, ColumnNames names) {
        int at = names.find(header, ColumnRole.QUALITY_FLAG);
        if (at < 0) {
            return null;
        }
        boolean telling = Cells.column(sample, at).anyMatch(cell -> Flag.isTelling(cell) || cell.equals("1"));
        Flag flag = telling || names.mapping(header[at]) != null
                ? Flag.of(at, header[at], names.mappedUnit(header[at]))
                : null;
        notes.add(
                flag != null
                        ? flag.toString()
                        : Names.quote(header[at]) + " is not used: if it is a flag, list its good values, as in "
                                + names.advice(header[at], "quality_flag [0]"));
        return flag;
    }

    private void read(ColumnNames names, FileRows.Options options, Timing.Rereader again) throws IOException {
        while (!names.isLong(lines.peek(1).get(0).cells())) {
            lines.skipTitle();
        }
        String[] header = requireNonNull(lines.take()).cells();
        lines.wasHeading(0);
        List<String[]> sample =
                lines.peek(Cells.HEADER_SEARCH).stream().map(Lines.Line::cells).toList();
        TimeColumns time = TimeColumns.find(new ArrayList<>(List.of(header)), sample, names);
        Timing timing = Timing.of(time, List.of(header), sample, options, again);

        Clock clock = timing.clock();
        if (clock == null) {
            throw new InvalidInputException(
                    "time", "it has one value to a line, to be joined by time, but " + timing.note());
        }
        int tagAt = names.find(header, ColumnRole.TAG);
        int valueAt = names.find(header, ColumnRole.VALUE);
        int unitAt = names.find(header, ColumnRole.UNIT);

        notes.add("each line is one value: " + Names.quote(header[valueAt]) + " of the tag "
                + Names.quote(header[tagAt]) + ". They are joined by time");
        notes.add(timing.note());
        Flag flag = flag(header, sample, names);
        for (Lines.Line line = lines.take(); line != null; line = lines.take()) {
            String name = line.cell(tagAt);
            String unit = line.cell(unitAt);
            if (Arrays.equals(line.cells(), header)) {
                lines.wasHeading(0);
                continue;
            }
            if (!tags.containsKey(name)
                    && !unused.contains(name)
                    && names.quantity(Column.heading(name, unit))
                            .filter(options.ignored().negate())
                            .isPresent()) {
                byIndex.add(new Tag(tags.size(), unit, clock.another()));
                tags.put(name, byIndex.get(tags.size()));
            }
            Tag tag = tags.get(name);
            if (tag != null) {
                String fault = line.isWiderThan(header.length)
                        ? "line " + line.number() + " has more cells than the header"
                        : flag == null ? "" : flag.fault(line.cells());
                add(tag, line, time, line.cell(valueAt), unit, fault.isEmpty() ? "" : Names.quote(name) + ": " + fault);
            } else {
                unusedLines++;
                if (unused.size() < MOST_LISTED) {
                    unused.add(name);
                }
            }
        }
        List<String> all = Stream.of(List.of(header), tags.keySet(), unused)
                .flatMap(Collection::stream)
                .toList();
        notes.addAll(names.check(all, "tag"));
        if (tags.isEmpty()) {
            String advice = names.howToMap(
                    "map them, as in", unused.stream().findFirst().orElse("PDT-101"));
            throw new InvalidInputException(
                    "",
                    "it has one value to a line, but no tag names a quantity: " + advice + ". The tags are "
                            + unused.stream().limit(20).collect(Collectors.joining(", ")));
        }
    }

    private void add(Tag tag, Lines.Line line, TimeColumns time, String value, String unit, String fault)
            throws IOException {
        // A line in another unit than its tag's first says so itself.
        String text = unit.equals(tag.unit) || value.isEmpty() ? value : value + " " + unit;
        if (tag.sample.size() < SAMPLE_LINES) {
            tag.sample.add(text);
        }
        try {
            Stamp stamp = tag.clock.next(time.read(line.cells()), time.text(line.cells()));
            samples.add(new SortedSamples.Sample(stamp, line.number(), tag.index, text, fault));
        } catch (InvalidInputException e) {
            timeFaults.add(e.at("line " + line.number()).getMessage());
            if (timeFaults.size() > MOST_LISTED) {
                throw new InvalidInputException(
                        "time",
                        "more than " + MOST_LISTED + " times cannot be read. The first is on " + timeFaults.peek());
            }
        }
    }

    @Override
    public @Nullable Row next() throws IOException {
        for (SortedSamples.Sample first = samples.peek(); first != null; first = samples.peek()) {
            long now = first.stamp().millis();
            String twice = "";
            for (SortedSamples.Sample next = first;
                    next != null && next.stamp().millis() == now;
                    next = samples.peek()) {
                Tag tag = byIndex.get(next.tag());
                if (tag.last != null
                        && tag.last.stamp().millis() == now
                        && !tag.last.value().equals(next.value())) {
                    twice = Names.quote(headers.get(tag.index + 1)) + " has two values at this time, on lines "
                            + tag.last.line() + " and " + next.line() + ". If the clocks went back, give the time_zone";
                }
                tag.last = samples.take();
            }
            SortedSamples.Sample reading = byIndex.get(lead).last;
            if (reading != null && reading.stamp().millis() == now) {
                return twice.isEmpty()
                        ? join(reading.stamp())
                        : join(reading.stamp()).fail("time", twice);
            }
            notes.add("a row is made for each time of " + Names.quote(headers.get(lead + 1))
                    + "; values at other times count only by being held");
        }
        notes.add(lines.account());
        return timeFaults.isEmpty() ? null : new Row(new String[0], layout).fail("time", timeFaults.remove());
    }

    private Row join(Stamp stamp) {
        String[] cells = new String[headers.size()];
        Arrays.fill(cells, "");
        cells[0] = stamp.toString();
        Row row = new Row(cells, layout);
        row.at(stamp);
        for (Column column : layout.columns()) {
            SortedSamples.Sample last = byIndex.get(column.index() - 1).last;
            double age = last == null
                    ? Double.POSITIVE_INFINITY
                    : (stamp.millis() - last.stamp().millis()) / 1000.0;
            if (last == null || age > hold.orElse(USUAL_HOLD)) {
                continue;
            }
            cells[column.index()] = last.value();
            if (!last.fault().isEmpty()) {
                row.fail("quality_flag", last.fault());
            } else if (age > 0 && hold.isEmpty()) {
                String held = column.quantity() + " has no value at this time, so that from " + brief(age, "s")
                        + " before is used. Set hold_time to allow that";
                row.warn(Warning.about("", column.quantity().toString(), held));
            }
        }
        return row;
    }

    @Override
    public double progress() {
        return samples.progress();
    }

    @Override
    public void close() throws IOException {
        try (lines) {
            samples.close();
        }
    }
}
