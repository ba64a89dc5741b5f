package org.wetgas.fluid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wetgas.NoSolutionException;
import org.wetgas.Points;

class FlashTest {
    /** A laboratory's condensate, the example of SteveFurnival/PVTfree. At 239 °F its dew point is 4554 psia. */
    static final Composition CONDENSATE = parse(
                    "N2=0.867 CO2=1.581 C1=79.676 C2=7.318 C3=2.859 iC4=0.409 nC4=1.144 iC5=0.355 nC5=0.515 C6=0.62 C7+=4.656")
            .withPlusFraction(0.1346, 772.5);

    private static final double LAB = 388.15;

    static Composition parse(String text) {
        return Composition.of(Stream.of(text.split(" ", -1))
                .map(pair -> pair.split("=", -1))
                .collect(Collectors.toMap(pair -> pair[0], pair -> Double.valueOf(pair[1]))));
    }

    /** Computed by the Python library thermo, with the same constants and Whitson's k_ij. */
    @ParameterizedTest
    @CsvSource({
        "278.15,20,0.91403496,9.2505127e-06",
        "278.15,150,0.75196475,1.3277185e-03",
        "363.15,150,0.95089138,4.9567321e-03"
    })
    void aSeparateFlashAgrees(double temperature, double bar, double vapour, double decane) {
        Flash flash = WellStream.of(
                        parse("C1=0.8 N2=0.01 CO2=0.02 C2=0.06 C3=0.03 nC4=0.02 nC5=0.015 C6=0.015 C8=0.02 C10=0.01"),
                        WellStream.read("kij_whitson"))
                .flash(1e5 * bar, temperature);
        assertThat(flash.vapourMoleFraction()).isCloseTo(vapour, within(1e-7));
        assertThat(flash.gas().fraction("C10")).isCloseTo(decane, withinPercentage(1e-4));
    }

    @Test
    void theCutsKeepThePlusFractionsMassAndDensity() {
        for (double mass : new double[] {0.096, 0.135, 0.3}) {
            Flash oil =
                    WellStream.of(parse("C7+=1").withPlusFraction(mass, 800)).flash(101_325, 288.15);
            assertThat(oil.condensateMass()).isCloseTo(mass, withinPercentage(1e-8));
            assertThat(oil.condensateDensity()).isCloseTo(800, withinPercentage(0.5));
            assertThatThrownBy(oil::gas).hasMessageContaining("all liquid");
        }
    }

    /** Perry's handbook and Mulero's fits, for n-pentane at 25 °C. */
    @Test
    void aPureLiquid() {
        Flash pentane = WellStream.of(parse("nC5=1")).flash(101_325, 298.15);
        assertThat(pentane.condensateViscosity()).isCloseTo(2.231e-4, withinPercentage(6));
        assertThat(pentane.condensateSurfaceTension()).isCloseTo(0.01545, withinPercentage(10));
    }

    @Test
    void theEnvelopePassesNearTheMeasuredDewPointAndEachLineHasItsFraction() {
        WellStream stream = WellStream.of(CONDENSATE);
        assertThat(stream.line(0).stream()
                        .filter(point -> Math.abs(point.temperature() - LAB) < 3)
                        .mapToDouble(WellStream.Point::pressure)
                        .max()
                        .orElseThrow())
                .isCloseTo(4554 * 6894.757, withinPercentage(7));
        for (double liquid : new double[] {0, 0.02, 0.1}) {
            List<WellStream.Point> line = stream.line(liquid).stream()
                    .filter(point -> point.temperature() > 290)
                    .toList();
            assertThat(line)
                    .hasSizeGreaterThan(20)
                    .allSatisfy(point -> assertThat(stream.flash(point.pressure(), point.temperature())
                                    .vapourMoleFraction())
                            .isCloseTo(1 - liquid, within(1e-5)));
        }
        assertThat(DoubleStream.of(75e5, 280e5, 310e5, 400e5).mapToObj(p -> stream.isNearSaturation(p, LAB)))
                .containsExactly(false, true, true, false);
    }

    private static Composition anyStream(Random random) {
        Map<String, Double> amounts = new HashMap<>(Map.of("methane", Points.logUniform(random, 0.3, 30)));
        random.ints(1 + random.nextInt(10), 1, 22)
                .filter(i -> i != Composition.WATER)
                .forEach(i -> amounts.put(Composition.NAMES.get(i), Points.logUniform(random, 1e-3, 1)));
        double sum = amounts.values().stream().mapToDouble(each -> each).sum();
        amounts.replaceAll((name, amount) -> amount / sum);
        return Composition.of(amounts).withPlusFraction(random.nextDouble(0.1, 0.25), random.nextDouble(720, 860));
    }

    private static PengRobinson fluid(WellStream stream, double pressure, double temperature) {
        double[][] table = WellStream.read("kij_neqsim");
        double[][] own = stream.species.stream()
                .map(one -> stream.species.stream()
                        .mapToDouble(other -> table[one.index][other.index])
                        .toArray())
                .toArray(double[][]::new);
        return new PengRobinson(stream.species, own, pressure, temperature);
    }

    private static double[] logFugacities(PengRobinson fluid, double[] moles) {
        double[] x = Composition.normalised(moles.clone());
        double[] logs = new double[x.length];
        fluid.fugacities(x, PengRobinson.Root.STABLE, logs);
        return IntStream.range(0, x.length)
                .mapToDouble(i -> logs[i] + Math.log(x[i]))
                .toArray();
    }

    @Test
    void aSplitBalancesEquatesFugacitiesAndLowersTheEnergy() {
        Random random = new Random(92);
        int splits = 0;
        for (int n = 0; n < 1500; n++) {
            WellStream stream = WellStream.of(anyStream(random));
            PengRobinson fluid = fluid(stream, Points.logUniform(random, 1e5, 4e7), random.nextDouble(240, 450));
            PhaseSplit split = stream.flash(fluid.pressure, fluid.temperature).split();
            if (!split.isSplit()) {
                continue;
            }
            splits++;
            double[] feed = IntStream.range(0, fluid.size)
                    .mapToDouble(i -> split.vapour * split.gas[i] + (1 - split.vapour) * split.liquid[i])
                    .toArray();
            double[] totals = new double[Composition.NAMES.size()];
            IntStream.range(0, fluid.size).forEach(i -> totals[stream.species.get(i).index] += feed[i]);
            assertThat(totals)
                    .containsExactly(
                            Composition.NAMES.stream()
                                    .mapToDouble(stream.composition()::fraction)
                                    .toArray(),
                            within(1e-11));
            double[] inGas = logFugacities(fluid, split.gas);
            assertThat(logFugacities(fluid, split.liquid)).containsExactly(inGas, within(1e-8));
            double[] asOne = logFugacities(fluid, feed);
            assertThat(IntStream.range(0, fluid.size)
                            .mapToDouble(i -> feed[i] * (inGas[i] - asOne[i]))
                            .sum())
                    .isNegative();
        }
        assertThat(splits).isGreaterThan(400);
    }

    @Test
    void theFugacitiesDerivativesMatchDifferences() {
        Random random = new Random(93);
        for (int n = 0; n < 100; n++) {
            WellStream stream = WellStream.of(anyStream(random));
            PengRobinson fluid = fluid(stream, Points.logUniform(random, 1e6, 4e7), random.nextDouble(240, 450));
            double[] x =
                    Composition.normalised(random.doubles(fluid.size, 0.1, 1).toArray());
            DMatrixRMaj analytic = new DMatrixRMaj(fluid.size, fluid.size);
            logFugacities(fluid, x);
            fluid.addDerivatives(1, analytic);
            for (int j = 0; j < fluid.size; j++) {
                double[] up = x.clone();
                double[] down = x.clone();
                up[j] += 1e-6;
                down[j] -= 1e-6;
                for (int i = 0; i < fluid.size; i++) {
                    double slope = (logFugacities(fluid, up)[i] - logFugacities(fluid, down)[i]) / 2e-6
                            + 1
                            - (i == j ? 1 / x[i] : 0);
                    assertThat(analytic.get(i, j)).isCloseTo(slope, within(1e-5 * (1 + Math.abs(slope))));
                }
            }
        }
    }

    @Test
    @Tag("slow")
    @Timeout(120)
    void aHundredThousandFlashesGiveAResultOrANamedError() {
        Random random = new Random(94);
        int failures = 0;
        for (int n = 0; n < 2000; n++) {
            WellStream stream = WellStream.of(anyStream(random));
            for (int k = 0; k < 50; k++) {
                try {
                    Flash flash = stream.flash(
                            k % 2 == 0 ? Points.logUniform(random, 1e5, 6e7) : random.nextDouble(1e6, 4e7),
                            random.nextDouble(220, 500));
                    assertThat(flash.vapourMoleFraction()).isBetween(0.0, 1.0);
                    if (flash.condensateMass() > 0) {
                        assertThat(List.of(
                                        flash.condensateDensity(),
                                        flash.condensateViscosity(),
                                        flash.condensateSurfaceTension()))
                                .as("%s", stream)
                                .allMatch(value -> value > 0 && Double.isFinite(value));
                    }
                } catch (NoSolutionException e) {
                    assertThat(e).hasMessageContaining("did not converge");
                    failures++;
                }
            }
        }

        assertThat(failures).isLessThan(10);
    }

    @Test
    void waterCondensesOnlyBeyondWhatTheGasHolds() {
        double held = Water.FRESH.content(282.05e5, 344.26);
        // Measured by Olds et al. (1942).
        assertThat(held).isCloseTo(0.002301, withinPercentage(10));
        Flash wet = WellStream.of(parse("C1=99 H2O=1")).flash(282.05e5, 344.26);
        assertThat(wet.gas().fraction("water")).isCloseTo(held, withinPercentage(1e-8));
        assertThat(wet.waterMass() + wet.gasMass())
                .isCloseTo(0.99 * 0.01604246 + 0.01 * 0.01801528, withinPercentage(1e-8));
        assertThat(WellStream.of(parse("C1=99.99 H2O=0.01"))
                        .flash(282.05e5, 344.26)
                        .waterMass())
                .isZero();
        assertThat(Water.of(0.1, 0).content(282.05e5, 344.26)).isBetween(0.9 * held, 0.95 * held);
    }

    /** Analytic: adding or taking away a phase in equilibrium leaves both phases as they are. */
    @ParameterizedTest
    @ValueSource(doubles = {0.2, 1, 3})
    void moreOfTheSameCondensateChangesOnlyItsAmount(double factor) {
        Composition well = parse("C1=85 C2=5 C3=3 C7+=4 H2O=3").withPlusFraction(0.135, 775);
        Flash before = WellStream.of(well).flash(75e5, 323.15);
        WellStream stream = before.withCondensateTimes(factor);
        Flash after = stream.flash(75e5, 323.15);
        assertThat(after.condensateMass() / after.gasMass())
                .isCloseTo(factor * before.condensateMass() / before.gasMass(), withinPercentage(1e-4));
        assertThat(after.waterMass() / after.gasMass())
                .isCloseTo(before.waterMass() / before.gasMass(), withinPercentage(1e-4));
        assertThat(after.condensateDensity()).isCloseTo(before.condensateDensity(), withinPercentage(1e-4));
        assertThat(RealGas.of(stream.composition()).molarMass())
                .isCloseTo(after.gasMass() + after.condensateMass() + after.waterMass(), withinPercentage(1e-3));
        assertThat(RealGas.of(after.gas()).molarMass() * after.vapourMoleFraction())
                .isCloseTo(after.gasMass(), withinPercentage(1e-3));
    }

    @Test
    void fluidsCompareByValue() {
        Composition wet = parse("C1=90 C6=7 H2O=3");
        Flash flash = WellStream.of(wet).flash(6e6, 320);
        assertThat(flash)
                .isEqualTo(WellStream.of(wet).flash(6e6, 320))
                .isNotIn(
                        WellStream.of(wet).flash(6e6, 320, Water.of(0.1, 0)),
                        WellStream.of(parse("C1=89 C6=8 H2O=3")).flash(6e6, 320),
                        wet);
        WellStream dry = WellStream.of(CONDENSATE);
        assertThat(dry.flash(6e6, 320)).isNotIn(dry.flash(7e6, 320), dry.flash(6e6, 330));
        assertThat(dry).isEqualTo(WellStream.of(CONDENSATE)).isNotIn(WellStream.of(wet), CONDENSATE);
        assertThat(CONDENSATE)
                .isNotIn(CONDENSATE.withPlusFraction(0.14, 772.5), CONDENSATE.withPlusFraction(0.1346, 780), wet);
        assertThat(RealGas.of(wet))
                .isEqualTo(RealGas.of(wet, EquationOfState.GERG_2008))
                .isNotIn(RealGas.of(wet, EquationOfState.AGA8_DETAIL), RealGas.of(CONDENSATE), wet);
        RealGas methane = RealGas.of(parse("C1=1"));
        assertThat(methane.state(6e6, 320))
                .isEqualTo(methane.state(6e6, 320))
                .isNotIn(methane.state(6e6, 330), methane);
        assertThat(Water.of(0, 0)).isEqualTo(Water.FRESH).isNotIn(Water.of(0.1, 0), Water.of(0, 0.1), wet);
        assertThat(Water.of(0.05, 0.2)).hasToString("water with 5 % NaCl and 20 % MEG");
    }

    /** Each side of the line is checked by the flash, which finds the phases in another way. */
    @ParameterizedTest
    @ValueSource(strings = {"C1=70 C3=30", "C2=50 nC5=50", "C1=60 C2=10 C3=10 nC4=10 C6=10"})
    void theEnvelopeGoesFromOneBarOverTheCriticalPointInSmoothSteps(String mixture) {
        WellStream stream = WellStream.of(parse(mixture));
        List<WellStream.Point> line = stream.line(0);
        WellStream.Point last = line.get(line.size() - 1);
        assertThat(line.get(0).pressure()).isCloseTo(1e5, withinPercentage(1e-6));
        assertThat(last.pressure() < 1.4e5 || last.temperature() < 155).isTrue();
        assertThat(line).hasSizeBetween(50, 400);
        for (int i = 1; i < line.size(); i++) {
            WellStream.Point point = line.get(i);
            assertThat(point.temperature()).isCloseTo(line.get(i - 1).temperature(), within(12.0));
            assertThat(point.pressure()).isCloseTo(line.get(i - 1).pressure(), within(12e5));
            assertThat(DoubleStream.of(0.997, 1.003)
                            .mapToObj(by -> stream.flash(by * point.pressure(), point.temperature())
                                    .split()
                                    .isSplit()))
                    .as("%s", point)
                    .containsExactlyInAnyOrder(true, false);
        }
        assertThat(stream.flash(1.003 * last.pressure(), last.temperature()).vapourMoleFraction())
                .isZero();
        assertThat(WellStream.of(parse("C3=1")).line(0)).isEmpty();
    }
}
