package org.wetgas.app.page;

import static org.wetgas.app.vocabulary.Measure.Plain.POSITION;
import static org.wetgas.app.vocabulary.Measure.Plain.VELOCITY;
import static org.wetgas.internal.Numbers.brief;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import org.wetgas.app.point.Calculation;
import org.wetgas.app.point.InputReader;
import org.wetgas.app.point.UncertaintyBudget;
import org.wetgas.app.point.UncertaintyRun;
import org.wetgas.app.run.AllMethods;
import org.wetgas.app.vocabulary.Field;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.Task;
import org.wetgas.app.vocabulary.Unit;
import org.wetgas.app.vocabulary.Units;
import org.wetgas.internal.Names;
import org.wetgas.internal.Numbers;
import org.wetgas.meter.Venturi;
import org.wetgas.metering.Uncertainty;
import org.wetgas.model.ProfilePoint;

/** The summary of one point, and its page with charts. */
public final class PointPage {

    private PointPage() {}

    /** For a terminal: results, warnings, and what was assumed. */
    public static Page summary(String caseName, Calculation calculation, List<String> notes) {
        Page page = start(caseName, calculation).notes(notes);
        addLiquidAndTerms(page, calculation);
        addUncertainty(page, calculation);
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
            Grid assumed = page.heading("Not in the case").table();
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
        if (!profile.isEmpty()) {
            page.heading("Along the meter").chart(MeterDrawing.of(calculation));
            addProfile(
                    page, profile, (Venturi) calculation.point().orElseThrow().meter(), calculation.units());
        }
        addLiquidAndTerms(page, calculation);
        comparison.ifPresent(methods -> ComparisonPage.addMethods(page.heading("The methods compared"), methods));
        addUncertainty(page, calculation);
        InputsSection.add(page, calculation, List.of());
        return page;
    }

    private static Page start(String caseName, Calculation calculation) {
        String what =
                (calculation.task() == Task.PREDICT ? "Prediction" : "Correction") + " by " + calculation.methodName();
        Page page = new Page(what, caseName);
        Grid table = page.table();
        for (Field field : calculation.results().keySet()) {
            Field.Group group = field.group();
            if (group == Field.Group.HEADLINE
                    || group == Field.Group.MAIN
                    || (group == Field.Group.DP_TERM && !hasTerms(calculation))) {
                table.row(field.label(), calculation.show(field));
            }
        }
        return page.warnings(calculation.doubts());
    }

    private static boolean hasTerms(Calculation calculation) {
        return calculation.results().containsKey(Field.DP_GAS_ACCELERATION);
    }

    private static void addLiquidAndTerms(Page page, Calculation calculation) {
        if (!hasTerms(calculation)) {
            return;
        }
        Grid liquid = page.heading("Film and droplets").table();
        Field.in(Field.Group.LIQUID_STATE).forEach(field -> liquid.row(field.label(), calculation.show(field)));
        List<Field> terms = Field.in(Field.Group.DP_TERM);
        double total = terms.stream().mapToDouble(calculation::value).sum();
        Grid shares = page.heading("Where the differential pressure comes from").table();
        for (Field term : terms) {
            shares.row(
                    term.label(),
                    calculation.show(term),
                    total == 0 ? "" : Numbers.percent(calculation.value(term) / total, 1));
        }
        Units units = calculation.units();
        page.chart(Chart.bars(
                "Terms of the differential pressure",
                units.axis("Pressure", Field.PREDICTED_DP),
                terms,
                Field::label,
                term -> units.forPeople(Field.PREDICTED_DP).fromSi(calculation.value(term)),
                term -> false));
    }

    private static void addProfile(Page page, List<ProfilePoint> profile, Venturi meter, Units units) {
        double perMetre = units.forPeople(POSITION).fromSi(1);
        double perSpeed = units.forPeople(VELOCITY).fromSi(1);
        List<Double> z = Chart.values(profile, point -> perMetre * point.position());
        String axis = units.axis("Distance from the upstream tap", POSITION);
        double entry = meter.upstreamTapDistance() + meter.convergentLength();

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
        Unit thickness = units.forPeople(Field.INLET_FILM_THICKNESS);
        Chart film = new Chart(
                "Film thickness", axis, units.axis("Mean thickness round the wall", Field.INLET_FILM_THICKNESS));
        film.add("film", Chart.Style.LINE, z, Chart.values(profile, point -> thickness.fromSi(point.filmThickness())));

        for (Chart chart : List.of(velocities, film)) {
            if (meter.hasDivergent()) {
                chart.mark("throat tap", perMetre * (entry + meter.throatTapDistance()));
                chart.mark("end of divergent", perMetre * (entry + meter.throatLength() + meter.divergentLength()));
            } else {
                chart.mark("throat entry", perMetre * entry);
            }
            page.chart(chart);
        }
    }

    private static void addMethodsUncertainty(Page page, Calculation calculation) {
        List<Field> parts = Field.UNCERTAINTY_PARTS.values().stream()
                .filter(calculation.results()::containsKey)
                .toList();
        if (!parts.isEmpty()) {
            Grid table = page.heading("Parts of the method's uncertainty, which add as squares")
                    .table();
            parts.forEach(part -> table.row(part.label(), Numbers.percent(calculation.value(part), 2)));
        }
    }

    private static void addUncertainty(Page page, Calculation calculation) {
        UncertaintyBudget result = calculation.budget();
        addMethodsUncertainty(page, calculation);
        if (result.spreads().isEmpty() || result.spreads().get(0).interval().isEmpty()) {
            result.caveats().forEach(caveat -> page.text(caveat + "."));
            return;
        }
        Grid totals = page.heading("Uncertainty").table("", "Standard", "Expanded, k = 2", "Monte Carlo, 95 %");
        for (UncertaintyBudget.Spread spread : result.spreads()) {
            Field field = spread.field();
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
        Grid rows = page.table("Input", "Standard uncertainty", "Sensitivity of " + main.field() + " (SI)", "Share");
        for (Uncertainty.Contribution part : parts) {
            Quantity input = UncertaintyRun.movedBy(Quantity.named(part.input().name()));
            double standard = part.input().standardUncertainty();
            String size = brief(threeDigits(standard), input.dimension().si());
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

    private static double threeDigits(double value) {
        return new BigDecimal(value, new MathContext(3)).doubleValue();
    }
}
