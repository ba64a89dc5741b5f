package org.wetgas.app.page;

import static org.wetgas.internal.Numbers.brief;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.wetgas.app.point.AllMethods;
import org.wetgas.app.point.Outcome;
import org.wetgas.app.vocabulary.Field;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.Task;
import org.wetgas.flow.Warning;

/** The methods side by side. */
public final class ComparisonPage {
    private ComparisonPage() {}

    public static Page of(String caseName, AllMethods comparison, boolean withInputs) {
        Page page = new Page((comparison.task() == Task.PREDICT ? "Predictions" : "Corrections") + " compared"
                + (caseName.isEmpty() ? "" : ": " + caseName));
        addMethods(page, comparison);
        Outcome first = comparison.outcomes().get(0);
        if (withInputs) {
            InputsSection.add(page, first, List.of(Quantity.METHOD));
        } else if (!first.defaults().isEmpty()) {
            page.text("Defaults: " + String.join(", ", first.defaults()) + ".");
        }
        return page;
    }

    static void addMethods(Page page, AllMethods comparison) {
        List<Outcome> outcomes = comparison.outcomes();
        Field headline = outcomes.get(0).headline();
        List<List<String>> rows = new ArrayList<>();
        List<List<String>> notes = new ArrayList<>();
        for (AllMethods.Entry entry : comparison.entries()) {
            Outcome outcome = entry.outcome();
            if (outcome == null) {
                rows.add(List.of(entry.method(), "-", "-", "error"));
                notes.add(List.of(entry.method(), entry.message()));
                continue;
            }
            String doubts = outcome.warnings().stream()
                    .map(Warning::quantity)
                    .distinct()
                    .collect(Collectors.joining(", "));
            rows.add(List.of(
                    entry.method(),
                    outcome.units().show(headline, outcome.number(headline).orElseThrow()),
                    brief(outcome.number(Field.OVER_READING).orElseThrow()),
                    doubts.isEmpty() ? "in range" : "warning: " + doubts));
            outcome.warnings().forEach(warning -> notes.add(List.of(entry.method(), warning.message())));
        }
        page.table(List.of("Method", headline.label(), "Over-reading", "Status"), rows);
        page.chart(Chart.bars(
                        "Over-reading by method",
                        "Over-reading less one [%]",
                        outcomes.stream()
                                .map(outcome -> outcome.method().info().name())
                                .toList(),
                        outcomes.stream()
                                .map(outcome -> 100
                                        * (outcome.number(Field.OVER_READING).orElseThrow() - 1))
                                .toList(),
                        outcomes.stream()
                                .map(outcome -> !outcome.warnings().isEmpty())
                                .toList())
                .caption("A pale bar is a method with a warning, usually that the point is outside its range."));
        if (!notes.isEmpty()) {
            page.heading("Warnings and errors by method").table(List.of(), notes);
        }
    }
}
