package org.wetgas.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wetgas.NoSolutionException;
import org.wetgas.app.page.ErrorCharts;
import org.wetgas.flow.Method;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.metering.Correction;
import org.wetgas.metering.Corrector;
import org.wetgas.metering.LiquidAmount;
import org.wetgas.metering.LogCorrector;
import org.wetgas.metering.Measurement;
import org.wetgas.metering.Methods;

/** A reading gives one answer, whatever came before it. The expected one is that of the search that knows no log. */
@Tag("slow")
class AloneOrInLogTest {
    private static final int CASES = 10 * Integer.getInteger("cases", 1);

    /** Half of the 1e-4 in Δp that the fast solver is good to. Its ripples may move a root by that much. */
    private static final double SAME_RATE = 5e-5;

    /** Over the whole range, and for every second case with a trace of liquid, where the march ripples most. */
    @ParameterizedTest
    @ValueSource(strings = {"physics", "physics-2", "physics-1", "wegmove"})
    void aRowHasTheSolutionsOfItsReadingAlone(String name) {
        Method method = Methods.named(name);
        Random random = new Random(name.hashCode());
        List<String> differences = new ArrayList<>();
        int solved = 0;
        for (int i = 0; i < CASES; i++) {
            AnyCase drawn = AnyCase.draw(random);
            OperatingPoint well =
                    (i % 2 == 0 ? drawn : drawn.with(AnyCase.Input.LOAD, 0.3 * random.nextDouble())).point();
            LogCorrector log = new LogCorrector(method);
            for (int row = 0; row < 25; row++) {
                double liquid = well.liquidMassRate() * Math.exp(0.02 * random.nextGaussian());
                double dp = ErrorCharts.orGap(() -> method.reading(well)) * Math.exp(0.02 * random.nextGaussian());
                if (dp > Math.max(0, well.meter().readingAtRest(well.gas()))
                        && dp < well.gas().pressure() / 4) {
                    Measurement reading = new Measurement(well.meter(), well.gas(), well.liquid(), dp);
                    List<Double> alone =
                            solutions(() -> Corrector.correct(method, reading, LiquidAmount.massRate(liquid)));
                    List<Double> inLog = solutions(() -> log.correct(reading, LiquidAmount.massRate(liquid)));
                    solved += alone.isEmpty() ? 0 : 1;
                    if (alone.size() != inLog.size()
                            || (!alone.isEmpty() && Math.abs(inLog.get(0) / alone.get(0) - 1) > SAME_RATE)) {
                        differences.add(alone + " alone, " + inLog + " in the log, case " + i + ": " + drawn);
                    }
                }
            }
        }
        assertThat(differences).isEmpty();
        assertThat(solved).isGreaterThan(15 * CASES);
    }

    private static List<Double> solutions(Supplier<Correction> correct) {
        try {
            Correction found = correct.get();
            return Stream.concat(Stream.of(found.gasMassRate()), found.otherGasMassRates().stream())
                    .toList();
        } catch (NoSolutionException e) {
            return List.of();
        }
    }
}
