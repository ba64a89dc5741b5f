package org.wetgas.app.page;

import static java.util.Objects.requireNonNull;
import static org.wetgas.internal.Numbers.brief;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.wetgas.app.point.AllMethods;
import org.wetgas.app.point.Outcome;
import org.wetgas.app.point.PointResult;
import org.wetgas.app.point.Resolver;
import org.wetgas.app.point.Spread;
import org.wetgas.app.vocabulary.Field;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.Task;
import org.wetgas.flow.Warning;
import org.wetgas.internal.Numbers;
import org.wetgas.meter.Venturi;
import org.wetgas.metering.Uncertainty;
import org.wetgas.model.ProfilePoint;

/** The summary of one point, and its page with charts. */
public final class PointPage {
    private static final double MM = 1000;

    private PointPage() {}

    /** For a terminal: results, warnings, and what was assumed. */
    public static Page summary(String caseName, PointResult result, List<String> notes) {
        Outcome outcome = result.outcome();
        Page page = start(caseName, outcome).notes(notes);
        addLiquidAndTerms(page, outcome);
        addUncertainty(page, result);
        List<String> computed = new ArrayList<>();
        outcome.used().forEach((quantity, used) -> {
            if (used.source() == Resolver.Source.COMPUTED) {
                computed.add(quantity + " = " + Outcome.show(quantity, used.value()));
            }
        });
        List<List<String>> assumed = new ArrayList<>();
        if (!outcome.defaults().isEmpty()) {
            assumed.add(List.of("Defaults", String.join(", ", outcome.defaults())));
        }
        if (!computed.isEmpty()) {
            assumed.add(List.of(
                    "Computed",
                    String.join(", ", computed)
                            + outcome.gasAccuracy()
                                    .map(text -> " (" + text + ")")
                                    .orElse("")));
        }
        if (!assumed.isEmpty()) {
            page.heading("Not in the case").table(List.of(), assumed);
        }
        InputsSection.addMethod(page, outcome);
        return page;
    }

    /** With the profile, which is empty for a correlation, and the other methods. */
    public static Page report(
            String caseName, PointResult result, List<String> notes, Optional<AllMethods> comparison) {
        List<ProfilePoint> profile = result.outcome().profile();
        Outcome outcome = result.outcome();
        Page page = start(caseName, outcome).notes(notes);
        if (!profile.isEmpty()) {
            addProfile(page, profile, (Venturi) outcome.point().orElseThrow().meter());
        }
        addLiquidAndTerms(page, outcome);
        comparison.ifPresent(methods -> ComparisonPage.addMethods(page.heading("The methods compared"), methods));
        addUncertainty(page, result);
        InputsSection.add(page, outcome, List.of());
        return page;
    }

    private static Page start(String caseName, Outcome outcome) {
        String what = (outcome.task() == Task.PREDICT ? "Prediction" : "Correction") + " by "
                + outcome.method().info().name();
        List<Field> main = outcome.results().keySet().stream()
                .filter(field ->
                        !Field.LIQUID_STATE.contains(field) && (!Field.DP_TERMS.contains(field) || !hasTerms(outcome)))
                .toList();
        return new Page(caseName.isEmpty() ? what : what + ": " + caseName)
                .table(List.of(), rows(outcome, main))
                .warnings(outcome.warnings().stream().map(Warning::message).toList());
    }

    private static boolean hasTerms(Outcome outcome) {
        return outcome.results().containsKey(Field.DP_GAS_ACCELERATION);
    }

    private static List<List<String>> rows(Outcome outcome, List<Field> fields) {
        return fields.stream()
                .map(field -> List.of(
                        field.label(),
                        field.show(requireNonNull(outcome.results().get(field)))))
                .toList();
    }

    private static void addLiquidAndTerms(Page page, Outcome outcome) {
        if (!hasTerms(outcome)) {
            return;
        }
        page.heading("Film and droplets").table(List.of(), rows(outcome, Field.LIQUID_STATE));
        List<Double> terms = Field.DP_TERMS.stream()
                .map(field -> outcome.number(field).orElseThrow())
                .toList();
        double total = terms.stream().mapToDouble(term -> term).sum();
        List<List<String>> rows = new ArrayList<>();
        for (int i = 0; i < terms.size(); i++) {
            Field field = Field.DP_TERMS.get(i);
            rows.add(List.of(
                    field.label(),
                    field.show(terms.get(i)),
                    total == 0 ? "" : Numbers.percent(terms.get(i) / total, 1)));
        }
        page.heading("Where the differential pressure comes from").table(List.of(), rows);
        page.chart(Chart.bars(
                "Terms of the differential pressure",
                "Pressure [kPa]",
                Field.DP_TERMS.stream().map(Field::label).toList(),
                terms.stream().map(Field.PREDICTED_DP::shown).toList(),
                List.of()));
    }

    private static void addProfile(Page page, List<ProfilePoint> profile, Venturi meter) {
        List<Double> z = along(profile, point -> MM * point.position());
        String axis = "Distance from the upstream tap [mm]";
        double entry = meter.upstreamTapDistance() + meter.convergentLength();
        double inlet = profile.get(0).pressure();
        Chart outline = new Chart("The meter", axis, "Radius [mm]")
                .add("wall", Chart.Style.LINE, z, along(profile, point -> MM * point.bore() / 2))
                .add("wall", Chart.Style.LINE, z, along(profile, point -> -MM * point.bore() / 2))
                .add("axis", Chart.Style.GUIDE, z, along(profile, point -> 0));
        Chart pressure = new Chart("Pressure", axis, "Pressure less that at the upstream tap [kPa]")
                .add("pressure", Chart.Style.LINE, z, along(profile, point -> (point.pressure() - inlet) / 1000));
        Chart velocities = new Chart("Velocities", axis, "Velocity [m/s]");
        addIfPresent(velocities, "gas", z, along(profile, ProfilePoint::gasVelocity));
        addIfPresent(velocities, "inlet droplets", z, along(profile, ProfilePoint::dropletVelocity));
        addIfPresent(velocities, "atomised droplets", z, along(profile, ProfilePoint::atomisedVelocity));
        addIfPresent(velocities, "film", z, along(profile, ProfilePoint::filmVelocity));
        Chart film = new Chart("Film thickness", axis, "Mean thickness round the wall [um]")
                .add("film", Chart.Style.LINE, z, along(profile, point -> 1e6 * point.filmThickness()));
        page.heading("Along the meter");
        for (Chart chart : List.of(outline, pressure, velocities, film)) {
            page.chart(
                    meter.hasDivergent()
                            ? chart.mark("throat tap", MM * (entry + meter.throatTapDistance()))
                                    .mark(
                                            "end of divergent",
                                            MM * (entry + meter.throatLength() + meter.divergentLength()))
                            : chart.mark("throat entry", MM * entry));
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

    private static void addUncertainty(Page page, PointResult result) {
        if (result.spreads().isEmpty() || result.spreads().get(0).interval().isEmpty()) {
            result.caveats().forEach(caveat -> page.text(caveat + "."));
            return;
        }
        List<List<String>> totals = new ArrayList<>();
        for (Spread spread : result.spreads()) {
            Field field = spread.field();
            double value = spread.budget().value();
            double standard = spread.budget().standardUncertainty();
            totals.add(List.of(
                    field.label(),
                    field.show(threeDigits(standard)),
                    field.show(threeDigits(2 * standard))
                            + (value == 0 ? "" : " (" + Numbers.percent(2 * standard / Math.abs(value), 2) + ")"),
                    brief(field.shown(spread.interval().orElseThrow().low())) + " to "
                            + field.show(spread.interval().orElseThrow().high())));
        }
        page.heading("Uncertainty").table(List.of("", "Standard", "Expanded, k = 2", "Monte Carlo, 95 %"), totals);
        Spread main = result.spreads().get(0);
        List<Uncertainty.Contribution> parts = main.budget().contributions().stream()
                .filter(part -> part.input().standardUncertainty() > 0)
                .sorted(Comparator.comparingDouble(part -> -part.share()))
                .toList();
        List<List<String>> rows = new ArrayList<>();
        for (Uncertainty.Contribution part : parts) {
            String unit = Quantity.named(part.input().name()).dimension().si();
            rows.add(List.of(
                    part.input().name(),
                    brief(threeDigits(part.input().standardUncertainty()), unit),
                    Numbers.rounded(part.sensitivity(), 4),
                    Numbers.percent(part.share(), 1)));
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
