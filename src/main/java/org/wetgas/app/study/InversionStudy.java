package org.wetgas.app.study;

import static org.wetgas.internal.Numbers.brief;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wetgas.InvalidInputException;
import org.wetgas.app.files.CaseFile;
import org.wetgas.app.page.Chart;
import org.wetgas.app.page.InputsSection;
import org.wetgas.app.page.Page;
import org.wetgas.app.point.Outcome;
import org.wetgas.app.vocabulary.Field;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.fluid.Inversion;
import org.wetgas.internal.Numbers;

/** What the change from oil-continuous to water-continuous liquid does to a Venturi. */
public final class InversionStudy {
    /** Where the CEESI tests of Gajan et al. (2013) saw the over-reading peak. */
    private static final double OBSERVED = 0.7;

    private static final double BESIDE = 1e-6;
    private static final List<Double> GVFS = List.of(0.95, 0.97, 0.99);
    private static final List<Field> DRAWN = List.of(
            Field.OVER_READING, Field.ENTRAINED_FRACTION, Field.INLET_FILM_THICKNESS, Field.INLET_DROPLET_DIAMETER);
    private static final String AXIS = "Water-liquid ratio [-]";

    private final Inputs inputs;
    private final Outcome start;
    private final double odozi;

    private InversionStudy(Inputs inputs) {
        Inputs given = inputs.with(Quantity.INVERSION, "odozi");
        this.start = Curves.start(given.with(Quantity.WLR, 0.5));
        // A well stream, or oil and water given apart, sets no whole amount that could be held while the ratio moves.
        this.inputs = given.choose(Quantity.LIQUID_AMOUNTS) != null
                ? given
                : given.with(
                        Quantity.GVF, Curves.start(inputs).point().orElseThrow().gasVolumeFraction());
        this.odozi =
                Inversion.odozi().waterLiquidRatio(start.point().orElseThrow().gasSuperficialVelocity());
        if (odozi > 1 - 2 * BESIDE) {
            throw new InvalidInputException(
                    "",
                    "the gas is so fast that Odozi's inversion point is " + brief(odozi)
                            + ": lower the gas rate until it is below 1");
        }
    }

    public static Page of(CaseFile caseFile) {
        return caseFile.locating(() -> new InversionStudy(caseFile.inputs()).page(caseFile.name()));
    }

    /** The study's page with its inputs added. */
    public static Page withInputs(Page page, CaseFile caseFile) {
        return InputsSection.add(page, new InversionStudy(caseFile.inputs()).start, List.of(Quantity.WLR));
    }

    private Page page(String caseName) {
        String method = start.method().info().name();
        Page page = new Page("Oil/water inversion" + (caseName.isEmpty() ? "" : ": " + caseName));
        page.text("By " + method + ". Odozi's law puts the inversion at a water-liquid ratio of "
                + Numbers.rounded(odozi, 3) + " for this gas rate; the CEESI tests saw about " + OBSERVED
                + ". Each step is from just below the inversion to just above it. A dashed curve has a warning.");
        page.heading("Against the liquid load");
        List<Curves> byLoad = GVFS.stream()
                .map(gvf -> Curves.along(inputs.with(Quantity.GVF, gvf), Quantity.WLR, ratios()))
                .toList();
        List<String> loads =
                GVFS.stream().map(gvf -> "GVF " + Numbers.percent(gvf, 0)).toList();
        for (Field field : DRAWN) {
            Chart chart = new Chart(field.label(), AXIS, field.axis()).mark("inversion", odozi);
            for (int i = 0; i < GVFS.size(); i++) {
                byLoad.get(i).draw(chart, loads.get(i), field);
            }
            page.chart(chart);
        }
        page.table(
                stepHeaders(),
                IntStream.range(0, GVFS.size())
                        .mapToObj(i -> step(loads.get(i), inputs.with(Quantity.GVF, GVFS.get(i)), odozi))
                        .toList());
        addChoices(page);
        return page;
    }

    private void addChoices(Page page) {
        List<List<String>> rows = new ArrayList<>();
        Chart laws = overReading("The viscosity laws").mark("inversion", odozi);
        for (String law : Quantity.VISCOSITY.words()) {
            Curves.along(inputs.with(Quantity.VISCOSITY, law), Quantity.WLR, ratios())
                    .draw(laws, law, Field.OVER_READING);
            rows.add(step("viscosity " + law, inputs.with(Quantity.VISCOSITY, law), odozi));
        }
        Chart points = overReading("The inversion point").mark("Odozi", odozi).mark("observed", OBSERVED);
        Curves.along(inputs, Quantity.WLR, ratios()).draw(points, "Odozi's", Field.OVER_READING);
        Curves.along(inputs.with(Quantity.INVERSION, OBSERVED), Quantity.WLR, ratios())
                .draw(points, "at " + OBSERVED, Field.OVER_READING);
        rows.add(step("inversion at " + OBSERVED, inputs.with(Quantity.INVERSION, OBSERVED), OBSERVED));
        Chart methods = overReading("The methods").mark("inversion", odozi);
        for (String method : List.of("physics", "wegmove", "iso-11583")) {
            Curves.along(inputs.with(Quantity.METHOD, method), Quantity.WLR, ratios())
                    .draw(methods, method, Field.OVER_READING);
            rows.add(step("method " + method, inputs.with(Quantity.METHOD, method), odozi));
        }
        page.heading("Against the model's choices, at the case's liquid load")
                .chart(laws)
                .chart(points)
                .chart(methods)
                .table(stepHeaders(), rows);
    }

    private static Chart overReading(String title) {
        return new Chart(title, AXIS, Field.OVER_READING.axis());
    }

    /** Every hundredth, and both sides of both inversion points. */
    private List<Double> ratios() {
        return DoubleStream.concat(
                        IntStream.rangeClosed(0, 100).mapToDouble(i -> i / 100.0),
                        DoubleStream.of(odozi - BESIDE, odozi + BESIDE, OBSERVED + BESIDE))
                .sorted()
                .boxed()
                .toList();
    }

    private static List<String> stepHeaders() {
        return List.of("Step at inversion", "Over-reading", "Entrained [%]", "Film [um]", "Droplets [um]");
    }

    private static List<String> step(String name, Inputs inputs, double at) {
        Curves sides = Curves.along(inputs, Quantity.WLR, List.of(at - BESIDE, at + BESIDE));
        List<String> row = new ArrayList<>(List.of(name));
        for (Field field : DRAWN) {
            List<Double> values =
                    sides.values(outcome -> field.shown(outcome.number(field).orElse(Double.NaN)));
            int digits = field == Field.OVER_READING ? 4 : 3;
            row.add(
                    values.stream().allMatch(Double::isFinite)
                            ? Numbers.rounded(values.get(0), digits) + " to " + Numbers.rounded(values.get(1), digits)
                            : "-");
        }
        return row;
    }
}
