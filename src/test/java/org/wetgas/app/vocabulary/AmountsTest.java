package org.wetgas.app.vocabulary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** By hand, with methane at 16.04246 and nitrogen at 28.0134 g/mol. */
class AmountsTest {
    private static Amounts of(Quantity component, double share, boolean byMass) {
        Amounts amounts = new Amounts();
        amounts.add(component, share, byMass);
        return amounts;
    }

    private static Inputs give(Inputs inputs, Inputs.Layer layer, String pairs) {
        Inputs all = inputs;
        for (String pair : pairs.split(";", -1)) {
            Quantity quantity = Quantity.named(pair.split("=", -1)[0]);
            all = all.with(quantity, new Inputs.Entry(Value.parse(quantity, pair.split("=", -1)[1]), layer));
        }
        return all;
    }

    @Test
    void aWholeByMassBecomesOneByMole() {
        Amounts half = of(Quantity.METHANE, 0.49, true).fill(of(Quantity.named("nitrogen"), 0.245, true), 2);
        assertThat(half.components()).containsExactly(Quantity.METHANE, Quantity.named("nitrogen"));
        assertThat(half.toMoles(Amounts::molarMass).share(Quantity.METHANE)).isCloseTo(0.98 * 0.635861, within(1e-6));
        assertThat(half.sum()).isCloseTo(0.98, within(1e-12));
    }

    @Test
    void aTraceMayBeInTheOtherBasisAndMoreMayNot() {
        Amounts trace = of(Quantity.METHANE, 0.99, false).fill(of(Quantity.named("nitrogen"), 2.80134e-4, true), 1);
        assertThat(trace.toMoles(Amounts::molarMass).share(Quantity.named("nitrogen")))
                .isCloseTo(1.604246e-4, within(1e-12));
        Amounts mixed = of(Quantity.METHANE, 0.9, false).fill(of(Quantity.named("nitrogen"), 0.1, true), 1);
        assertThatThrownBy(() -> mixed.toMoles(Amounts::molarMass))
                .hasMessageContaining("90 % by mole and 10 % by mass");
    }

    /** 2 mol of nitrogen, 1 of helium and 7 of methane weigh 172.326622 g. */
    @Test
    void theRestMakesRoomForSharesOfEitherKind() {
        Amounts upper = of(Quantity.named("nitrogen"), 56.0268 / 172.326622, true)
                .fill(of(Quantity.named("helium"), 0.1, false), 1);
        Amounts rest = of(Quantity.METHANE, 0.4, false)
                .fill(of(Quantity.named("nitrogen"), 0.6, false), 1)
                .without(upper);
        upper.makeUp(rest, Amounts::molarMass);
        assertThat(Stream.of(Quantity.named("nitrogen"), Quantity.named("helium"), Quantity.METHANE)
                        .mapToDouble(upper::share)
                        .toArray())
                .containsExactly(new double[] {0.2, 0.1, 0.7}, within(1e-9));
    }

    @Test
    void aSplitIsThreeSharesOfAWhole() {
        assertThat(C6Split.parse("0.5, 0.25, 0.25")).isEqualTo(new C6Split(0.5, 0.25, 0.25));
        assertThat(C6Split.parse("49/49/0")).isEqualTo(new C6Split(0.5, 0.5, 0));
        assertThat(C6Split.parse(C6Split.USUAL).molarMass()).isCloseTo(0.09318865, within(1e-9));
        assertThat(Value.parse(Quantity.C6_PLUS_SPLIT, "[47, 35, 17]").word()).isEqualTo("47/35/17");
        for (String text : List.of("50/50", "50/30/30", "50/x/50", "110/-10/0")) {
            assertThatThrownBy(() -> C6Split.parse(text)).hasMessageContaining(text);
        }
    }

    @Test
    void eachLayerKeepsItsOwnAnalysis() {
        Inputs laid =
                give(give(Inputs.NONE, Inputs.Layer.COMMAND, "N2=0.2"), Inputs.Layer.CASE, "C1=1;C2=9;N2=10 %;C1=81");
        assertThat(laid.analyses())
                .extracting(Analysis::layer)
                .containsExactly(Inputs.Layer.CASE, Inputs.Layer.COMMAND);
        Analysis own = laid.analyses().get(0);
        assertThat(own.shares())
                .hasSize(3)
                .containsEntry(Quantity.named("ethane"), 0.09)
                .containsEntry(Quantity.named("nitrogen"), 0.1);
        assertThat(own.sumAlone()).isCloseTo(1, within(1e-12));
        assertThat(List.of(own.main(), own.isInPerCent())).containsExactly(Quantity.METHANE, true);
        Analysis change = laid.analyses().get(1);
        assertThat(List.of(change.isInPerCent(), change.bareScale(0.15), change.bareScale(0.05)))
                .containsExactly(false, 1.0, 0.01);
        assertThat(laid.without(Quantity.named("nitrogen")).analyses())
                .singleElement()
                .matches(left -> left.shares().size() == 2);
        assertThat(Stream.of(
                                laid,
                                Inputs.NONE,
                                give(laid, Inputs.Layer.COMMAND, "gas=air"),
                                give(laid, Inputs.Layer.STUDY, "gas=air"),
                                give(laid, Inputs.Layer.STUDY, "gas_gravity=1"))
                        .map(Inputs::isAnalysed))
                .containsExactly(true, false, true, false, false);
    }
}
