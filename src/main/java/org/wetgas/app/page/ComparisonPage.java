package org.wetgas.app.page;

import static org.wetgas.internal.Numbers.brief;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.wetgas.app.point.Calculation;
import org.wetgas.app.run.AllMethods;
import org.wetgas.app.run.ResultRow;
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
        Calculation first = comparison.calculations().get(0);
        if (withInputs) {
            InputsSection.add(page, first, List.of(Quantity.METHOD));
        } else if (!first.defaults().isEmpty()) {
            page.text("Defaults: " + String.join(", ", first.defaults()) + ".");
        }
        return page;
    }

    static void addMethods(Page page, AllMethods comparison) {
        List<Calculation> calculations = comparison.calculations();
        Field headline = calculations.get(0).headline();
        List<List<String>> rows = new ArrayList<>();
        List<List<String>> notes = new ArrayList<>();
        for (ResultRow entry : comparison.rows()) {
            String method = entry.cells().get(0);
            Calculation calculation = entry.calculation();
            if (calculation == null) {
                rows.add(List.of(method, "-", "-", "error"));
                notes.add(List.of(method, entry.message()));
                continue;
            }
            String doubts = calculation.warnings().stream()
                    .map(Warning::quantity)
                    .distinct()
                    .collect(Collectors.joining(", "));
            rows.add(List.of(
                    method,
                    calculation.units().show(headline, calculation.value(headline)),
                    brief(calculation.value(Field.OVER_READING)),
                    doubts.isEmpty() ? "in range" : "warning: " + doubts));
            calculation.doubts().forEach(doubt -> notes.add(List.of(method, doubt)));
        }
        page.table(List.of("Method", headline.label(), "Over-reading", "Status"), rows);
        page.chart(Chart.bars(
                        "Over-reading by method",
                        "Over-reading less one [%]",
                        calculations.stream()
                                .map(calculation -> calculation.methodName())
                                .toList(),
                        calculations.stream()
                                .map(calculation -> 100 * (calculation.value(Field.OVER_READING) - 1))
                                .toList(),
                        calculations.stream()
                                .map(calculation -> !calculation.warnings().isEmpty())
                                .toList())
                .caption("A pale bar is a method with a warning, usually that the point is outside its range."));
        if (!notes.isEmpty()) {
            page.heading("Warnings and errors by method").table(List.of(), notes);
        }
    }
}
