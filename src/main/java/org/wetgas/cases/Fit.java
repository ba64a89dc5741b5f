package org.wetgas.cases;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wetgas.InvalidInputException;
import org.wetgas.app.files.CalibrationFile;
import org.wetgas.app.page.CalibrationPage;
import org.wetgas.app.page.InputsSection;
import org.wetgas.app.page.Page;
import org.wetgas.app.run.LoopFit;
import org.wetgas.app.run.LoopTable;
import org.wetgas.app.table.ReadOptions;
import org.wetgas.app.table.Rows;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.Task;
import org.wetgas.metering.Agreement;
import org.wetgas.metering.Calibration;

/**
 * Some numbers fitted to a table of test points, and the methods ranked on its readings. As a table it is written with
 * each row's error before and after. Immutable.
 *
 * @since 0.2
 */
public final class Fit extends Output {
    private final String title;
    private final LoopTable loop;
    private final LoopFit fit;
    private final List<LoopTable.Rank> ranking;
    private final List<String> notes;
    private final List<String> warnings;
    /** The part of the ranking that the summary shows. */
    private final List<LoopTable.Rank> shown;

    private Fit(String title, LoopFit fit, List<String> tableNotes, List<String> warnings) {
        this.warnings = List.copyOf(warnings);
        this.title = title;
        this.fit = fit;
        loop = fit.table;
        ranking = loop.ranking();
        shown = ranking.stream()
                .filter(rank -> !loop.isUnaskedFrozen(rank.method()))
                .toList();
        notes = new ArrayList<>(tableNotes);
        List<String> defaults = loop.firstCalculation().defaults();
        if (!defaults.isEmpty()) {
            notes.add("defaults: " + String.join(", ", defaults));
        }
    }

    private Fit(Fit other) {
        title = other.title;
        loop = other.loop;
        fit = other.fit;
        ranking = other.ranking;
        notes = other.notes;
        warnings = other.warnings;
        shown = ranking;
    }

    static Fit of(Case base, Table table, List<String> constants) throws IOException {
        try (Rows rows = table.open(
                base,
                Task.PREDICT,
                quantity -> quantity == Quantity.PRESSURE_LOSS || quantity == Quantity.METHOD,
                ReadOptions.Purpose.ROWS,
                false)) {
            LoopTable loop = new LoopTable(rows, base.file, base.method, constants);
            LoopFit fit = fit(loop, constants, base, table);
            List<String> own =
                    Stream.concat(loop.notes().stream(), fit.notes.stream()).toList();
            return new Fit(
                    table.toString(),
                    fit,
                    Stream.concat(rows.notes().stream(), own.stream()).toList(),
                    Stream.of(rows.urgent(), own, fit.estimate.warnings)
                            .flatMap(List::stream)
                            .toList());
        }
    }

    private static LoopFit fit(LoopTable loop, List<String> constants, Case base, Table table) {
        try {
            return new LoopFit(loop, constants, base.file.uncertainty());
        } catch (InvalidInputException e) {
            String problems = Stream.concat(
                            loop.problems().stream().limit(5),
                            loop.warnings().stream().limit(5))
                    .map(problem -> "; " + problem)
                    .collect(Collectors.joining());
            throw new InvalidInputException(e.quantity(), e.getMessage() + problems)
                    .at(e.quantity().isEmpty() ? table.toString() : "");
        }
    }

    /** The fitted constants and their range, for {@link Case#withCalibration(Calibration)}. */
    public Calibration calibration() {
        return fit.calibration;
    }

    /**
     * The lower and the upper end of each fitted number's interval at 95 %. One that was held at a limit has none.
     *
     * @since 0.4
     */
    public Map<String, List<Double>> intervals() {
        return Collections.unmodifiableMap(fit.estimate.intervals);
    }

    /** The text of the calibration file. */
    public String toToml() {
        return CalibrationFile.toToml(fit.calibration);
    }

    /** How well each method, as published, gives the reference rates; best first. Empty for a table without readings. */
    public Map<String, Agreement> ranking() {
        Map<String, Agreement> ranks = new LinkedHashMap<>();
        ranking.forEach(rank -> ranks.put(rank.method(), rank.agreement()));
        return Collections.unmodifiableMap(ranks);
    }

    /**
     * The same, with the frozen versions in its summary too. Its ranking, its JSON and its files always have them.
     *
     * @since 0.4
     */
    public Fit withFrozenVersions() {
        return new Fit(this);
    }

    /**
     * What needs action, such as an unused column that may be an input, or a number that ran to its limit.
     *
     * @since 0.4
     */
    public List<String> warnings() {
        return warnings;
    }

    /** A line for each row that could not be used. */
    public List<String> leftOut() {
        return loop.problems();
    }

    @Override
    public List<String> notes() {
        return List.copyOf(notes);
    }

    @Override
    public Report report() {
        return new Report(full -> {
            Page page = CalibrationPage.of(title, fit, full ? ranking : shown);
            return full ? InputsSection.add(page, loop.firstCalculation(), loop.varying()) : page;
        });
    }

    @Override
    Object data() {
        return CalibrationPage.data(fit, ranking);
    }

    @Override
    void writeAs(OutputStream out, Format format) throws IOException {
        fit.write(format.extension(), out);
    }

    @Override
    public String toString() {
        return fit.calibration.toString();
    }
}
