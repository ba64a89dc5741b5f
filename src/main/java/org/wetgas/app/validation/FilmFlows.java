package org.wetgas.app.validation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.wetgas.app.page.Agreements;
import org.wetgas.app.page.Chart;
import org.wetgas.app.page.Page;
import org.wetgas.closure.Entrainment;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.fluid.Gas;
import org.wetgas.fluid.Liquid;
import org.wetgas.fluid.SingleLiquid;
import org.wetgas.internal.Numbers;
import org.wetgas.meter.Meter;
import org.wetgas.meter.Pipe;
import org.wetgas.meter.Venturi;
import org.wetgas.metering.Agreement;
import org.wetgas.model.FlowModel;

/** The film flows that Würtz (1978) measured in saturated steam and water at 70 bar, in a 20 mm tube. */
final class FilmFlows {
    private static final List<Figures> TESTS = Figures.packaged("wurtz-1978.csv");

    private FilmFlows() {}

    /** Of the entrained fraction, predicted less measured. */
    static Agreement agreement(FlowModel model) {
        return Agreement.over(TESTS, test -> predicted(model, test) - measured(test));
    }

    static void add(Page page, Scores scores) {
        Map<String, FlowModel> models = new LinkedHashMap<>();
        models.put("physics", FlowModel.physics());
        models.put("wegmove", FlowModel.wegmove());
        models.put(
                "sawant",
                FlowModel.wegmove().toBuilder()
                        .entrainment(Entrainment.sawant())
                        .build());
        List<Double> measured = TESTS.stream().map(FilmFlows::measured).toList();
        Chart parity = Agreements.withParity(
                new Chart("Entrained fraction: parity", "Measured by Wurtz [-]", "Predicted [-]"), List.of(0.0, 1.0));
        Chart residuals = new Chart("Entrained fraction: residuals", "Quality [-]", "Predicted less measured [-]");
        List<List<String>> rows = new ArrayList<>();
        models.forEach((name, model) -> {
            Agreement agreement = agreement(model);
            scores.put(name + "_wurtz_rms", agreement.rms());
            rows.add(List.of(
                    name,
                    Numbers.rounded(agreement.bias(), 2),
                    Numbers.rounded(agreement.rms(), 2),
                    Numbers.rounded(agreement.worst(), 2)));
            parity.add(
                    name,
                    Chart.Style.POINTS,
                    measured,
                    TESTS.stream().map(test -> predicted(model, test)).toList());
            residuals.add(
                    name,
                    Chart.Style.POINTS,
                    TESTS.stream().map(test -> test.number("quality")).toList(),
                    TESTS.stream()
                            .map(test -> predicted(model, test) - measured(test))
                            .toList());
        });
        page.heading("3. Measurements")
                .text(
                        "The entrained fraction against " + TESTS.size()
                                + " film flows measured by J. Wurtz (Riso Report 372, 1978), as tabulated by the OpenSTREAM database."
                                + " They test the inlet state, not the meter. No constant was fitted to them here, but they probably helped to fit the published entrainment laws, and physics uses the law that does best on them.");
        page.table(List.of("Error in entrained fraction", "Bias", "RMS", "Worst"), rows)
                .chart(parity)
                .chart(residuals);
    }

    private static double measured(Figures test) {
        return 1 - test.number("film_flow_kg_s") / (test.number("mass_flow_kg_s") * (1 - test.number("quality")));
    }

    private static double predicted(FlowModel model, Figures test) {
        double total = test.number("mass_flow_kg_s");
        double quality = test.number("quality");
        Liquid water = SingleLiquid.of(SingleLiquid.Kind.STEAM_WATER, 739.7)
                .withViscosity(9.13e-5)
                .withSurfaceTension(0.01763);
        Meter anyMeter = Venturi.of(Pipe.of(0.02).withInclination(90), 0.6);
        return model.inlet(new OperatingPoint(
                        anyMeter,
                        Gas.of(70e5, 36.52).withViscosity(1.9e-5),
                        water,
                        quality * total,
                        (1 - quality) * total))
                .entrainedFraction();
    }
}
