package org.wetgas.app.page;

import static java.util.Objects.requireNonNull;
import static org.wetgas.app.vocabulary.Measure.Plain.POSITION;
import static org.wetgas.app.vocabulary.Measure.Plain.VELOCITY;
import static org.wetgas.internal.Numbers.brief;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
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
        List<List<String>> assumed = new ArrayList<>();
        if (!calculation.defaults().isEmpty()) {
            assumed.add(List.of("Defaults", String.join(", ", calculation.defaults())));
        }
        if (!computed.isEmpty()) {
            assumed.add(List.of(
                    "Computed",
                    String.join(", ", computed)
                            + calculation
                                    .briefAccuracy()
                                    .map(text -> " (" + text + ")")
                                    .orElse("")));
        }
        if (!assumed.isEmpty()) {
            page.heading("Not in the case").table(List.of(), assumed);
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
        List<Field> main = calculation.results().keySet().stream()
                .filter(field -> field.group() == Field.Group.HEADLINE
                        || field.group() == Field.Group.MAIN
                        || (field.group() == Field.Group.DP_TERM && !hasTerms(calculation)))
                .toList();
        return new Page(caseName.isEmpty() ? what : what + ": " + caseName)
                .table(List.of(), rows(calculation, main))
                .warnings(calculation.doubts());
    }

    private static boolean hasTerms(Calculation calculation) {
        return calculation.results().containsKey(Field.DP_GAS_ACCELERATION);
    }

    private static List<List<String>> rows(Calculation calculation, List<Field> fields) {
        return fields.stream()
                .map(field -> List.of(
                        field.label(),
                        calculation
                                .units()
                                .show(
                                        field,
                                        requireNonNull(calculation.results().get(field)))))
                .toList();
    }

    private static void addLiquidAndTerms(Page page, Calculation calculation) {
        if (!hasTerms(calculation)) {
            return;
        }
        page.heading("Film and droplets").table(List.of(), rows(calculation, Field.in(Field.Group.LIQUID_STATE)));
        List<Field> fields = Field.in(Field.Group.DP_TERM);
        List<Double> terms =
                fields.stream().map(field -> calculation.value(field)).toList();
        double total = terms.stream().mapToDouble(term -> term).sum();
        List<List<String>> rows = new ArrayList<>();
        for (int i = 0; i < terms.size(); i++) {
            Field field = fields.get(i);
            rows.add(List.of(
                    field.label(),
                    calculation.units().show(field, terms.get(i)),
                    total == 0 ? "" : Numbers.percent(terms.get(i) / total, 1)));
        }
        page.heading("Where the differential pressure comes from").table(List.of(), rows);
        page.chart(Chart.bars(
                "Terms of the differential pressure",
                calculation.units().axis("Pressure", Field.PREDICTED_DP),
                fields.stream().map(Field::label).toList(),
                terms.stream()
                        .map(calculation.units().forPeople(Field.PREDICTED_DP)::fromSi)
                        .toList(),
                List.of()));
    }

    private static void addProfile(Page page, List<ProfilePoint> profile, Venturi meter, Units units) {
        double perMetre = units.forPeople(POSITION).fromSi(1);
        double perSpeed = units.forPeople(VELOCITY).fromSi(1);
        List<Double> z = along(profile, point -> perMetre * point.position());
        String axis = units.axis("Distance from the upstream tap", POSITION);
        double entry = meter.upstreamTapDistance() + meter.convergentLength();

        Chart velocities = new Chart("Velocities", axis, units.axis("Velocity", VELOCITY));
        addIfPresent(velocities, "gas", z, along(profile, point -> perSpeed * point.gasVelocity()));
        addIfPresent(velocities, "inlet droplets", z, along(profile, point -> perSpeed * point.dropletVelocity()));
        addIfPresent(velocities, "atomised droplets", z, along(profile, point -> perSpeed * point.atomisedVelocity()));
        addIfPresent(velocities, "film", z, along(profile, point -> perSpeed * point.filmVelocity()));
        Chart film = new Chart(
                        "Film thickness", axis, units.axis("Mean thickness round the wall", Field.INLET_FILM_THICKNESS))
                .add(
                        "film",
                        Chart.Style.LINE,
                        z,
                        along(
                                profile,
                                point -> units.forPeople(Field.INLET_FILM_THICKNESS)
                                        .fromSi(point.filmThickness())));

        for (Chart chart : List.of(velocities, film)) {
            page.chart(
                    meter.hasDivergent()
                            ? chart.mark("throat tap", perMetre * (entry + meter.throatTapDistance()))
                                    .mark(
                                            "end of divergent",
                                            perMetre * (entry + meter.throatLength() + meter.divergentLength()))
                            : chart.mark("throat entry", perMetre * entry));
        }
    }

    private static void addIfPresent(Chart chart, String name, List<Double> z, List<Double> values) {
        if (values.stream().anyMatch(value -> value > 0)) {
            chart.add(
                    name,
                    Chart.Style.LINE,
                    z,
                    values.stream().map(value -> value > 0 ? value : Double.NaN).toList());
        }
    }

    private static List<Double> along(List<ProfilePoint> profile, ToDoubleFunction<ProfilePoint> value) {
        return profile.stream().map(value::applyAsDouble).toList();
    }

    private static void addMethodsUncertainty(Page page, Calculation calculation) {
        List<List<String>> rows = Field.UNCERTAINTY_PARTS.values().stream()
                .filter(calculation.results()::containsKey)
                .map(part -> List.of(part.label(), Numbers.percent(calculation.value(part), 2)))
                .toList();
        if (!rows.isEmpty()) {
            page.heading("Parts of the method's uncertainty, which add as squares")
                    .table(List.of(), rows);
        }
    }

    private static void addUncertainty(Page page, Calculation calculation) {
        UncertaintyBudget result = calculation.budget();
        addMethodsUncertainty(page, calculation);
        if (result.spreads().isEmpty() || result.spreads().get(0).interval().isEmpty()) {
            result.caveats().forEach(caveat -> page.text(caveat + "."));
            return;
        }
        List<List<String>> totals = new ArrayList<>();
        for (UncertaintyBudget.Spread spread : result.spreads()) {
            Field field = spread.field();
            Unit unit = calculation.units().forPeople(field);
            double value = spread.budget().value();
            double standard = spread.budget().standardUncertainty();
            totals.add(List.of(
                    field.label(),
                    brief(threeDigits(unit.fromSi(standard)), unit.name()),
                    brief(threeDigits(unit.fromSi(2 * standard)), unit.name())
                            + (value == 0 ? "" : " (" + Numbers.percent(2 * standard / Math.abs(value), 2) + ")"),
                    brief(unit.fromSi(spread.interval().orElseThrow().low())) + " to "
                            + unit.show(spread.interval().orElseThrow().high())));
        }
        page.heading("Uncertainty").table(List.of("", "Standard", "Expanded, k = 2", "Monte Carlo, 95 %"), totals);
        UncertaintyBudget.Spread main = result.spreads().get(0);
        List<Uncertainty.Contribution> parts = main.budget().contributions().stream()
                .filter(part -> part.input().standardUncertainty() > 0)
                .sorted(Comparator.comparingDouble(part -> -part.share()))
                .toList();
        List<List<String>> rows = new ArrayList<>();
        for (Uncertainty.Contribution part : parts) {
            Quantity input = UncertaintyRun.movedBy(Quantity.named(part.input().name()));
            String unit = input.dimension().si();
            rows.add(List.of(
                    part.input().name(),
                    brief(threeDigits(part.input().standardUncertainty()), unit),
                    Numbers.rounded(part.sensitivity(), 4),
                    Numbers.percent(part.share(), 1)));
            if (input == Quantity.METHOD) {
                result.methodParts().forEach((field, share) -> {
                    if (share > 0) {
                        rows.add(List.of(
                                field.toString().replace("method_uncertainty_", "method: "),
                                brief(threeDigits(
                                        Math.sqrt(share) * part.input().standardUncertainty())),
                                "",
                                Numbers.percent(share * part.share(), 1)));
                    }
                });
            }
        }
        page.table(List.of("Input", "Standard uncertainty", "Sensitivity of " + main.field() + " (SI)", "Share"), rows)
                .text(result.statement());
        page.chart(Chart.bars(
                "Uncertainty budget of " + main.field(),
                "Share of the variance [%]",
                parts.stream().map(part -> part.input().name()).toList(),
                parts.stream().map(part -> 100 * part.share()).toList(),
                List.of()));
    }

    private static double threeDigits(double value) {
        return new BigDecimal(value, new MathContext(3)).doubleValue();
    }
}
