package org.wetgas.metering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wetgas.Points;
import org.wetgas.correlation.PressureLoss;
import org.wetgas.flow.Method;
import org.wetgas.flow.MethodUncertainty;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.flow.Trait;
import org.wetgas.flow.Warning;
import org.wetgas.internal.Numbers;

/** Both rates from a loss. The over-reading is 1 + X, so the gas rate is 5/(1 + X), and each loss is in closed form. */
class LossSearchTest {
    private static final MethodUncertainty IN_PARTS =
            MethodUncertainty.of(MethodUncertainty.Basis.COMPARED, Map.of(MethodUncertainty.Part.SCATTER, 0.01));

    private final Synthetic method = new Synthetic(point -> point.gasMassRate() * (1 + point.lockhartMartinelli()));

    private Correction correct(DoubleUnaryOperator law, double loss) {
        method.traits = Set.of(Trait.RESOLVES_FLOW);
        method.loss = law;
        return Corrector.correct(
                method,
                Synthetic.measured(5),
                LiquidAmount.pressureLossByModel(Synthetic.METER.lossAtRest(Synthetic.GAS) + loss));
    }

    private static String asRead(double loss, int digits) {
        return Numbers.rounded(Synthetic.METER.lossAtRest(Synthetic.GAS) + loss, digits) + " Pa";
    }

    /** A tenth of the loss is 0.022 of X on one side of the bend at 0.12, and half that on the other. */
    @ParameterizedTest
    @CsvSource({"1,2,0.0200", "2,1,0.0193"})
    void theUncertaintyIsTheWorseSideOfWhatTheLossUncertaintyLeavesOpen(double below, double above, double open) {
        method.uncertainty = Optional.of(IN_PARTS);
        DoubleUnaryOperator law = x -> 2200 + 1e4 * (x - 0.12) * (x < 0.12 ? below : above);
        Correction found = correct(law, 2200);

        assertThat(found.gasMassRate()).isCloseTo(5 / 1.12, withinPercentage(1e-3));
        assertThat(found.uncertaintyInParts().orElseThrow().parts().get(MethodUncertainty.Part.LOSS))
                .isCloseTo(open, withinPercentage(3));
        assertThat(found.uncertaintyInParts().orElseThrow().basis()).isEqualTo(MethodUncertainty.Basis.COMPARED);

        method.warnings = List.of(Warning.about("synthetic", "beta", "outside"));
        assertThat(correct(law, 2200).uncertaintyInParts().orElseThrow().basis())
                .isEqualTo(MethodUncertainty.Basis.EXTRAPOLATED);
        method.uncertainty = Optional.of(MethodUncertainty.of(MethodUncertainty.Basis.PUBLISHED, 0.01));
        assertThat(correct(law, 2200).uncertainty())
                .as("a figure that has not grown for the warning")
                .isEmpty();
    }

    @Test
    void aLossThatHardlyTellsTheLiquidHasNoUncertainty() {
        DoubleUnaryOperator flat = x -> 2000 + 1000 * x;
        assertThat(correct(flat, 2200).warnings()).singleElement().asString().contains("uncertain by more than 10 %");
        assertThat(correct(flat, 1900).warnings())
                .singleElement()
                .asString()
                .contains("no more than the " + asRead(2000, 5));
        assertThat(correct(flat, 2000).warnings()).isEmpty();

        method.uncertainty = Optional.of(IN_PARTS);
        assertThat(correct(flat, 2200).warnings())
                .extracting(Warning::quantity)
                .containsExactly("pressure_loss", "method_uncertainty");
        assertThat(correct(flat, 2200).uncertainty()).isEmpty();
        method.uncertainty = Optional.of(MethodUncertainty.of(MethodUncertainty.Basis.PUBLISHED, 0.01));
        assertThat(correct(flat, 2200).warnings()).hasSize(1);
    }

    @Test
    void aLossThatFitsNoLoadOrSeveralSaysWhich() {
        assertThatThrownBy(() -> correct(x -> 2000 + 1000 * x, 5000))
                .hasMessageContaining("at most about " + asRead(2360, 3));
        assertThatThrownBy(() -> correct(x -> x < 0.1 ? 2000 : 2100, 2050))
                .hasMessageContaining("jumps past this value");
        assertThatThrownBy(() -> correct(x -> 2000 - 1e4 * (x - 0.1) * (x - 0.2), 2000))
                .hasMessageContaining("a lockhart_martinelli of 0.1 or 0.2");
        assertThatThrownBy(() -> Corrector.correct(
                        Methods.named("pan"), Synthetic.measured(5), LiquidAmount.pressureLossByModel(2000)))
                .hasMessageContaining("needs a flow model");
    }

    /** The rates are those from which the standard's own laws made the readings. */
    @Test
    void eachWayToKnowTheLiquidGivesTheSameRates() {
        Method iso = Methods.named("iso-11583");
        OperatingPoint point = Points.at(Synthetic.METER, Synthetic.GAS, Points.OIL, 3, 0.02);
        Measurement read = Points.measured(iso, point);
        double loss = PressureLoss.expectedAt(point).ratio()
                * (read.reading() - Synthetic.METER.readingAtRest(Synthetic.GAS));
        List<LiquidAmount> amounts = List.of(
                LiquidAmount.gasVolumeFraction(point.gasVolumeFraction()),
                LiquidAmount.lockhartMartinelli(0.02),
                LiquidAmount.pressureLoss(loss));
        for (LiquidAmount amount : amounts) {
            Correction found = Corrector.correct(iso, read, amount);

            assertThat(found.liquidMassRate())
                    .as("%s", amount)
                    .isCloseTo(point.liquidMassRate(), withinPercentage(1e-3));
            assertThat(found.apparentGasMassRate())
                    .isCloseTo(iso.predict(point).overReading() * point.gasMassRate(), withinPercentage(1e-3));
            assertThat(found.flowRegime()).isPresent();
        }
        assertThatThrownBy(() -> Corrector.correct(
                        iso,
                        new Measurement(Points.venturi(0.1, 0.6, 0), Synthetic.GAS, Points.OIL, 5e4),
                        LiquidAmount.pressureLoss(5e4)))
                .hasMessageContaining("below the dp");
    }
}
