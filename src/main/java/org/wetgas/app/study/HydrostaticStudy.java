package org.wetgas.app.study;

import static org.wetgas.internal.Numbers.brief;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wetgas.app.files.CaseFile;
import org.wetgas.app.page.Chart;
import org.wetgas.app.page.InputsSection;
import org.wetgas.app.page.Page;
import org.wetgas.app.page.PageTable;
import org.wetgas.app.point.Calculation;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.ResultField;
import org.wetgas.app.vocabulary.Unit;
import org.wetgas.correlation.Correlations;
import org.wetgas.correlation.HydrostaticCorrection;
import org.wetgas.flow.Method;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.internal.Numbers;
import org.wetgas.metering.TestPoint;
import org.wetgas.model.FlowModel;

/** What gravity does to a Venturi that is mounted upright, against the gas Froude number at the case's X. */
public final class HydrostaticStudy {
    private static final double NEGLIGIBLE = 0.01;
    private static final List<Double> FROUDES =
            IntStream.rangeClosed(0, 94).mapToObj(i -> (6 + i) / 20.0).toList();
    private static final String AXIS = ResultField.GAS_FROUDE.axis();

    private final Inputs inputs;
    private final Calculation start;
    private final Unit headUnit;
    private final Unit filmUnit;
    private final Curves upward;
    private final Curves level;
    private final Curves downward;
    private final Method iso = Correlations.named("iso-11583");
    private final Method withMwinyi = HydrostaticCorrection.mwinyi(iso);

    private HydrostaticStudy(Inputs given) {
        start = Curves.start(given.with(Quantity.INCLINATION, 90));
        inputs = given.with(Quantity.LOCKHART_MARTINELLI, start.value(ResultField.LOCKHART_MARTINELLI));
        // A head is small beside a Δp, so its usual unit is smaller too.
        headUnit = start.units().isChosen() ? start.units().forPeople(ResultField.PREDICTED_DP) : Unit.SI.named("Pa");
        filmUnit = start.units().forPeople(ResultField.INLET_FILM_THICKNESS);
        upward = inclined(90);
        level = inclined(0);
        downward = inclined(-90);
    }

    public static Page of(List<CaseFile> cases) {
        Page page = new Page("Hydrostatic effects");
        page.text(
                "Each meter keeps its case's fluids and X while the gas rate varies. The flow model stands in for the true meter, so an error here is a difference from the model, not from a measurement."
                        + " A dashed curve has a warning; a curve ends where the meter chokes.");
        for (CaseFile caseFile : cases) {
            caseFile.locating(() -> new HydrostaticStudy(caseFile.inputs()).addTo(page, caseFile.name()));
        }
        return page;
    }

    /** The study's page with each case's inputs added. */
    public static Page withInputs(Page page, List<CaseFile> cases) {
        for (CaseFile caseFile : cases) {
            InputsSection.add(page.heading(caseFile.name()), Curves.predict(caseFile.inputs()), List.of());
        }
        return page;
    }

    private Curves inclined(double degrees) {
        return Curves.along(inputs.with(Quantity.INCLINATION, degrees), Quantity.GAS_FROUDE, FROUDES);
    }

    private Page addTo(Page page, String caseName) {
        addFindings(page.heading((caseName.isEmpty() ? "By " : caseName + ", by ") + start.methodName())
                .table());
        page.warnings(start.warningTexts());
        Chart overReading = new Chart("Over-reading", AXIS, ResultField.OVER_READING.axis());
        Chart share = new Chart("The liquid's head as a share of dp", AXIS, "Share of dp [%]");
        Chart error = new Chart(
                "Error in gas rate from ISO/TR 11583, a horizontal correlation", AXIS, "Error in gas rate [%]");
        List<String> names = List.of("upward", "horizontal", "downward");
        List<Curves> mountings = List.of(upward, level, downward);
        for (int i = 0; i < names.size(); i++) {
            mountings.get(i).draw(overReading, names.get(i), ResultField.OVER_READING);
            mountings.get(i).draw(share, names.get(i), calculation -> 100 * headShare(calculation));
            mountings.get(i).draw(error, names.get(i), calculation -> 100 * error(calculation, iso));
        }
        Chart corrected = new Chart(
                "The same error in upward flow, with a hydrostatic correction", AXIS, "Error in gas rate [%]");
        upward.draw(corrected, "none", calculation -> 100 * error(calculation, iso));
        upward.draw(corrected, "Mwinyi's", calculation -> 100 * error(calculation, withMwinyi));
        upward.draw(
                corrected,
                "the model's head",
                calculation -> 100 * error(calculation, HydrostaticCorrection.fromModel(iso, model())));
        Chart heads = new Chart("The liquid's head in upward flow", AXIS, "Head [" + headUnit.name() + "]").logY();
        upward.draw(heads, "the model's", each -> headUnit.fromSi(head(each)));
        upward.draw(heads, "Mwinyi's", each -> headUnit.fromSi(mwinyiHead(each)));
        Chart films = new Chart(
                        "Film at the inlet in upward flow",
                        AXIS,
                        start.units().axis(ResultField.INLET_FILM_THICKNESS.label(), ResultField.INLET_FILM_THICKNESS))
                .logY();
        upward.draw(
                films,
                "the model's",
                calculation -> positiveOrGap(filmUnit.fromSi(calculation.value(ResultField.INLET_FILM_THICKNESS))));
        for (FilmLaw law : FilmLaw.values()) {
            films.add(
                    law.toString(),
                    Chart.Style.LINE,
                    FROUDES,
                    upward.values(calculation -> positiveOrGap(filmUnit.fromSi(film(calculation, law)))));
        }
        List.of(overReading, share, error, corrected, heads, films).forEach(page::chart);
        new Mounting(inputs, start).addTo(page.heading("Mounting" + (caseName.isEmpty() ? "" : ": " + caseName)));
        return page;
    }

    private void addFindings(PageTable table) {
        Curves atCase = Curves.along(
                inputs.with(Quantity.GAS_FROUDE, start.value(ResultField.GAS_FROUDE)),
                Quantity.INCLINATION,
                List.of(90.0, 0.0, -90.0));
        String films = Arrays.stream(FilmLaw.values())
                .map(law -> law + " " + Numbers.rounded(filmUnit.fromSi(film(start, law)), 3))
                .collect(Collectors.joining(", "));
        List<Double> mwinyi = Chart.values(List.of(start), each -> headUnit.fromSi(mwinyiHead(each)));
        String film = Numbers.rounded(filmUnit.fromSi(start.value(ResultField.INLET_FILM_THICKNESS)), 3);
        table.row(
                        "The case's Fr and X",
                        Numbers.rounded(start.value(ResultField.GAS_FROUDE), 3) + " and "
                                + Numbers.rounded(start.value(ResultField.LOCKHART_MARTINELLI), 3))
                .row("Over-reading up, level, down", list(atCase.values(ResultField.OVER_READING), 4))
                .row("Head's share of dp [%]", list(atCase.values(each -> 100 * headShare(each)), 2))
                .row("Error from ISO/TR 11583 [%]", list(atCase.values(each -> 100 * error(each, iso)), 2))
                .row(
                        "Upward head [" + headUnit.name() + "]",
                        "the model's " + Numbers.rounded(headUnit.fromSi(head(start)), 3) + ", Mwinyi's "
                                + list(mwinyi, 3))
                .row("Inlet film [" + filmUnit.name() + "]", "the model's " + film + ", " + films)
                .row("Liquid's head, upward", threshold(upward.values(HydrostaticStudy::headShare), "of dp"))
                .row("Liquid's head, downward", threshold(downward.values(HydrostaticStudy::headShare), "of dp"))
                .row("Over-reading, upward", threshold(againstLevel(upward), "from that in level flow"))
                .row("Over-reading, downward", threshold(againstLevel(downward), "from that in level flow"));
    }

    private List<Double> againstLevel(Curves curves) {
        List<Double> own = curves.values(ResultField.OVER_READING);
        List<Double> flat = level.values(ResultField.OVER_READING);
        return IntStream.range(0, own.size())
                .mapToObj(i -> own.get(i) / flat.get(i) - 1)
                .toList();
    }

    /** The Froude number from which an effect stays negligible, as far as there are solutions. */
    private static String threshold(List<Double> effects, String against) {
        String found = "more than 1 % " + against + ", even at the highest Fr tried";
        for (int i = effects.size() - 1; i >= 0 && !(Math.abs(effects.get(i)) >= NEGLIGIBLE); i--) {
            found = Double.isFinite(effects.get(i))
                    ? "less than 1 % " + against + ", at Fr " + brief(FROUDES.get(i)) + " and above"
                    : found;
        }
        return found;
    }

    private FlowModel model() {
        return (FlowModel) start.method();
    }

    private double film(Calculation calculation, FilmLaw law) {
        return law.thickness(model().pipeFlow(calculation.point().orElseThrow()));
    }

    private double mwinyiHead(Calculation calculation) {
        OperatingPoint point = calculation.point().orElseThrow();
        return withMwinyi.reading(point) - iso.reading(point);
    }

    /** The head beyond that of gas alone. */
    private static double head(Calculation calculation) {
        return calculation.value(ResultField.DP_HYDROSTATIC) - atRest(calculation);
    }

    private static double headShare(Calculation calculation) {
        return head(calculation) / (calculation.value(ResultField.PREDICTED_DP) - atRest(calculation));
    }

    private static double atRest(Calculation calculation) {
        OperatingPoint point = calculation.point().orElseThrow();
        return point.meter().readingAtRest(point.gas());
    }

    private static double error(Calculation calculation, Method method) {
        return new TestPoint(calculation.point().orElseThrow(), calculation.value(ResultField.PREDICTED_DP))
                .error(method);
    }

    private static double positiveOrGap(double value) {
        return value > 0 ? value : Double.NaN;
    }

    private static String list(List<Double> values, int digits) {
        return values.stream().map(value -> Curves.shown(value, digits)).collect(Collectors.joining(", "));
    }
}
