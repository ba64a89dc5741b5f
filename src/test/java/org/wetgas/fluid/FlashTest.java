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

    /** IAPWS; Melinder's brine; and ASHRAE's handbook for 50 % of MEG by volume. */
    @ParameterizedTest
    @CsvSource({
        "0,0,323.15,10e6,992.308,5.48538e-4,0.3",
        "0,0,423.15,30e6,932.8646,1.899449e-4,1",
        "0.1,0,278.15,1e5,1075.42,1.7784e-3,3",
        "0,0.527,293.15,1e5,1073.35,3.94e-3,5"
    })
    void waterBrineAndGlycol(
            double salt,
            double glycol,
            double temperature,
            double pressure,
            double density,
            double viscosity,
            double percent) {
        assertThat(Water.of(salt, glycol).density(pressure, temperature))
                .isCloseTo(density, withinPercentage(glycol > 0 ? 0.6 : 0.15));
        assertThat(Water.of(salt, glycol).viscosity(pressure, temperature))
                .isCloseTo(viscosity, withinPercentage(percent));
    }

    @Test
    void watersTensionIsIapwsInAThinGasAndFallsInADenseOne() {
        assertThat(Water.FRESH.surfaceTension(1e5, 298.15, 0)).isCloseTo(0.07197221, withinPercentage(1e-3));
        // Jennings and Newman's correlation gives 0.935 of the low-pressure value for methane at 75 bar and 100 °F.
        assertThat(Water.FRESH.surfaceTension(75e5, 310.93, 52) / Water.FRESH.surfaceTension(1e5, 310.93, 0.6))
                .isCloseTo(0.935, within(0.02));
        assertThatThrownBy(() -> Water.FRESH.density(1e5, 400)).hasMessageContaining("for water to be liquid");
        assertThatThrownBy(() -> Water.of(0, 0.85).density(1e6, 300)).hasMessageContaining("at most 0.6");
    }
}
