package org.wetgas.cases;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.wetgas.app.files.Json;
import org.wetgas.app.output.TableWriter;
import org.wetgas.app.page.Page;
import org.wetgas.app.vocabulary.Units;

/**
 * Results for a person: a summary as text, or a page with charts.
 *
 * @since 0.2
 */
public final class Report {
    /** Makes the whole page for true, and the summary for false. */
    private final Function<Boolean, Page> pages;

    Report(Function<Boolean, Page> pages) {
        this.pages = pages;
    }

    static Report ofStudy(Page findings, UnaryOperator<Page> withInputs, List<Case> cases) {
        if (cases.stream().anyMatch(Case::isCalibrated)) {
            findings.notes(List.of("a study compares the uncalibrated models, so the case's calibration is not used"));
        }
        if (cases.stream().anyMatch(each -> !each.file.uncertainty().isEmpty())) {
            findings.notes(List.of("[uncertainty] has no effect on a study"));
        }
        return new Report(full -> full ? withInputs.apply(findings.copy()) : findings);
    }

    /**
     * With each input and result called by its label, such as "Pipe bore", and not by its name in a case.
     *
     * @since 0.4
     */
    public Report withLabels() {
        return new Report(full -> pages.apply(full).labelled());
    }

    /** The summary, for a terminal. */
    public String toText() {
        return pages.apply(false).toTerminal();
    }

    /** One self-contained page with charts. */
    public String toHtml() {
        return pages.apply(true).toHtml();
    }

    /**
     * The page's headings, tables and charts as JSON, which the workbench draws. Its layout may change in any
     * version.
     */
    public String toJson() {
        return Json.compact(pages.apply(true).toData());
    }

    /**
     * Writes the points of its curves, one to a row and in the units of the charts, as {@code study -o} does. The stream is left open.
     *
     * @since 0.4
     */
    public void writeCurves(OutputStream out, Format format) throws IOException {
        TableWriter.writeNamed(format.extension(), out, pages.apply(true).chartRows(), Units.USUAL);
    }

    /** The page as terminal text. */
    @Override
    public String toString() {
        return toText();
    }
}
