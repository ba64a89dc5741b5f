package org.wetgas.cases;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wetgas.metering.Uncertainty;

/** Rows that a map covers, against the same rows as single points. The logs are drawn afresh from each seed. */
@Tag("slow")
class SurrogateLogTest {
    private static final int ROWS = 14_000;

    private static final String GAS = "corrected_gas_mass_rate";
    private static final String SPREAD = GAS + "_standard_uncertainty";

    private static final String METER = """
            pipe_diameter = "146.3 mm"
            beta = 0.55
            dp_cutoff = "2 mbar"
            dp_span = "2500 mbar"
            """;
    private static final String TYPED = METER + """
            gas = "nitrogen"
            temperature = "30 degC"
            wlr = 0.3
            oil_density = 740
            oil_viscosity = "0.8 cP"
            oil_surface_tension = "14 mN/m"
            water_density = 1010
            water_viscosity = "0.7 cP"
            water_surface_tension = "60 mN/m"
            """;
    private static final String ANALYSED = METER + """
            oil_standard_density = "57 API"
            [composition]
            methane = 88
            ethane = 7
            propane = 3
            nitrogen = 2
            """;
    private static final String UNCERTAIN = """
            [uncertainty]
            dp = "0.5 %"
            pressure = "0.3 %"
            liquid_mass_rate = "10 %"
            gas_gravity = "1 %"
            """;

    /** A column that drifts from one value to another in SI, with this much noise. */
    private record Drift(String name, double from, double to, double noise) {
        double at(double share, Random random) {
            return (from + share * (to - from)) * (1 + noise * random.nextGaussian());
        }
    }

    /** @param crosses a result, or {@code status}, that is not the same all through */
    private record Log(String name, Case well, String crosses, List<Drift> drifts) {
        Log(String name, Case well, String crosses, Drift... drifts) {
            this(name, well, crosses, List.of(drifts));
        }

        @Override
        public String toString() {
            return name;
        }
    }

    static Stream<Log> logs() {
        Case typed = Case.parse(TYPED);
        Drift pressure = new Drift("pressure", 58e5, 56e5, 0.003);
        Drift liquid = new Drift("liquid_mass_rate", 1.3, 2, 0.04);
        Drift dp = new Drift("dp", 35e3, 45e3, 0.02);
        Drift edge = new Drift("dp", 1.7e5, 1.9e5, 0.004);
        Drift heat = new Drift("temperature", 318, 324, 0.0005);
        return Stream.of(
                new Log(
                        "inversion",
                        typed.with("pressure", 58e5).with("dp", 4e4),
                        "method_uncertainty",
                        new Drift("wlr", 0.6, 0.72, 0.005),
                        liquid),
                new Log("the edge of the range", typed, "status", edge, pressure, liquid),
                new Log(
                        "a change of regime",
                        typed,
                        "flow_regime",
                        new Drift("dp", 4e3, 7e3, 0.02),
                        pressure,
                        new Drift("liquid_mass_rate", 0.5, 0.6, 0.03)),
                new Log(
                        "upright behind a bend, with a divergent and a finish",
                        typed.with("inclination", 90)
                                .with("straight_run", 3)
                                .with("divergent_angle", 7.5)
                                .with("venturi_finish", "as-cast")
                                .with("pressure", 58e5),
                        "installation_over_reading_low",
                        dp,
                        liquid),
                new Log(
                        "a trace of liquid",
                        typed,
                        "method_uncertainty",
                        dp,
                        pressure,
                        new Drift("lockhart_martinelli", 0.008, 0.017, 0.03)),
                new Log(
                        "a nearly dry well",
                        typed.with("pressure", 56e5),
                        "method_uncertainty",
                        dp,
                        new Drift("liquid_mass_rate", 1e-4, 3e-4, 0.05)),
                new Log(
                        "a well stream",
                        Case.read(Path.of("cases/condensate-well.toml")),
                        "status",
                        dp,
                        new Drift("pressure", 72e5, 86e5, 0.003),
                        heat),
                new Log(
                        "an API gravity",
                        Case.parse(ANALYSED).with("cgr", "100 m3/MSm3"),
                        "corrected_oil_standard_rate",
                        dp,
                        pressure,
                        heat),
                new Log("an uncertainty", Case.parse(TYPED + UNCERTAIN), "status", edge, pressure, liquid),
                new Log(
                        "an uncertainty that a correlation has only inside its range",
                        Case.parse(TYPED + UNCERTAIN).with("method", "iso-11583"),
                        "status",
                        new Drift("dp", 2.5e3, 5.5e3, 0.02),
                        pressure,
                        new Drift("liquid_mass_rate", 0.5, 0.6, 0.03)));
    }

    /** The well shuts in for a while, and now and then a reading jumps, saturates or is lost. */
    private static String csv(Log log, long seed) {
        Random random = new Random(seed);
        int shut = 6500 + random.nextInt(5000);
        StringBuilder csv =
                new StringBuilder(log.drifts.stream().map(Drift::name).collect(Collectors.joining(",", "", "\n")));
        for (int row = 0; row < ROWS; row++) {
            List<String> cells = new ArrayList<>();
            for (Drift drift : log.drifts) {
                double value = drift.at(Math.max(0, row - 5000) / (ROWS - 5000.0), random);
                if (drift.name.equals("dp")) {
                    value = row >= shut && row < shut + 400 ? 60 * random.nextGaussian() : value;
                    value *= random.nextInt(300) == 0 ? Math.exp(random.nextGaussian()) : 1;
                }
                cells.add(random.nextInt(3000) == 0 ? "Bad" : String.valueOf(value));
            }
            csv.append(String.join(",", cells)).append('\n');
        }
        return csv.toString();
    }

    private static Table table(String csv) {
        return Table.of(new ByteArrayInputStream(csv.getBytes(UTF_8)));
    }

    private static String withoutNumbers(String message) {
        return message.replaceAll("[\\d.]+", "#");
    }

    @ParameterizedTest
    @MethodSource("logs")
    void aRowIsWhatItsSinglePointIs(Log log) throws IOException {
        String csv = csv(log, Long.getLong("seed", 1));
        List<String> lines = csv.lines().toList();
        List<Result> rows = log.well.correct(table(csv)).threads(1).results();
        Set<String> seen = new HashSet<>();
        int mapped = 0;
        int solved = 0;
        // A table of a thousand rows is solved as single points are.
        for (int from = 6500; from < ROWS; from += 2500) {
            int start = from;
            List<Integer> picked =
                    IntStream.range(0, 500).mapToObj(i -> start + 5 * i).toList();
            String few = picked.stream()
                    .map(i -> lines.get(i + 1))
                    .collect(Collectors.joining("\n", lines.get(0) + "\n", "\n"));
            List<Result> singles = log.well.correct(table(few)).threads(1).results();
            for (int i = 0; i < picked.size(); i++) {
                Result row = rows.get(picked.get(i));
                Result alone = singles.get(i);
                assertThat(withoutNumbers(row.message()))
                        .as(lines.get(picked.get(i) + 1))
                        .isEqualTo(withoutNumbers(alone.message()));
                assertThat(row.status()).isEqualTo(alone.status());
                if (row.status() != Result.Status.ERROR && alone.number(GAS) > 0) {
                    compare(row, alone, i % 50 == 0);
                    seen.add(row.text(log.crosses));
                    mapped += row.row.calculation().inFull().isPresent() ? 1 : 0;
                    solved++;
                }
            }
        }
        assertThat(seen).hasSizeGreaterThan(1);
        assertThat(mapped).as("rows from a map, of %d", solved).isGreaterThan(solved / 2);
    }

    private static void compare(Result row, Result alone, boolean everyName) {
        assertThat(row.number(GAS)).isCloseTo(alone.number(GAS), withinPercentage(2e-3));
        if (alone.has("flow_regime")) {
            assertThat(row.text("flow_regime")).isEqualTo(alone.text("flow_regime"));
        }
        if (row.has(SPREAD)) {
            assertThat(row.number(SPREAD)).isCloseTo(alone.number(SPREAD), withinPercentage(1));
        }
        if (everyName) {
            assertThat(row.toMap().keySet()).isEqualTo(alone.toMap().keySet());
            alone.toMap().forEach((name, value) -> {
                if (value instanceof Double number && !name.startsWith("variance_share")) {
                    double allowed = name.contains("uncertainty") ? 1e-2 : name.startsWith("corrected") ? 3e-5 : 1e-3;
                    assertThat(row.number(name))
                            .as(name)
                            .isCloseTo(
                                    number,
                                    within(allowed * Math.abs(number) + (name.startsWith("method") ? 2e-4 : 0)));
                }
            });
        }
    }

    /** The limits lie within 1e-6 of the rows, far inside what a map can tell. */
    @Test
    void rowsOnALimitFallOnTheSideOfTheirSinglePoints() throws IOException {
        Case well = Case.parse(TYPED).with("pressure", 58e5);
        Random random = new Random(21);
        StringBuilder csv = new StringBuilder("dp,liquid_mass_rate\n");
        List<Result.Status> expected = new ArrayList<>();
        csv.append("1.7e5,1.5\n".repeat(5000));
        for (int row = 0; row < 2000; row++) {
            double liquid = 1.5 + 0.1 * random.nextGaussian();
            double froude =
                    5.5 * (1 + (row % 2 == 0 ? -1 : 1) * (row < 1700 ? 0.01 : 2e-7 + 1e-6 * random.nextDouble()));
            Result point = well.with("gas_froude", froude)
                    .with("liquid_mass_rate", liquid)
                    .predict();
            csv.append(point.number("predicted_dp")).append(',').append(liquid).append('\n');
            expected.add(row % 2 == 0 ? Result.Status.OK : Result.Status.WARNING);
        }
        assertThat(well.correct(table(csv.toString())).results().subList(5000, 7000))
                .extracting(Result::status)
                .isEqualTo(expected);
    }

    private static String written(Case well, String csv, int threads) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        well.correct(table(csv)).threads(threads).output(out, Format.CSV).run();
        return out.toString(UTF_8);
    }

    @Test
    void theOutputDoesNotDependOnTheThreads() throws IOException {
        for (Log log : logs().filter(each -> each.name.matches("a well stream|an uncertainty"))
                .toList()) {
            String csv = csv(log, 2);
            assertThat(written(log.well, csv, 5)).isEqualTo(written(log.well, csv, 1));
        }
    }

    /** Dry gas, since the reference solver is slow in wet. */
    @Test
    void theReferenceSolverTakesNoShortcut() throws IOException {
        Case well = Case.parse(TYPED)
                .with("pressure", 58e5)
                .with("liquid_mass_rate", 0)
                .with("solver", "reference");
        String csv = IntStream.range(0, 6000)
                .mapToObj(row -> "" + (40_000 + row))
                .collect(Collectors.joining("\n", "dp\n", "\n"));
        assertThat(well.correct(table(csv)).results().get(5999).number(GAS))
                .isEqualTo(well.with("dp", 45_999).correct().number(GAS));
    }

    /** The exact draws are those of the public propagation, with the same seed and the whole case behind each. */
    @ParameterizedTest
    @ValueSource(strings = {"10 %", "45 %"})
    void monteCarloGivesWhatItsDrawsWouldOneByOne(String liquid) {
        Case well = Case.parse(TYPED).with("pressure", 58e5).with("dp", 4e4).with("liquid_mass_rate", 2);
        Result mapped = well.withSettings(List.of(
                        "uncertainty.dp=2 %",
                        "uncertainty.liquid_mass_rate=" + liquid, "uncertainty.method=0", "uncertainty.samples=4000"))
                .correct();
        Uncertainty.Interval exact = Uncertainty.of(List.of(
                        new Uncertainty.Input("dp", 800),
                        new Uncertainty.Input("liquid_mass_rate", liquid.equals("10 %") ? 0.2 : 0.9),
                        new Uncertainty.Input("method", 0)))
                .intervals(
                        by -> new double[] {
                            well.with("dp", 4e4 + by[0])
                                    .with("liquid_mass_rate", 2 + by[1])
                                    .correct()
                                    .number(GAS)
                        },
                        4000,
                        1)
                .get(0);
        double allowed = 2e-3 * exact.standardDeviation();
        assertThat(mapped.number(GAS + "_monte_carlo_standard_uncertainty"))
                .isCloseTo(exact.standardDeviation(), within(allowed))
                .isNotEqualTo(exact.standardDeviation());
        assertThat(mapped.number(GAS + "_monte_carlo_low")).isCloseTo(exact.low(), within(allowed));
        assertThat(mapped.number(GAS + "_monte_carlo_high")).isCloseTo(exact.high(), within(allowed));
        assertThat(mapped.message()).startsWith(exact.rejected() == 0 ? "" : exact.rejected() + " of 4000");
        assertThat(exact.rejected() == 0).isEqualTo(liquid.equals("10 %"));
    }
}
