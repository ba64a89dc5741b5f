package org.wetgas.app.page;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.wetgas.app.files.CaseFile;
import org.wetgas.app.files.Fingerprint;
import org.wetgas.app.plan.PlanText;
import org.wetgas.app.table.Rows;
import org.wetgas.app.vocabulary.LogSettings;

/** What an auditor needs to repeat a run: the version, the date, the method, the input files, the case and the reading plan. Immutable. */
public final class RunRecord {
    private static final List<String> OF_FILES = List.of("File", "SHA-256");
    private static final List<String> OF_CASE = List.of("Key of the case", "Value");
    private static final List<String> OF_PLAN = List.of("File", "Line of a case", "Ground", "Why");

    private final String date = LocalDate.now(ZoneId.systemDefault()).toString();
    private final String method;
    private final List<List<String>> files;
    private final List<List<String>> lines = new ArrayList<>();
    private final List<List<String>> plan;
    private final List<List<String>> notes;

    /**
     * Once all the rows have been read.
     *
     * @param others what else was read, such as a calibration
     * @param notes for a workbook, since a page has a place of its own for them
     */
    public RunRecord(CaseFile caseFile, String method, List<Fingerprint> others, Rows rows, List<String> notes) {
        this.method = method;
        this.notes = notes.stream().map(List::of).toList();
        files = Stream.of(caseFile.provenance().file().stream(), others.stream(), rows.files().stream())
                .flatMap(each -> each)
                .map(file -> List.of(file.name(), file.sha256()))
                .toList();
        caseFile.provenance().lines().forEach((key, text) -> lines.add(List.of(key, text)));
        caseFile.calibration().ifPresent(file -> lines.add(List.of("calibration", file.toString())));
        rows.plans().stream().skip(1).forEach(joined -> lines.add(List.of(LogSettings.JOIN, joined.file())));
        plan = new PlanText(rows.plans()).toRows();
    }

    public Page addTo(Page page) {
        page.heading("Record").text("Made by " + Version.text() + " on " + date + ". Method: " + method + ".");
        if (!files.isEmpty()) {
            files.forEach(page.table(OF_FILES).literal()::row);
        }
        lines.forEach(page.folded("The case, with any changes made by options", OF_CASE)
                .literal()::row);
        if (!plan.isEmpty()) {
            plan.forEach(page.folded("The reading plan", OF_PLAN).literal()::row);
        }
        return page;
    }

    /** For a workbook. An empty row comes before each row of headings. */
    public List<List<String>> toRows() {
        List<List<String>> rows = new ArrayList<>(List.of(
                List.of("Version", Version.text()), List.of("Date of the run", date), List.of("Method", method)));
        for (List<List<String>> part : List.of(
                headed(OF_FILES, files),
                headed(OF_CASE, lines),
                headed(OF_PLAN, plan),
                headed(List.of("Note"), notes))) {
            rows.addAll(part);
        }
        return rows;
    }

    private static List<List<String>> headed(List<String> headings, List<List<String>> rows) {
        return rows.isEmpty()
                ? rows
                : Stream.concat(Stream.of(List.<String>of(), headings), rows.stream())
                        .toList();
    }
}
