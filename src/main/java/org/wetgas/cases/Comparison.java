package org.wetgas.cases;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wetgas.app.page.ComparisonPage;
import org.wetgas.app.point.UnusedInputs;
import org.wetgas.app.run.AllMethods;
import org.wetgas.app.vocabulary.UncertaintyTable;

/**
 * Every method that fits a case's meter, on that case. Immutable.
 *
 * @since 0.2
 */
public final class Comparison extends Output {
    private final Case compared;
    private final AllMethods methods;
    /** Those that the summary shows. */
    private final AllMethods shown;

    private final List<String> notes = new ArrayList<>();
    private final Map<String, Result> results = new LinkedHashMap<>();

    Comparison(Case compared, AllMethods methods, AllMethods shown) {
        this.compared = compared;
        this.shown = shown;
        this.methods = methods;
        notes.addAll(
                UnusedInputs.of(compared.file.inputs(), shown.calculations()).notes());
        notes.addAll(compared.file.log().notesWithoutTable());
        if (!compared.file.uncertainty().equals(UncertaintyTable.NONE)) {
            notes.add("[uncertainty] has no effect on a comparison");
        }
        methods.rows().forEach(row -> results.put(row.cells().get(0), Result.ofRow(row, List.of("method"))));
    }

    /** By the name of the method. One that has no answer has the status error. */
    public Map<String, Result> results() {
        return Collections.unmodifiableMap(results);
    }

    /**
     * The same, with the frozen versions in its summary too. Its results, its JSON and its files always have them.
     *
     * @since 0.4
     */
    public Comparison withFrozenVersions() {
        return new Comparison(compared, methods, methods);
    }

    @Override
    public List<String> notes() {
        return List.copyOf(notes);
    }

    @Override
    public Report report() {
        return new Report(full -> ComparisonPage.of(compared.file.name(), full ? methods : shown, full)
                .notes(notes));
    }

    @Override
    Object data() {
        return results.values().stream().map(Result::data).toList();
    }

    @Override
    void writeAs(OutputStream out, Format format) throws IOException {
        writeAs(
                out,
                format,
                results.values().stream().map(Result::toMap).toList(),
                methods.calculations().get(0).units());
    }

    @Override
    public String toString() {
        return results.toString();
    }
}
