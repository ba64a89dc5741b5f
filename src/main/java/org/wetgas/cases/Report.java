package org.wetgas.cases;

import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.wetgas.app.files.Json;
import org.wetgas.app.page.Page;

/**
 * Results for a person: a summary as text, or a page with charts.
 *
 * @since 0.2
 */
public final class Report {
    private final Supplier<Page> summary;
    private final Supplier<Page> page;

    Report(Supplier<Page> summary, Supplier<Page> page) {
        this.summary = summary;
        this.page = page;
    }

    static Report ofStudy(Page findings, UnaryOperator<Page> withInputs, List<Case> cases) {
        if (cases.stream().anyMatch(Case::isCalibrated)) {
            findings.notes(List.of("a study compares the models as they come, so the case's calibration is not used"));
        }
        if (cases.stream().anyMatch(each -> !each.file.uncertainty().isEmpty())) {
            findings.notes(List.of("[uncertainty] has no effect on a study"));
        }
        return new Report(() -> findings, () -> withInputs.apply(findings.copy()));
    }

    /** The summary, for a terminal. */
    public String toText() {
        return summary.get().toTerminal();
    }

    /** One self-contained page with charts. */
    public String toHtml() {
        return page.get().toHtml();
    }

    /**
     * The page's headings, tables and charts as JSON, which the workbench draws. Its layout may change in any
     * version.
     */
    public String toJson() {
        return Json.compact(page.get().toData());
    }

    /** The page as terminal text. */
    @Override
    public String toString() {
        return toText();
    }
}
