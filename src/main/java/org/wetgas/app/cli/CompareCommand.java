package org.wetgas.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.wetgas.app.files.CaseFile;
import org.wetgas.app.files.OutputFiles;
import org.wetgas.app.page.ComparisonPage;
import org.wetgas.app.point.Comparison;
import org.wetgas.app.point.Outcome;
import org.wetgas.app.point.PointResult;
import org.wetgas.app.vocabulary.Task;
import org.wetgas.metering.Calibration;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code compare}. */
@Command(
        description =
                "Every method that fits the meter, side by side: predicting if the case gives a gas rate, and otherwise correcting.",
        sortOptions = false)
final class CompareCommand implements Action {
    @Parameters(arity = "0..1", paramLabel = "CASE", description = "The case file (TOML).")
    private @Nullable Path file;

    @Option(names = "--calibration", paramLabel = "FILE.toml", description = "Show that method as calibrated.")
    private @Nullable Path calibration;

    @Mixin
    private CaseOptions caseOptions = new CaseOptions();

    @Mixin
    private ResultOptions results = new ResultOptions();

    @Mixin
    private ReportOption report = new ReportOption();

    @Override
    public int run(Terminal terminal) throws IOException {
        CaseFile caseFile = caseOptions.load(file, null, calibration);
        Optional<Calibration> fitted = CaseOptions.calibration(caseFile);
        try (OutputFiles outputs = CaseOptions.outputs(caseFile, null)) {
            results.claim(outputs);
            report.claim(outputs);
            Comparison comparison = caseFile.locating(
                    () -> Comparison.of(Task.allowedBy(caseFile.inputs()), caseFile.inputs(), fitted));
            results.write(rows(comparison, PointResult::json), rows(comparison, PointResult::flat));
            report.write(() -> ComparisonPage.of(caseFile.name(), comparison, true));
            outputs.commit();
            results.print(
                    terminal,
                    () -> rows(comparison, PointResult::json),
                    () -> ComparisonPage.of(caseFile.name(), comparison, false).toTerminal());
        }
        return Main.DONE;
    }

    private static List<Map<String, Object>> rows(
            Comparison comparison, Function<PointResult, Map<String, Object>> form) {
        List<Map<String, Object>> rows = new ArrayList<>();
        for (Comparison.Entry entry : comparison.entries()) {
            Outcome outcome = entry.outcome();
            Map<String, Object> row = new LinkedHashMap<>(Map.of("method", entry.method()));
            if (outcome == null) {
                row.put("status", "error");
                row.put("message", entry.message());
            } else {
                row.putAll(form.apply(new PointResult(outcome, List.of(), "")));
            }
            rows.add(row);
        }
        return rows;
    }
}
