package org.wetgas.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * How often a check finds a rise in water, and how often it is wrong about a healthy meter. The logs are a model's, and no real
 * ones. {@code -Dwells=400 -Dseed=5000} gives the figures in docs/tasks/check-a-log.md.
 */
class CheckTargetsTest {
    private static final int WELLS = Integer.getInteger("wells", 20);
    private static final long SEED = Long.getLong("seed", 1000);

    @TempDir
    Path folder;

    private List<Map<String, Object>> check(SyntheticField field) throws IOException {
        return Case.read(field.write(folder))
                .check(Table.of(folder.resolve("log.csv")))
                .rows();
    }

    /** Each log ends a day after its rise. */
    @ParameterizedTest
    @CsvSource({"60,false", "1440,false", "60,true", "1440,true"})
    void aRiseWorthTwoPerCentIsFoundWithinADay(int step, boolean byIso) throws IOException {
        SyntheticField field = new SyntheticField(step, byIso);
        IntStream.range(0, WELLS).forEach(i -> field.add(SEED + i, 40, 0.02));
        Map<Object, Double> effects = new HashMap<>();
        for (Map<String, Object> found : check(field)) {
            LocalDateTime rise = SyntheticField.START.plusMinutes(field.rises.get(found.get("meter_id")));
            if (found.get("finding").equals("loss-changed")
                    && !time(found.get("end")).isBefore(rise)
                    && time(found.get("start")).isAfter(rise.minusDays(2))) {
                effects.put(found.get("meter_id"), (Double) found.get("gas_rate_effect"));
            }
        }
        double[] sorted =
                effects.values().stream().mapToDouble(each -> each).sorted().toArray();
        System.out.printf(
                "every %d min, ISO's loss %b: %d of %d found, with an effect of %.4f (%.4f to %.4f)%n",
                step,
                byIso,
                sorted.length,
                WELLS,
                sorted[sorted.length / 2],
                sorted[sorted.length / 20],
                sorted[sorted.length * 19 / 20]);
        assertThat(sorted[sorted.length / 2]).isCloseTo(0.02, within(0.005));
        if (!byIso) {
            assertThat((double) sorted.length / WELLS).isGreaterThanOrEqualTo(0.95);
        }
    }

    @ParameterizedTest
    @CsvSource({"60,false", "1440,false", "60,true", "1440,true"})
    void healthyMetersHaveUnderOneFindingAYear(int step, boolean byIso) throws IOException {
        int years = WELLS / 5;
        SyntheticField field = new SyntheticField(step, byIso);
        IntStream.range(0, years).forEach(i -> field.add(2 * SEED + i, 365, 0));
        List<Object> kinds =
                check(field).stream().map(found -> found.get("finding")).toList();
        System.out.printf(
                "every %d min, ISO's loss %b: %s in %d meter-years%n",
                step, byIso, kinds.stream().collect(Collectors.groupingBy(kind -> kind, Collectors.counting())), years);
        assertThat(kinds).hasSizeLessThan(years);
    }

    private static LocalDateTime time(Object text) {
        return LocalDateTime.parse(text.toString().replace(' ', 'T'));
    }
}
