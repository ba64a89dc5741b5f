package org.wetgas.app.page;

import java.util.ArrayList;
import java.util.List;
import org.wetgas.app.point.Calculation;
import org.wetgas.app.run.AllMethods;
import org.wetgas.app.run.ResultRow;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.ResultField;
import org.wetgas.app.vocabulary.Task;
import org.wetgas.flow.Warning;
import org.wetgas.internal.Names;

/** The methods side by side. */
public final class ComparisonPage {
    private ComparisonPage() {}

    public static Page of(String caseName, AllMethods comparison, boolean withInputs) {
        Page page =
                new Page((comparison.task() == Task.PREDICT ? "Predictions" : "Corrections") + " compared", caseName);
        addMethods(page, comparison, false);
        Calculation first = comparison.calculations().get(0);
        if (withInputs) {
            InputsSection.add(page, first, List.of(Quantity.METHOD));
        } else if (!first.defaults().isEmpty()) {
            page.text("Defaults: " + String.join(", ", first.defaults()) + ".");
        }
        return page;
    }

    /** Beside one method's result, the others' warnings are folded. */
    static void addMethods(Page page, AllMethods comparison, boolean folded) {
        List<Calculation> answers = comparison.calculations();
        ResultField headline = answers.get(0).headline();
        PageTable table = page.table("Method", headline.label(), "Over-reading", "Status");
        List<List<String>> notes = new ArrayList<>();
        for (ResultRow row : comparison.rows()) {
            String method = row.cells().get(0);
            Calculation answer = row.calculation();
            if (answer == null) {
                table.row(method, "-", "-", "error");
            } else {
                String warningTexts = Names.list(answer.warnings().stream()
                        .map(Warning::quantity)
                        .distinct()
                        .toList());
                table.row(
                        method,
                        answer.show(headline),
                        answer.value(ResultField.OVER_READING),
                        warningTexts.isEmpty() ? "in range" : "warning: " + warningTexts);
            }
            (answer == null ? List.of(row.message()) : answer.warningTexts())
                    .forEach(note -> notes.add(List.of(method, note)));
        }
        page.chart(Chart.bars(
                        "Over-reading by method",
                        "Over-reading - 1 [%]",
                        answers,
                        Calculation::methodName,
                        answer -> 100 * (answer.value(ResultField.OVER_READING) - 1),
                        answer -> !answer.warnings().isEmpty())
                .caption("A pale bar is a method with a warning, usually that the point is outside its range."));
        if (!notes.isEmpty()) {
            String title = "Warnings and errors by method";
            notes.forEach((folded ? page.folded(title) : page.heading(title).table())::row);
        }
    }
}
