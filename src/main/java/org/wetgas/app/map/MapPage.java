package org.wetgas.app.map;

import static org.wetgas.internal.Numbers.brief;

import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.wetgas.app.page.Chart;
import org.wetgas.app.page.InputsSection;
import org.wetgas.app.page.Page;
import org.wetgas.app.page.PageTable;
import org.wetgas.app.vocabulary.ResultField;
import org.wetgas.app.vocabulary.Unit;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.internal.Numbers;
import org.wetgas.meter.DpMeter;

/** A map's summary, and its page with the error along each input. */
public final class MapPage {
    private MapPage() {}

    public static Page of(MappedCase mapped, boolean full) {
        Page page = new Page("Meter map by " + mapped.middle.methodName(), mapped.file.name());
        PageTable top = page.table();
        mapped.ranges.forEach(range -> top.row(range.quantity(), range.toString()));
        DoubleSummaryStatistics gas = mapped.survey.of(ResultField.CORRECTED_GAS_MASS_RATE);
        DoubleSummaryStatistics over = mapped.survey.of(ResultField.OVER_READING);
        Unit unit = mapped.middle.units().forPeople(ResultField.CORRECTED_GAS_MASS_RATE);
        int pieces = mapped.polynomials.pieces().size();
        top.row("Gas rate", brief(unit.fromSi(gas.getMin())) + " to " + unit.show(gas.getMax()))
                .row("Over-reading", Numbers.rounded(over.getMin(), 4) + " to " + Numbers.rounded(over.getMax(), 4))
                .row("Worst error", MappedCase.percent(mapped.worstError()))
                .row(
                        "Size",
                        mapped.polynomials.terms(0) + " terms in " + pieces + (pieces == 1 ? " piece" : " pieces"));
        page.text(String.join(" ", mapped.accuracy()));
        List<SolvedRanges.Sample> samples = mapped.survey.samples;
        page.text(
                mapped.warnings.isEmpty()
                        ? "No point that was checked has a warning."
                        : "The map itself never warns. The method does, in "
                                + Numbers.percent(
                                        MapWarnings.share(
                                                samples.stream()
                                                        .filter(MapPage::warns)
                                                        .toList(),
                                                samples),
                                        0)
                                + " of the ranges:");
        page.warnings(mapped.warnings).notes(mapped.notes());
        addConstants(page, mapped);
        if (!full) {
            return page;
        }
        page.heading("The error along each input");
        for (int i = 0; i < mapped.ranges.size(); i++) {
            page.chart(errors(mapped, i));
        }
        return InputsSection.add(
                page,
                mapped.middle,
                "the middle of the ranges",
                mapped.ranges.stream().map(MapRange::quantity).toList());
    }

    private static boolean warns(SolvedRanges.Sample sample) {
        return !sample.calculation().warnings().isEmpty();
    }

    private static void addConstants(Page page, MappedCase mapped) {
        if (mapped.constants.isEmpty()) {
            return;
        }
        PageTable table = page.heading("For a flow computer that takes one constant")
                .table("Constant", "Best value", "Worst error");
        mapped.constants.forEach(
                constant -> table.row(constant.label(), constant.value(), Numbers.percent(constant.worstError(), 2)));
        OperatingPoint point = mapped.middle.point().orElseThrow();
        page.text("They divide the dry equation's rate, with C = "
                + brief(((DpMeter) point.meter()).dischargeCoefficient(point.gas(), point.gasMassRate()))
                + ", by sqrt(1+(r^n+r^-n)*X+X^2) or by 1+M*X. Here r is the density ratio.");
    }

    private static Chart errors(MappedCase mapped, int axis) {
        MapRange range = mapped.ranges.get(axis);
        Unit unit = range.shown();
        List<SolvedRanges.Sample> samples = mapped.survey.samples;
        Chart chart = new Chart(
                "Error against " + range.quantity(),
                range.quantity() + " [" + (unit.name().isEmpty() ? "-" : unit.name()) + "]",
                "Error in the gas rate [%]");
        for (int side : new int[] {-1, 1}) {
            chart.add(
                    "tolerance",
                    Chart.Style.GUIDE,
                    List.of(unit.fromSi(range.low()), unit.fromSi(range.high())),
                    Collections.nCopies(2, side * 100 * mapped.map.tolerance()));
        }
        return chart.add(
                        "map against " + mapped.middle.methodName(),
                        Chart.Style.POINTS,
                        Chart.values(samples, sample -> unit.fromSi(sample.values()[axis])),
                        Chart.values(samples, sample -> 100 * sample.error()),
                        samples.stream().map(MapPage::warns).toList())
                .caption("The grey lines are the tolerance. A hollow point has a warning.");
    }
}
