package org.wetgas.app.study;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.wetgas.app.files.CaseFile;
import org.wetgas.app.page.Chart;
import org.wetgas.app.page.InputsSection;
import org.wetgas.app.page.Page;
import org.wetgas.app.page.PageTable;
import org.wetgas.app.point.Calculation;
import org.wetgas.app.point.Calculator;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.ResultField;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.fluid.Inversion;
import org.wetgas.internal.Numbers;
import org.wetgas.meter.MeterType;
import org.wetgas.metering.Corrector;
import org.wetgas.metering.LiquidAmount;
import org.wetgas.metering.Measurement;
import org.wetgas.metering.Methods;
import org.wetgas.model.FlowModel;
import org.wetgas.model.version.Jets;

/** What the change from oil-continuous to water-continuous liquid does to a Venturi. */
public final class InversionStudy {
    /** Where the CEESI tests of Gajan et al. (2013) saw the over-reading peak. */
    private static final double OBSERVED = 0.7;

    /** Inversion points that a liquid might have: from the usual guess to well past what was seen. */
    private static final List<Double> POINTS = List.of(0.5, 0.8);

    private static final double BESIDE = 1e-6;
    private static final List<Double> GVFS = List.of(0.95, 0.97, 0.99);
    private static final List<ResultField> DRAWN = List.of(
            ResultField.OVER_READING,
            ResultField.ENTRAINED_FRACTION,
            ResultField.INLET_FILM_THICKNESS,
            ResultField.INLET_DROPLET_DIAMETER);
    private static final String AXIS = "Water-liquid ratio [-]";

    private final Inputs inputs;
    private final Calculation start;
    private final FlowModel model;
    /** The case's inversion point. */
    private final double point;
    /** Every hundredth, and both sides of each place where a curve may step. */
    private final List<Double> ratios;

    private InversionStudy(Inputs given) {
        start = Curves.start(given.with(Quantity.WLR, 0.5));
        model = (FlowModel) start.method();
        // A well stream, or oil and water given apart, sets no whole amount that could be held while the ratio moves.
        inputs = given.choose(Quantity.LIQUID_AMOUNTS) != null
                ? given
                : given.with(
                        Quantity.GVF, Curves.start(given).point().orElseThrow().gasVolumeFraction());
        double velocity = start.point().orElseThrow().gasSuperficialVelocity();
        double odozi = Inversion.odozi().waterLiquidRatio(velocity);
        point = start.valueOf(Quantity.INVERSION).orElseThrow();
        ratios = DoubleStream.concat(
                        IntStream.rangeClosed(0, 100).mapToDouble(i -> i / 100.0),
                        DoubleStream.concat(
                                        DoubleStream.of(point, odozi),
                                        POINTS.stream().mapToDouble(at -> at))
                                .flatMap(at -> DoubleStream.of(at - BESIDE, at + BESIDE)))
                .filter(ratio -> ratio >= 0 && ratio <= 1)
                .sorted()
                .distinct()
                .boxed()
                .toList();
    }

    public static Page of(CaseFile caseFile) {
        return caseFile.locating(() -> new InversionStudy(caseFile.inputs()).page(caseFile.name()));
    }

    /** The study's page with its inputs added. */
    public static Page withInputs(Page page, CaseFile caseFile) {
        return InputsSection.add(page, new InversionStudy(caseFile.inputs()).start, List.of(Quantity.WLR));
    }

    private Page page(String caseName) {
        double width = requireNonNull(model.constantsInUse().get(Quantity.INVERSION_WIDTH.toString()));
        Page page = new Page("Oil/water inversion", caseName);
        page.text("By " + model.info().name() + ", whose liquid here inverts "
                + (width == 0 || point >= 1
                        ? "in a step at a water-liquid ratio of " + Numbers.rounded(Math.min(1, point), 3)
                        : "between water-liquid ratios of " + Numbers.rounded(point, 3) + " and "
                                + Numbers.rounded(Math.min(1, point + width), 3))
                + ". In the CEESI tests the over-reading peaked near " + OBSERVED + ". A dashed curve has a warning.");
        addLoads(page);
        Map<String, Curves> others = otherInversions(inputs);
        addChoices(page, others);
        addCost(page, others);
        return page;
    }

    private void addLoads(Page page) {
        Map<String, Curves> loads = new LinkedHashMap<>();
        GVFS.forEach(gvf -> loads.put(load(gvf), along(inputs.with(Quantity.GVF, gvf))));
        page.heading("Against the liquid load");
        DRAWN.forEach(field -> page.chart(chart(field.label(), field, loads)));
        addShapes(page, loads);
    }

    private void addChoices(Page page, Map<String, Curves> others) {
        Map<String, Curves> methods = new LinkedHashMap<>();
        MeterType meter = Calculator.meterType(inputs);
        for (String method : Jets.formIn(meter)
                ? List.of("physics", Methods.defaultFor(meter).info().name())
                : List.of("physics", "physics-2", "wegmove", "iso-11583")) {
            methods.put(method, along(inputs.with(Quantity.METHOD, method)));
        }
        Map<String, Curves> inversions = new LinkedHashMap<>(Map.of("as in the case", along(inputs)));
        inversions.putAll(others);
        Map<String, Curves> viscosities = new LinkedHashMap<>();
        Quantity.VISCOSITY
                .words()
                .forEach(law -> viscosities.put("viscosity " + law, along(inputs.with(Quantity.VISCOSITY, law))));

        page.heading("Against the model's choices, at the case's liquid load")
                .chart(chart("The methods", ResultField.OVER_READING, methods))
                .chart(chart("Where the liquid inverts", ResultField.OVER_READING, inversions))
                .chart(chart("The viscosity laws", ResultField.OVER_READING, viscosities));
        Map<String, Curves> all = new LinkedHashMap<>(methods);
        all.putAll(others);
        all.putAll(viscosities);
        addShapes(page, all);
    }

    /** What the liquid might do, by name, in place of what the case says. */
    private Map<String, Curves> otherInversions(Inputs base) {
        Map<String, Curves> others = new LinkedHashMap<>();
        POINTS.forEach(at -> others.put("inversion at " + at, along(base.with(Quantity.INVERSION, at))));
        others.put(
                "a step at Odozi's point",
                along(base.with(Quantity.INVERSION, "odozi").with(Quantity.INVERSION_WIDTH, 0)));
        return others;
    }

    private void addCost(Page page, Map<String, Curves> others) {
        Chart chart =
                new Chart("Error in gas rate if the liquid inverts at another point", AXIS, "Error in gas rate [%]");
        others.forEach((name, truth) -> truth.draw(chart, name, this::errorByCase));
        Map<String, List<String>> rows = new LinkedHashMap<>();
        for (double gvf : GVFS) {
            otherInversions(inputs.with(Quantity.GVF, gvf)).forEach((name, truth) -> {
                List<Double> errors = truth.values(this::errorByCase);
                int worst = highest(errors.stream().map(Math::abs).toList());
                rows.computeIfAbsent(name, first -> new ArrayList<>(List.of(first)))
                        .add(
                                Double.isFinite(errors.get(worst))
                                        ? Numbers.percent(errors.get(worst) / 100, 1)
                                                + (Math.abs(errors.get(worst)) < 0.05
                                                        ? ""
                                                        : " at " + Numbers.rounded(ratios.get(worst), 2))
                                        : "-");
            });
        }

        PageTable table = page.heading("What not knowing the inversion point costs")
                .text(
                        "The reading is predicted for a liquid that inverts at another point. It is then corrected with the case's inversion point and the true liquid rate."
                                + " The table gives the worst error in gas rate, and the water-liquid ratio at which it occurs.")
                .chart(chart)
                .table("The liquid has", GVFS.stream().map(InversionStudy::load));
        rows.values().forEach(table::row);
    }

    /** In per cent: the gas rate that the case's own model finds from a calculation's Δp, against the true one. */
    private double errorByCase(Calculation truth) {
        OperatingPoint at = truth.point().orElseThrow();
        Measurement read = new Measurement(at.meter(), at.gas(), at.liquid(), truth.value(ResultField.PREDICTED_DP));
        return 100
                * (Corrector.correct(model, read, LiquidAmount.massRate(at.liquidMassRate()))
                                        .gasMassRate()
                                / at.gasMassRate()
                        - 1);
    }

    private Curves along(Inputs varied) {
        return Curves.along(varied, Quantity.WLR, ratios);
    }

    private static String load(double gvf) {
        return "GVF " + Numbers.percent(gvf, 0);
    }

    private Chart chart(String title, ResultField field, Map<String, Curves> curves) {
        Chart chart =
                new Chart(title, AXIS, start.units().axis(field.label(), field)).mark("peak seen at CEESI", OBSERVED);
        curves.forEach((name, curve) -> curve.draw(chart, name, field));
        return chart;
    }

    private void addShapes(Page page, Map<String, Curves> curves) {
        PageTable table = page.table(
                "Over-reading",
                "With oil",
                "At the peak",
                "Peak's WLR",
                "With water",
                "Largest change per 0.01 WLR [%]");
        curves.forEach((name, curve) -> {
            List<Double> values = curve.values(ResultField.OVER_READING);
            List<Double> changes = IntStream.range(1, values.size())
                    .mapToObj(i -> 100 * Math.abs(values.get(i) / values.get(i - 1) - 1))
                    .toList();
            int peak = highest(values);
            table.row(
                    name,
                    Curves.shown(values.get(0), 4),
                    Curves.shown(values.get(peak), 4),
                    Double.isFinite(values.get(peak)) ? Numbers.rounded(ratios.get(peak), 2) : "-",
                    Curves.shown(values.get(values.size() - 1), 4),
                    Curves.shown(changes.get(highest(changes)), 2));
        });
    }

    /** The index of the highest value that there is. */
    private static int highest(List<Double> values) {
        return IntStream.range(0, values.size())
                .boxed()
                .filter(i -> Double.isFinite(values.get(i)))
                .max(Comparator.comparingDouble(values::get))
                .orElse(0);
    }
}
