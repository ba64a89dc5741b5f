package org.wetgas.app.validation;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.wetgas.app.page.Page;
import org.wetgas.closure.FlowRegime;
import org.wetgas.closure.PipeFlow;
import org.wetgas.internal.Numbers;

/** Scores the flow regime map on a file of observed patterns, which is not part of the project. */
public final class FlowPatterns {
    /** The study on which the map's thresholds were chosen, as the file names it. */
    private static final String TUNED_ON = "1982_Ovad";

    private record Observation(PipeFlow flow, FlowRegime seen, boolean tunedOn) {}

    private FlowPatterns() {}

    public static Page score(Path file) {
        List<Observation> wet = ReferenceRow.read("--flow-patterns", file, FlowPatterns::wet);
        List<Observation> tuned = wet.stream().filter(Observation::tunedOn).toList();
        List<Observation> others = wet.stream().filter(seen -> !seen.tunedOn).toList();
        Page page = new Page("Flow regime against observations");
        page.text(
                "Written by wetgas validate --flow-patterns, from the rows with a gas volume fraction of 0.95 or more in the observations of 12 studies compiled in github.com/Benetti-Hub/Multiphase-Flow-Regimes."
                        + " The map's thresholds were chosen on Shoham's rows, and its form with all rows in view.");
        page.table("Rows", "Count", "Annular or not", "The same by Ku > 3.1", "All three regimes")
                .row("all", scores(wet))
                .row("Shoham (1982)", scores(tuned))
                .row("the other studies", scores(others));
        return page;
    }

    private static List<Observation> wet(List<ReferenceRow> rows) {
        return rows.stream()
                .filter(row -> row.number("Vsg") / (row.number("Vsg") + row.number("Vsl")) >= 0.95)
                .map(FlowPatterns::observation)
                .toList();
    }

    private static Observation observation(ReferenceRow row) {
        PipeFlow flow = new PipeFlow(
                row.number("ID"),
                Math.sin(Math.toRadians(row.number("Ang"))),
                row.number("DenG"),
                row.number("VisG"),
                row.number("Vsg"),
                row.number("DenL"),
                row.number("VisL"),
                row.number("ST"),
                row.number("Vsl"),
                true);
        String label = row.text("Flow_label");
        return new Observation(
                flow,
                label.equals("A")
                        ? FlowRegime.ANNULAR
                        : label.startsWith("S") ? FlowRegime.STRATIFIED : FlowRegime.INTERMITTENT,
                row.text("Author").equals(TUNED_ON));
    }

    private static List<Object> scores(List<Observation> rows) {
        return List.of(
                rows.size(),
                share(rows, row -> (FlowRegime.of(row.flow) == FlowRegime.ANNULAR) == (row.seen == FlowRegime.ANNULAR)),
                share(rows, row -> (row.flow.kutateladze() > 3.1) == (row.seen == FlowRegime.ANNULAR)),
                share(rows, row -> FlowRegime.of(row.flow) == row.seen));
    }

    private static String share(List<Observation> rows, Predicate<Observation> right) {
        return rows.isEmpty()
                ? "-"
                : Numbers.percent(rows.stream().filter(right).count() / (double) rows.size(), 1);
    }
}
