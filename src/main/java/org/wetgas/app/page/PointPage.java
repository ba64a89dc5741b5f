package org.wetgas.app.page;

import static org.wetgas.app.vocabulary.Measure.Plain.POSITION;
import static org.wetgas.app.vocabulary.Measure.Plain.VELOCITY;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import org.wetgas.app.point.Calculation;
import org.wetgas.app.point.InputReader;
import org.wetgas.app.run.AllMethods;
import org.wetgas.app.vocabulary.Dimension;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.ResultField;
import org.wetgas.app.vocabulary.ResultQuantity;
import org.wetgas.app.vocabulary.Task;
import org.wetgas.app.vocabulary.Unit;
import org.wetgas.app.vocabulary.Units;
import org.wetgas.internal.Names;
import org.wetgas.internal.Numbers;
import org.wetgas.meter.contour.Contour;
import org.wetgas.meter.contour.Segment;
import org.wetgas.model.ProfilePoint;

/** The summary of one point, and its page with charts. */
public final class PointPage {

    private PointPage() {}

    /** For a terminal: results, warnings, and what was assumed. */
    public static Page summary(String caseName, Calculation calculation, List<String> notes) {
        Page page = start(caseName, calculation).notes(notes);
        addLiquidAndTerms(page, calculation);
        UncertaintySection.add(page, calculation);
        List<String> computed = new ArrayList<>();
        calculation.used().forEach((quantity, used) -> {
            if (used.source() == InputReader.Source.COMPUTED) {
                computed.add(quantity + " = " + calculation.units().show(quantity, used.value()));
            }
        });
        List<String> defaults = calculation.defaults();

        String accuracy =
                calculation.briefAccuracy().map(text -> " (" + text + ")").orElse("");
        if (!defaults.isEmpty() || !computed.isEmpty()) {
            PageTable assumed = page.heading("Defaults and computed inputs").table();
            if (!defaults.isEmpty()) {
                assumed.row("Defaults", Names.list(defaults));
            }
            if (!computed.isEmpty()) {
                assumed.row("Computed", Names.list(computed) + accuracy);
            }
        }
        InputsSection.addMethod(page, calculation);
        return page;
    }

    /** With the profile, which is empty for a correlation, and the other methods. */
    public static Page report(
            String caseName, Calculation calculation, List<String> notes, Optional<AllMethods> comparison) {
        List<ProfilePoint> profile = calculation.profile();
        Page page = start(caseName, calculation).notes(notes);
        UncertaintySection.add(page, calculation);
        if (!profile.isEmpty()) {
            page.heading("Along the meter").chart(MeterDrawing.of(calculation));
            addProfile(page, profile, calculation.contour(), calculation.units());
        }
        addLiquidAndTerms(page, calculation);
        InputsSection.add(page, calculation, List.of());
        comparison.ifPresent(methods -> ComparisonPage.addMethods(page.heading("The methods compared"), methods, true));
        return page;
    }

    private static Page start(String caseName, Calculation calculation) {
        String what = (calculation.task() == Task.PREDICT ? "Prediction" : "Correction") + " by "
                + calculation.methodName() + (calculation.chosen().calibration().isPresent() ? ", calibrated" : "");
        Page page = new Page(what, caseName);
        PageTable table = page.table();
        for (ResultQuantity field : calculation.results().keySet()) {
            ResultField.Group group = field.group();
            if (group == ResultField.Group.HEADLINE
                    || group == ResultField.Group.MAIN
                    || (group == ResultField.Group.DP_TERM && !hasTerms(calculation))) {
                table.row(field.label(), calculation.show(field));
            }
        }
        if (calculation.results().containsKey(ResultField.CORRECTED_GAS_STANDARD_RATE)
                || calculation.used().keySet().stream()
                        .anyMatch(each -> each == Quantity.GAS_STANDARD_RATE || each.dimension() == Dimension.YIELD)) {
            page.text(calculation.units().base(ResultField.CORRECTED_GAS_STANDARD_RATE));
        }
        return page.warnings(calculation.warningTexts());
    }

    private static boolean hasTerms(Calculation calculation) {
        return calculation.results().containsKey(ResultField.DP_GAS_ACCELERATION);
    }

    private static void addLiquidAndTerms(Page page, Calculation calculation) {
        if (!hasTerms(calculation)) {
            return;
        }
        PageTable liquid = page.heading("Film and droplets").table();
        ResultField.in(ResultField.Group.LIQUID_STATE)
                .forEach(field -> liquid.row(field.label(), calculation.show(field)));
        List<ResultField> terms = ResultField.in(ResultField.Group.DP_TERM);
        double total = terms.stream().mapToDouble(calculation::value).sum();
        PageTable shares =
                page.heading("Where the differential pressure comes from").table();
        for (ResultField term : terms) {
            shares.row(
                    term.label(),
                    calculation.show(term),
                    total == 0 ? "" : Numbers.percent(calculation.value(term) / total, 1));
        }
        Units units = calculation.units();
        page.chart(Chart.bars(
                "Terms of the differential pressure",
                units.axis("Pressure", ResultField.PREDICTED_DP),
                terms,
                ResultField::label,
                term -> units.forPeople(ResultField.PREDICTED_DP).fromSi(calculation.value(term)),
                term -> false));
    }

    private static void addProfile(Page page, List<ProfilePoint> profile, Contour contour, Units units) {
        double perMetre = units.forPeople(POSITION).fromSi(1);
        double perSpeed = units.forPeople(VELOCITY).fromSi(1);
        List<Double> z = Chart.values(profile, point -> perMetre * point.position());
        String axis = units.axis("Distance from the upstream tap", POSITION);

        Chart velocities = new Chart("Velocities", axis, units.axis("Velocity", VELOCITY));
        BiConsumer<String, ToDoubleFunction<ProfilePoint>> speed = (name, value) -> {
            List<Double> speeds = Chart.values(
                    profile, at -> value.applyAsDouble(at) > 0 ? perSpeed * value.applyAsDouble(at) : Double.NaN);
            if (speeds.stream().anyMatch(Double::isFinite)) {
                velocities.add(name, Chart.Style.LINE, z, speeds);
            }
        };
        speed.accept("gas", ProfilePoint::gasVelocity);
        speed.accept("inlet droplets", ProfilePoint::dropletVelocity);
        speed.accept("atomised droplets", ProfilePoint::atomisedVelocity);
        speed.accept("film", ProfilePoint::filmVelocity);
        Unit thickness = units.forPeople(ResultField.INLET_FILM_THICKNESS);
        Chart film = new Chart(
                "Film thickness", axis, units.axis("Mean thickness round the wall", ResultField.INLET_FILM_THICKNESS));
        film.add("film", Chart.Style.LINE, z, Chart.values(profile, point -> thickness.fromSi(point.filmThickness())));

        for (Chart chart : List.of(velocities, film)) {
            boolean goesOn = contour.end() > contour.lowTap();
            Segment.Kind marked = goesOn
                    ? Segment.Kind.DOWNSTREAM_PIPE
                    : contour.endsInJet() ? Segment.Kind.JET : Segment.Kind.THROAT;
            if (goesOn) {
                chart.mark("low tap", perMetre * contour.lowTap());
            }
            contour.segments().stream()
                    .map(Segment::part)
                    .distinct()
                    .filter(part -> part.kind() == marked)
                    .forEach(part -> chart.mark(
                            goesOn ? "end of divergent" : contour.endsInJet() ? "edge" : "throat entry",
                            perMetre * part.from().position()));
            page.chart(chart);
        }
    }
}
