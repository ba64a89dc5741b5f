package org.wetgas.metering;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wetgas.InvalidInputException;
import org.wetgas.NoSolutionException;
import org.wetgas.Points;
import org.wetgas.fluid.OilAndWater;
import org.wetgas.meter.Venturi;

/** A map against the method that it was made from, at points that it has never seen. */
class MeterMapTest {
    private static final Venturi METER = Points.venturi(0.15, 0.55, 0);
    private static final MeterMap.Input DP = new MeterMap.Input("dp", 5e3, 1e5, "Pa");
    private static final MeterMap.Input LOAD = new MeterMap.Input("lockhart_martinelli", 0.01, 0.3, "");

    private static Function<double[], Correction> by(String method) {
        return at -> Corrector.correct(
                Methods.named(method),
                new Measurement(METER, Points.nitrogen(50e5), Points.OIL, at[0]),
                LiquidAmount.lockhartMartinelli(at[1]));
    }

    /** Ranges, meters, mountings and tolerances are drawn. {@code -Dcases=20} draws more. */
    @ParameterizedTest
    @ValueSource(strings = {"physics", "wegmove", "iso-11583", "homogeneous"})
    @Tag("slow")
    void itIsWithinItsToleranceWhereverItIsAsked(String name) {
        Random random = new Random(name.hashCode());
        int made = 0;
        for (int i = 0; i < 2 * Integer.getInteger("cases", 1); i++) {
            Venturi meter =
                    Points.venturi(random.nextDouble(0.05, 0.2), random.nextDouble(0.4, 0.7), 90 * random.nextInt(2));
            double least = Points.logUniform(random, 1.5e4, 4e4);
            List<MeterMap.Input> inputs = List.of(
                    new MeterMap.Input("dp", least, least * random.nextDouble(2, 8), "Pa"),
                    new MeterMap.Input(
                            "lockhart_martinelli",
                            name.startsWith("iso") ? 1e-3 : 0.02 * random.nextInt(2),
                            random.nextDouble(0.05, 0.3),
                            ""),
                    i % 2 == 0
                            ? new MeterMap.Input("pressure", 25e5, 80e5, "Pa")
                            : new MeterMap.Input("wlr", 0, name.equals("wegmove") ? 0.3 : 1, ""));
            boolean mixed = i % 2 == 1;
            Function<double[], Correction> exact = at -> Corrector.correct(
                    Methods.named(name),
                    new Measurement(
                            meter,
                            Points.nitrogen(mixed ? 50e5 : at[2]),
                            mixed ? new OilAndWater(Points.OIL, Points.WATER, at[2]) : Points.OIL,
                            at[0]),
                    LiquidAmount.lockhartMartinelli(at[1]));
            double tolerance = Points.logUniform(random, 3e-4, 2e-3);
            MeterMap map;
            try {
                map = MeterMap.of(inputs, tolerance, exact);
            } catch (NoSolutionException e) {
                // These two have steps and sharp bends of their own.
                assertThat(name).as(e.getMessage()).isIn("wegmove", "iso-11583");
                assertThat(e.getMessage()).contains("Try");
                continue;
            }
            made++;
            double worst = 0;
            for (int k = 0; k < 1500; k++) {
                // A fifth of the values are at an end of their range.
                double[] at = inputs.stream()
                        .mapToDouble(input -> Math.max(
                                input.low(),
                                Math.min(
                                        input.high(),
                                        input.low() + random.nextDouble(-0.125, 1.125) * (input.high() - input.low()))))
                        .toArray();
                Correction found = exact.apply(at);
                worst = Math.max(worst, Math.abs(map.gasMassRate(at) / found.gasMassRate() - 1));
                assertThat(map.liquidMassRate(at))
                        .isCloseTo(found.liquidMassRate(), within(3 * tolerance * found.gasMassRate()));
            }
            assertThat(map.worstError()).isLessThanOrEqualTo(tolerance);
            assertThat(worst)
                    .as("%s by %s at %s, case %d", map, name, meter, i)
                    .isLessThanOrEqualTo(tolerance)
                    .isLessThan(1.3 * map.worstError());
        }
        assertThat(made).isPositive();
    }

    /** A spike in the solver's error would lie between the map's checks. */
    @Test
    void theTightestMapHoldsAtLightLoad() {
        MeterMap map = MeterMap.of(
                List.of(
                        new MeterMap.Input("dp", 2e4, 1e5, "Pa"),
                        new MeterMap.Input("lockhart_martinelli", 1e-6, 0.01, "")),
                1e-5,
                by("physics"));
        Random random = new Random(3);
        for (int i = 0; i < 10_000; i++) {
            double[] at = {random.nextDouble(2e4, 1e5), Points.logUniform(random, 1e-6, 0.01)};
            assertThat(map.gasMassRate(at) / by("physics").apply(at).gasMassRate())
                    .isCloseTo(1, within(1e-5));
        }
    }

    @Test
    void itNeverExtrapolates() {
        MeterMap map = MeterMap.of(List.of(DP, LOAD), 5e-4, by("homogeneous"));
        assertThat(map.gasMassRate(1e5, 0.01)).isPositive();
        for (double dp : new double[] {Math.nextUp(1e5), Math.nextDown(5e3), Double.NaN}) {
            assertThatThrownBy(() -> map.gasMassRate(dp, 0.1))
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageContaining("outside the map's 5000 Pa to 100000 Pa");
        }
        assertThatThrownBy(() -> map.liquidMassRate(1e4)).hasMessageContaining("takes dp, lockhart_martinelli");
    }

    /** De Leeuw's exponent steps at a Froude number of 1.5, and ISO's C at the first drop. */
    @ParameterizedTest
    @CsvSource({"de-leeuw, 0.01, dp", "iso-11583, 0, lockhart_martinelli"})
    void aStepIsRefusedWithARangeThatDoes(String method, double leastLoad, String culprit) {
        MeterMap.Input load = new MeterMap.Input(LOAD.name(), leastLoad, 0.3, "");
        String message = Assertions.catchThrowableOfType(
                        NoSolutionException.class, () -> MeterMap.of(List.of(DP, load), 5e-4, by(method)))
                .getMessage();
        Matcher offer = Pattern.compile("a meter map cannot cover the point dp = .*Try " + culprit
                        + " from ([\\d.e-]+)( Pa)? to ([\\d.]+)( Pa)?")
                .matcher(message);
        assertThat(offer.matches()).as(message).isTrue();
        double low = Double.parseDouble(offer.group(1));
        MeterMap.Input narrower = new MeterMap.Input(culprit, low, Double.parseDouble(offer.group(3)), "");
        MeterMap map =
                MeterMap.of(culprit.equals("dp") ? List.of(narrower, load) : List.of(DP, narrower), 5e-4, by(method));
        assertThat(map.worstError()).isLessThan(5e-4);
        if (culprit.equals("dp")) {
            assertThat(by(method)
                            .apply(new double[] {low, 0.3})
                            .point()
                            .orElseThrow()
                            .gasFroude())
                    .isBetween(1.5, 1.65);
        } else {
            assertThat(message).contains("lockhart_martinelli = 0:", "jump there by 0.5 %");
            assertThat(low).isBetween(1e-9, 1e-3);
        }
    }

    /** On the scale of its polynomials, the part below the step is the larger. */
    @Test
    void theRangeThatIsOfferedIsTheLargerAsTheUserSeesIt() {
        MeterMap.Input wide = new MeterMap.Input("dp", 500, 1e5, "Pa");
        assertThatThrownBy(() -> MeterMap.of(List.of(wide, LOAD), 5e-4, by("de-leeuw")))
                .hasMessageEndingWith("to 100000 Pa");
    }

    @Test
    void whereThereIsNoSolutionItSaysWhyAndWhatWouldDo() {
        Function<double[], Correction> upright = at -> Corrector.correct(
                Methods.named("physics"),
                new Measurement(Points.venturi(0.15, 0.55, 90), Points.nitrogen(50e5), Points.OIL, at[0]),
                LiquidAmount.massRate(2));
        assertThatThrownBy(() -> MeterMap.of(List.of(new MeterMap.Input("dp", 300, 3e4, "Pa")), 5e-4, upright))
                .isInstanceOf(NoSolutionException.class)
                .hasMessageContainingAll("the point dp = 300 Pa", "no gas rate gives", "Try dp from 1", "to 30000 Pa");
    }

    @Test
    void whatCannotBeMappedIsRefusedAtOnce() {
        assertThatThrownBy(() -> new MeterMap.Input("dp", 2, 2, "Pa")).hasMessageContaining("low end first");
        assertThatThrownBy(() -> MeterMap.of(List.of(), 5e-4, by("physics"))).hasMessageContaining("1 to 5 ranges");
        assertThatThrownBy(() -> MeterMap.of(List.of(DP, LOAD), 1e-7, by("physics")))
                .hasMessageContaining("from 0.001 to 10 %");
    }
}
