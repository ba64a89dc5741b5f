package org.wetgas.app.page;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.wetgas.app.point.Calculation;
import org.wetgas.app.point.FluidResults;
import org.wetgas.app.point.InputReader;
import org.wetgas.app.point.PropertySource;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.Unit;
import org.wetgas.app.vocabulary.Units;
import org.wetgas.fluid.WellStream;
import org.wetgas.internal.Numbers;

/** The fluids' properties, each with its method and how far it can be trusted, and their phase envelope. */
public final class FluidPage {
    private static final List<Double> LIQUID_FRACTIONS = List.of(0.01, 0.02, 0.05, 0.1, 0.2);

    private FluidPage() {}

    public static Page of(String caseName, Calculation calculation, List<String> notes, boolean withCharts) {
        Units units = calculation.units();
        List<List<String>> rows = new ArrayList<>();
        calculation.results().forEach((field, value) -> {
            PropertySource trust = FluidResults.trust(calculation, field);
            rows.add(List.of(
                    field.label(), units.show(field, value), trust.toString().replaceFirst(": $", "")));
        });
        Page page = new Page(
                        "Fluids at " + units.show(Quantity.PRESSURE, used(calculation, Quantity.PRESSURE)) + " and "
                                + units.show(Quantity.TEMPERATURE, used(calculation, Quantity.TEMPERATURE))
                                + (caseName.isEmpty() ? "" : ": " + caseName))
                .warnings(calculation.doubts())
                .table(List.of("Property", "Value", "Method, and how far to trust it"), rows)
                .notes(notes);
        if (!calculation.defaults().isEmpty()) {
            page.text("Defaults: " + String.join(", ", calculation.defaults()) + ".");
        }
        if (withCharts) {
            envelope(calculation).ifPresent(page::chart);
            page.heading("Inputs")
                    .table(
                            List.of(),
                            calculation.inputs().entrySet().stream()
                                    .filter(input -> input.getValue().source() == InputReader.Source.GIVEN)
                                    .map(input -> List.of(
                                            input.getKey().toString(),
                                            units.show(
                                                    input.getKey(),
                                                    input.getValue().value())))
                                    .toList());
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
        double coldest = Math.min(
                        here.temperature(),
                        edge.stream()
                                        .mapToDouble(WellStream.Point::temperature)
                                        .max()
                                        .orElseThrow()
                                - 100)
                - 60;
        draw(chart, "envelope", Chart.Style.LINE, edge, coldest, units);
        LIQUID_FRACTIONS.forEach(share -> draw(
                chart,
                Numbers.percent(share, 0),
                Chart.Style.LINE,
                stream.orElseThrow().line(share),
                coldest,
                units));
        draw(chart, "operating point", Chart.Style.POINTS, List.of(here), coldest, units);
        return Optional.of(
                chart.caption(
                        "By Peng-Robinson, untuned and without the water. Each inner line has that share of the moles as liquid."));
    }

    private static void draw(
            Chart chart, String name, Chart.Style style, List<WellStream.Point> line, double coldest, Units units) {
        List<WellStream.Point> shown =
                line.stream().filter(point -> point.temperature() >= coldest).toList();
        Unit temperature = units.forPeople(Quantity.TEMPERATURE);
        Unit pressure = units.forPeople(Quantity.PRESSURE);
        if (!shown.isEmpty()) {
            chart.add(
                    name,
                    style,
                    shown.stream()
                            .map(point -> temperature.fromSi(point.temperature()))
                            .toList(),
                    shown.stream()
                            .map(point -> pressure.fromSi(point.pressure()))
                            .toList());
        }
    }

    private static double used(Calculation calculation, Quantity quantity) {
        return requireNonNull(calculation.used().get(quantity)).value().number();
    }
}
