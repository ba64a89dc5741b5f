package org.wetgas.app.table;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.wetgas.app.files.Fingerprint;
import org.wetgas.app.plan.Plan;
import org.wetgas.app.vocabulary.Quantity;

/** Rows of text, some columns of which are quantities. Rows are read by one thread, and may be used by any. */
public abstract class Rows implements Closeable {
    protected final List<String> headers = new ArrayList<>();
    protected final Set<Column> columns = new LinkedHashSet<>();
    final List<TableFile> sources = new ArrayList<>();
    final Set<Integer> nameColumns = new HashSet<>();

    final List<Map<String, Object>> preview = new ArrayList<>();

    /** The names of the meters in its first rows, as {@link MeterIds#key} gives them. */
    final Set<String> firstMeters = new HashSet<>();

    /** The same for each unused column, by its heading. */
    final Map<String, Set<String>> spareNames = new LinkedHashMap<>();

    /** Whether its rows have times, and whether they name their meters. */
    boolean timed;

    boolean metered;

    /** Whether the meters are named in a column that says {@code meter_id} or is mapped to it. */
    boolean meteredOutright;

    /** Takes in how one of its exports names its meters. */
    final void noteMeters(MeterColumn meter) {
        metered |= !meter.indices().isEmpty();
        meteredOutright |= !meter.indices().isEmpty() && !meter.fillsDown();
    }

    /** Opens some rows. */
    public interface Opener {
        Rows open() throws IOException;
    }

    /** Reads a second opening of its file, if a row's warnings rest on rows that may stand later in it. */
    public void readAhead(Opener again) throws IOException {}

    /** Null after the last. */
    public abstract @Nullable Row next() throws IOException;

    /** The share of the rows that has been read, or a negative number if that is unknown. */
    public abstract double progress();

    /** How its file is read, and then any that are joined to it. More may be added while the rows are read. */
    public final List<Plan> plans() {
        return sources.stream().map(file -> file.plan).toList();
    }

    /** Of the same files, once they have been read. */
    public final List<Fingerprint> files() {
        return sources.stream().map(TableFile::fingerprint).toList();
    }

    /** The heading of every column, as it is to be written out. */
    public final List<String> headers() {
        return headers;
    }

    /** The columns that are quantities. */
    public final List<Column> columns() {
        return List.copyOf(columns);
    }

    /** The columns that hold the names of meters or tags. */
    public final Set<Integer> nameColumns() {
        return nameColumns;
    }

    /** The quantities that the rows give. */
    public List<Quantity> quantities() {
        return columns.stream().map(Column::quantity).distinct().toList();
    }

    /** What there is to map: each heading or tag, with its first cells and its meaning. */
    public final List<Map<String, Object>> preview() {
        return preview;
    }

    /** The plans in short. */
    public final List<String> notes() {
        return ofPlans(Plan::notes);
    }

    /** Those of the notes that need action. */
    public final List<String> urgent() {
        return ofPlans(Plan::urgent);
    }

    private List<String> ofPlans(Function<Plan, List<String>> lines) {
        List<String> notes = new ArrayList<>();
        for (Plan plan : plans()) {
            lines.apply(plan).forEach(note -> notes.add(plan == plans().get(0) ? note : plan.file() + ": " + note));
        }
        return notes;
    }

    /** Why there can be no totals; empty if there can. */
    public final String whyNoTotals() {
        return plans().isEmpty() ? TimeDetector.NO_TIME.why() : plans().get(0).refusal();
    }

    /** Whether some column is a time, even one that cannot be read yet. */
    public final boolean hasTimes() {
        return !plans().isEmpty() && !plans().get(0).decisions().contains(TimeDetector.NO_TIME);
    }

    /** Whether totals are to name their meter even if there is only one. */
    public final boolean namesMeters() {
        return meteredOutright;
    }
}
