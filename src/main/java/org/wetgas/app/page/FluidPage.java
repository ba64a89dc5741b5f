package org.wetgas.app.page;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.wetgas.app.point.Calculation;
import org.wetgas.app.point.FluidResults;
import org.wetgas.app.point.InputReader;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.ResultField;
import org.wetgas.app.vocabulary.Units;
import org.wetgas.fluid.WellStream;
import org.wetgas.internal.Numbers;

/** The fluids' properties, each with its method and how far it can be trusted, and their phase envelope. */
public final class FluidPage {
    private static final List<Double> LIQUID_FRACTIONS = List.of(0.0, 0.01, 0.02, 0.05, 0.1, 0.2);

    private FluidPage() {}

    public static Page of(String caseName, Calculation calculation, List<String> notes, boolean withCharts) {
        Units units = calculation.units();

        String pressure = units.show(Quantity.PRESSURE, used(calculation, Quantity.PRESSURE));
        String temperature = units.show(Quantity.TEMPERATURE, used(calculation, Quantity.TEMPERATURE));
        Page page = new Page("Fluids at " + pressure + " and " + temperature, caseName)
                .warnings(calculation.warningTexts());
        PageTable table = page.table("Property", "Value", "Method, and how far to trust it");
        String above = "";
        for (ResultField field : ResultField.in(ResultField.Group.FLUID).stream()
                .filter(calculation.results()::containsKey)
                .toList()) {
            String trust = FluidResults.trust(calculation, field).toString();
            table.row(field.label(), calculation.show(field), trust.equals(above) ? "the same" : trust);
            above = trust;
        }
        page.notes(notes);
        if (!calculation.defaults().isEmpty()) {
            page.text("Defaults: " + String.join(", ", calculation.defaults()) + ".");
        }
        if (withCharts) {
            envelope(calculation).ifPresent(page::chart);
            PageTable inputs = page.heading("Inputs").table();
            calculation.inputs().forEach((quantity, used) -> {
                if (used.source() == InputReader.Source.GIVEN) {
                    inputs.row(quantity, units.show(quantity, used.value()));
                }
            });
        }
        return page;
    }

    /** With lines of equal liquid fraction and the operating point; empty without a mixture. */
    public static Optional<Chart> envelope(Calculation calculation) {
        Optional<WellStream> stream = calculation.used().containsKey(Quantity.TEMPERATURE)
                ? FluidResults.stream(calculation)
                : Optional.empty();
        List<WellStream.Point> edge = stream.map(mixture -> mixture.line(0)).orElse(List.of());
        if (edge.isEmpty()) {
            return Optional.empty();
        }
        Units units = calculation.units();
        Chart chart = new Chart(
                "Phase envelope",
                units.axis("Temperature", Quantity.TEMPERATURE),
                units.axis("Pressure", Quantity.PRESSURE));
        WellStream.Point here =
                new WellStream.Point(used(calculation, Quantity.TEMPERATURE), used(calculation, Quantity.PRESSURE));
        // A rich stream's lines go on to cold that no meter sees.
        double warmest =
                edge.stream().mapToDouble(WellStream.Point::temperature).max().orElseThrow();
        double coldest = Math.min(here.temperature(), warmest - 100) - 60;
        ToDoubleFunction<WellStream.Point> x =
                at -> units.forPeople(Quantity.TEMPERATURE).fromSi(at.temperature());
        ToDoubleFunction<WellStream.Point> y =
                at -> units.forPeople(Quantity.PRESSURE).fromSi(at.pressure());
        for (double share : LIQUID_FRACTIONS) {
            List<WellStream.Point> line = (share == 0
                            ? edge
                            : stream.orElseThrow().line(share))
                    .stream().filter(at -> at.temperature() >= coldest).toList();
            if (!line.isEmpty()) {
                chart.line(share == 0 ? "envelope" : Numbers.percent(share, 0), line, x, y);
            }
        }
        chart.points("operating point", List.of(here), x, y);
        return Optional.of(
                chart.caption(
                        "By Peng-Robinson, untuned and without the water. Each inner line has that share of the moles as liquid."));
    }

    private static double used(Calculation calculation, Quantity quantity) {
        return requireNonNull(calculation.used().get(quantity)).value().number();
    }
}
