package org.wetgas.app.page;

import static org.wetgas.internal.Numbers.brief;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import org.wetgas.app.point.Calculation;
import org.wetgas.app.point.UncertaintyBudget;
import org.wetgas.app.point.UncertaintyRun;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.ResultField;
import org.wetgas.app.vocabulary.Unit;
import org.wetgas.app.vocabulary.Units;
import org.wetgas.internal.Numbers;
import org.wetgas.metering.Uncertainty;

/** The part of a point's page that gives its uncertainty, and what that is made of. */
final class UncertaintySection {
    private UncertaintySection() {}

    /** By itself, with the method's own and its basis. */
    static Page alone(Calculation calculation) {
        Page page = new Page("Uncertainty");
        page.text(calculation
                .uncertaintyNote()
                .map(basis -> "The uncertainty of " + calculation.methodName() + " is " + basis + ".")
                .orElse(calculation.methodName() + " states no uncertainty for this point."));
        add(page, calculation);
        return page;
    }

    private static void addMethodsUncertainty(Page page, Calculation calculation) {
        List<ResultField> parts = ResultField.UNCERTAINTY_PARTS.values().stream()
                .filter(calculation.results()::containsKey)
                .toList();
        if (!parts.isEmpty()) {
            PageTable table = page.heading(
                            "Parts of the method's uncertainty (95 %), combined as the root sum of squares")
                    .table();
            parts.forEach(part -> table.row(part.label(), Numbers.percent(calculation.value(part), 2)));
            page.chart(Chart.bars(
                    "The method's uncertainty, by its parts",
                    "Uncertainty at 95 % [%]",
                    parts,
                    ResultField::label,
                    part -> 100 * calculation.value(part),
                    part -> false));
        }
    }

    static void add(Page page, Calculation calculation) {
        UncertaintyBudget result = calculation.budget();
        addMethodsUncertainty(page, calculation);
        if (result.spreads().isEmpty() || result.spreads().get(0).interval().isEmpty()) {
            result.caveats().forEach(caveat -> page.text(caveat + "."));
            return;
        }
        PageTable totals =
                page.heading("Uncertainty").table("", "Standard", "Expanded, 95 % (k = 2)", "Monte Carlo, 95 %");
        for (UncertaintyBudget.Spread spread : result.spreads()) {
            ResultField field = spread.field();
            Unit unit = calculation.units().forPeople(field);
            double value = spread.budget().value();
            double standard = spread.budget().standardUncertainty();
            totals.row(
                    field.label(),
                    brief(threeDigits(unit.fromSi(standard)), unit.name()),
                    brief(threeDigits(unit.fromSi(2 * standard)), unit.name())
                            + (value == 0 ? "" : " (" + Numbers.percent(2 * standard / Math.abs(value), 2) + ")"),
                    brief(unit.fromSi(spread.interval().orElseThrow().low())) + " to "
                            + unit.show(spread.interval().orElseThrow().high()));
        }

        UncertaintyBudget.Spread main = result.spreads().get(0);
        List<Uncertainty.Contribution> parts = main.budget().contributions().stream()
                .filter(part -> part.input().standardUncertainty() > 0)
                .sorted(Comparator.comparingDouble(part -> -part.share()))
                .toList();
        PageTable rows =
                page.table("Input", "Standard uncertainty", "Sensitivity of " + main.field() + " (SI)", "Share");
        for (Uncertainty.Contribution part : parts) {
            Quantity input = UncertaintyRun.movedBy(Quantity.named(part.input().name()));
            double standard = part.input().standardUncertainty();
            String size = size(input, standard, calculation.units());
            rows.row(
                    part.input().name(),
                    size,
                    Numbers.rounded(part.sensitivity(), 4),
                    Numbers.percent(part.share(), 1));
            result.methodParts().forEach((field, share) -> {
                if (input == Quantity.METHOD && share > 0) {
                    String name = field.toString().replace("method_uncertainty_", "method: ");
                    rows.row(
                            name,
                            threeDigits(Math.sqrt(share) * standard),
                            "",
                            Numbers.percent(share * part.share(), 1));
                }
            });
        }
        page.text(result.statement());
        String title = "Uncertainty budget of " + main.field();
        page.chart(Chart.bars(
                title,
                "Share of the variance [%]",
                parts,
                part -> part.input().name(),
                part -> 100 * part.share(),
                part -> false));
    }

    /** A difference, in SI unless units were chosen or it is for the workbench. */
    private static String size(Quantity input, double amount, Units units) {
        Unit unit =
                (units.isChosen() || units.asShown()) && !input.dimension().si().isEmpty()
                        ? units.forDifference(input)
                        : Unit.SI.named(input.dimension().si());
        return brief(threeDigits(amount / unit.scale()), unit.name());
    }

    private static double threeDigits(double value) {
        return new BigDecimal(value, new MathContext(3)).doubleValue();
    }
}
