package org.wetgas.app.page;

import static org.wetgas.app.vocabulary.Measure.Plain.VELOCITY;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.wetgas.app.point.Calculation;
import org.wetgas.app.vocabulary.Field;
import org.wetgas.app.vocabulary.Unit;
import org.wetgas.app.vocabulary.Units;
import org.wetgas.closure.FlowRegime;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.fluid.Inversion;
import org.wetgas.fluid.MixtureViscosity;

/** Where a point lies on the flow-regime map and on its phase envelope. */
public final class MapsPage {
    private static final int CELLS = 44;

    private MapsPage() {}

    public static Page of(Calculation calculation) {
        Page page = new Page("Maps");
        boolean known = calculation.results().containsKey(Field.FLOW_REGIME)
                && calculation.point().filter(point -> !point.isDry()).isPresent();
        if (known) {
            page.chart(regimes(calculation.point().orElseThrow(), calculation.units()));
        }
        Optional<Chart> envelope = FluidPage.envelope(calculation);
        envelope.ifPresent(page::chart);
        if (!known) {
            page.text("The flow-regime map needs wet gas whose viscosities and surface tension are known.");
        }
        return envelope.isPresent()
                ? page
                : page.text("A phase envelope needs a composition of two or more components.");
    }

    private static Chart regimes(OperatingPoint point, Units units) {
        Unit speed = units.forPeople(VELOCITY);
        double gas = point.gasSuperficialVelocity();
        double liquid = point.liquidSuperficialVelocity();
        Map<FlowRegime, List<double[]>> cells = new EnumMap<>(FlowRegime.class);
        for (int i = 0; i < CELLS * CELLS; i++) {
            double x = between(Math.min(0.1, gas / 2), Math.max(100, 2 * gas), i % CELLS);
            double y = between(Math.min(1e-3, liquid / 2), Math.max(10, 2 * liquid), i / CELLS);
            FlowRegime regime =
                    FlowRegime.of(point.withRates(point.gasMassRate() * x / gas, point.liquidMassRate() * y / liquid)
                            .pipeFlow(Inversion.odozi(), MixtureViscosity.brinkman()));
            cells.computeIfAbsent(regime, unused -> new ArrayList<>()).add(new double[] {x, y});
        }
        String across = units.axis("Superficial gas velocity", VELOCITY);
        Chart chart = new Chart("Flow regime", across, units.axis("Superficial liquid velocity", VELOCITY));
        ToDoubleFunction<double[]> x = cell -> speed.fromSi(cell[0]);
        ToDoubleFunction<double[]> y = cell -> speed.fromSi(cell[1]);
        cells.forEach((regime, own) ->
                chart.add(regime.toString(), Chart.Style.AREA, Chart.values(own, x), Chart.values(own, y)));
        return chart.logX()
                .logY()
                .points("operating point", List.of(new double[] {gas, liquid}), x, y)
                .caption("For this pipe, its mounting and these fluids. The flow model is surest in annular flow.");
    }

    private static double between(double low, double high, int cell) {
        return low * Math.pow(high / low, (cell + 0.5) / CELLS);
    }
}
