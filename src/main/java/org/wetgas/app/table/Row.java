package org.wetgas.app.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.app.time.RowTime;
import org.wetgas.app.vocabulary.Analysis;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.flow.Warning;
import org.wetgas.internal.Names;
import org.wetgas.internal.Origin;

/** One row of a table, under the table's headings. */
public final class Row {
    private String[] cells;
    private final RowFormat format;
    private @Nullable InvalidInputException fault;

    /** Why some of its values are not to be used. */
    private Map<Quantity, String> spoilt = Map.of();

    private List<Warning> warnings = List.of();
    private List<Joined> joined = List.of();
    private long line;
    private MeterIds.@Nullable Id meter = MeterIds.Id.ONLY;
    private @Nullable RowTime moment;
    private @Nullable InvalidInputException timeFault;
    private boolean disputed;
    private List<WellTest> tests = List.of();

    /** What a row of a joined table gives. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and passed on without a copy.
    record Joined(List<Quantity> quantities, Inputs.Entry[] entries, Analysis.@Nullable Kind analysis) {}

    public Row(String[] cells, RowFormat format) {
        this.cells = cells;
        this.format = format;
    }

    Row(String[] cells, RowFormat format, long line, List<Warning> warnings) {
        this(cells, format);
        this.line = line;
        this.warnings = warnings;
    }

    /** There may be fewer than headings. */
    public String[] cells() {
        return cells;
    }

    /** The same values and warnings with the cells kept elsewhere, or put back. */
    Row withCells(String[] other) {
        Row copy = new Row(other, format, line, warnings);
        copy.fault = fault;
        copy.spoilt = spoilt;
        copy.joined = joined;
        return copy;
    }

    /** The case's inputs with what is joined to this row laid over them, and the row over that. */
    public Inputs lay(Inputs inputs) {
        String summary = format.summary(cells);
        if (!summary.isEmpty()) {
            throw new InvalidInputException(
                    "row",
                    "the row starts with " + Names.quote(summary)
                            + ", so it is taken as a summary of others, not a reading");
        }
        Inputs.Entry[] own = entries(Inputs.Layer.COMMAND, Origin.NONE);
        if (fault != null) {
            throw fault;
        }
        Inputs laid = inputs;
        for (Joined more : joined) {
            laid = laid.with(more.quantities, more.entries, more.analysis);
        }
        return laid.with(format.quantities(), own, format.analysis);
    }

    Inputs.Entry[] entries(Inputs.Layer layer, Origin origin) {
        Inputs.Entry[] entries = format.entries(cells, layer, origin);
        for (int i = 0; !spoilt.isEmpty() && i < entries.length; i++) {
            String why = spoilt.get(format.quantities().get(i));
            if (why != null) {
                entries[i] = RowFormat.faulty(
                        new InvalidInputException(ColumnRole.QUALITY_FLAG.toString(), why), layer, origin);
            }
        }
        return entries;
    }

    /** Warnings about how it was read. */
    public List<Warning> warnings() {
        return warnings;
    }

    /** Null if it should have named one, or is a summary. */
    public MeterIds.@Nullable Id meter() {
        return meter;
    }

    /** Null unless times were asked for and this one could be read. */
    public @Nullable RowTime moment() {
        return moment;
    }

    /** Why its time could not be read; null if it could, or if it is a summary, which has none. */
    public @Nullable InvalidInputException timeFault() {
        return timeFault;
    }

    /** Whether an earlier row of its meter gave other readings for its time. */
    public boolean isDisputed() {
        return disputed;
    }

    /** The latest well test of each table that is joined to it. */
    public List<WellTest> tests() {
        return tests;
    }

    void after(WellTest test) {
        tests = tests.isEmpty()
                ? List.of(test)
                : Stream.concat(tests.stream(), Stream.of(test)).toList();
    }

    RowFormat format() {
        return format;
    }

    long line() {
        return line;
    }

    @Nullable
    InvalidInputException fault() {
        return fault;
    }

    boolean isSummary() {
        return !format.summary(cells).isEmpty();
    }

    Row fail(String quantity, String why) {
        return fail(new InvalidInputException(quantity, why));
    }

    Row fail(InvalidInputException why) {
        fault = fault == null ? why : fault;
        return this;
    }

    void spoil(Quantity quantity, String why) {
        spoilt = new HashMap<>(spoilt);
        spoilt.putIfAbsent(quantity, why);
    }

    void warn(Warning warning) {
        if (!warnings.contains(warning)) {
            warnings = Stream.concat(warnings.stream(), Stream.of(warning)).toList();
        }
    }

    void dispute(Warning warning) {
        warn(warning);
        disputed = true;
    }

    void of(MeterIds.@Nullable Id id) {
        meter = id;
    }

    void at(RowTime time) {
        moment = time;
    }

    void timeless(InvalidInputException why) {
        timeFault = isSummary() ? null : why;
    }

    /** With more cells, which say where the joined values came from. */
    void join(List<Joined> values, String[] wider) {
        joined = values;
        cells = wider;
    }
}
