package org.wetgas.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wetgas.InvalidInputException;
import org.wetgas.flow.Method;
import org.wetgas.flow.MethodInfo;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.flow.Prediction;
import org.wetgas.flow.Trait;
import org.wetgas.flow.Warning;
import org.wetgas.meter.MeterType;
import org.wetgas.metering.Agreement;

/** What a Java user does. The number 5.31926 kg/s is the first worked example of ISO/TR 11583. */
class CaseApiTest {
    private static final Case BASE = KnownAnswerTest.BASE;
    private static final String RATE = "corrected_gas_mass_rate";

    @TempDir
    Path dir;

    @Test
    void aCaseIsTheSameFromAPathATextOrAMap() throws IOException {
        String toml =
                "pipe_diameter = '100 mm'\nbeta = 0.6\npressure = 6e6\ngas_density = 50\nliquid_density = 800\ndp = '500 mbar'\nliquid_gas_mass_ratio = 0.5\n[model]\nmethod = 'iso-11583'";
        assertThat(Case.parse(toml))
                .isEqualTo(BASE)
                .hasSameHashCodeAs(BASE)
                .isEqualTo(Case.read(Files.writeString(dir.resolve("case.toml"), toml)))
                .isNotEqualTo(BASE.with("beta", 0.5));
        assertThat(BASE.toString()).contains("pipe_diameter = 100 mm");
        assertThatThrownBy(() -> Case.of(Map.of("beta", List.of(1)))).hasMessageContaining("beta must be one number");
        assertThatThrownBy(() -> Case.of(Map.of("format", 7))).hasMessageContaining("format = 7");
        assertThatThrownBy(() -> BASE.without("pressure").correct())
                .isInstanceOfSatisfying(
                        InvalidInputException.class,
                        e -> assertThat(e.quantity()).isEqualTo("pressure"));
    }

    @Test
    void resultsAreReadByName() throws IOException {
        Result result = BASE.with("gvf", 0.9).with("quality", 2 / 3.0).correct();
        assertThat(result.number(RATE)).isCloseTo(5.31926, within(1e-5));
        assertThat(List.of(
                        result.unit(RATE),
                        result.unit("pressure"),
                        result.unit("phi"),
                        result.unit(RATE + "_monte_carlo_low"),
                        result.text("method")))
                .containsExactly("kg/s", "Pa", "", "kg/s", "iso-11583");
        assertThat(result.status()).isEqualTo(Result.Status.OK);
        assertThat(result)
                .hasToString(RATE + " = 5.3193 kg/s, ok")
                .isNotEqualTo(BASE.with("dp", 100).correct());
        assertThat(result.profile()).isEmpty();
        assertThatThrownBy(() -> result.number("over_readng")).hasMessageContaining("did you mean over_reading?");
        assertThatThrownBy(() -> result.number("method")).hasMessageContaining("not a number");
        result.write(dir.resolve("out.csv"));
        assertThat(Files.readString(dir.resolve("out.csv")))
                .contains(RATE + " [kg/s]", "5.31925")
                .endsWith("ok,\n");
    }

    @Test
    void aTableGivesItsRowsItsFileAndItsPage() throws IOException {
        Table log = Table.of(Files.writeString(dir.resolve("log.csv"), "tag;PDT\na;500,0\nb;none\n"))
                .withColumn("PDT", "dp [mbar]");
        List<Result> rows = new ArrayList<>();
        Summary summary = BASE.correct(log)
                .threads(2)
                .output(dir.resolve("out.json"))
                .withReport()
                .onRow(rows::add)
                .run();
        assertThat(rows.get(0).number(RATE)).isCloseTo(5.31926, within(1e-5));
        assertThat(rows).extracting(row -> row.cell("tag") + " " + row.status()).containsExactly("a OK", "b ERROR");
        assertThatThrownBy(() -> rows.get(1).number(RATE)).hasMessageContaining("\"none\" is not a number");
        assertThat(List.of(
                        summary.rows(),
                        summary.rows(Result.Status.OK),
                        summary.rows(Result.Status.WARNING),
                        summary.rows(Result.Status.ERROR)))
                .containsExactly(2L, 1L, 0L, 1L);
        assertThat(summary.report().toHtml()).contains("2 rows: 1 ok");
        assertThat(Files.readString(dir.resolve("out.json"))).contains("5.31925");
        assertThatThrownBy(
                        () -> BASE.correct(log).output(dir.resolve("log.csv")).run())
                .hasMessageContaining("input of the run");
    }

    /** Liquid adds a tenth to the rate that this meter reads, whatever its amount. */
    record Tenth(Set<Trait> traits) implements Method {
        record Read(double reading, double overReading, List<Warning> warnings) implements Prediction {}

        @Override
        public MethodInfo info() {
            return new MethodInfo("tenth", List.of(MeterType.VENTURI), "1.1", "this test", List.of());
        }

        @Override
        public Prediction predict(OperatingPoint point) {
            return new Read(point.meter().reading(point.gas(), 1.1 * point.gasMassRate()), 1.1, List.of());
        }
    }

    @Test
    void aUsersOwnMethodIsTreatedAsItSays() {
        Case own = BASE.withMethod(new Tenth(Set.of()));
        assertThat(own.correct().number(RATE))
                .isCloseTo(BASE.correct().number("apparent_gas_mass_rate") / 1.1, withinPercentage(1e-4));
        assertThat(own.compare().results()).containsKeys("tenth", "de-leeuw");
        assertThat(own.compare().results().get("physics").status()).isEqualTo(Result.Status.ERROR);
        assertThatThrownBy(() ->
                        BASE.withMethod(new Tenth(Set.of(Trait.NEEDS_DETAIL))).correct())
                .hasMessageContaining("gas_viscosity is missing");
        assertThat(BASE.withMethod(new Tenth(Set.of(Trait.HOLDS_HEAD)))
                        .with("hydrostatic", "mwinyi")
                        .correct()
                        .message())
                .contains("has its own hydrostatic head");
    }

    @Test
    void aFitIsUsedWithoutAFile() throws IOException {
        Case well = Case.read(Path.of("cases/well.toml"));
        Table loop = Table.of(Path.of("cases/loop-tests-synthetic.csv"));
        Fit fit = well.calibrate(loop);
        assertThat(fit.calibration().constants().get("n"))
                .as("the table was made with 0.44")
                .isCloseTo(0.44, within(0.005));
        assertThat(fit.ranking().values().stream()
                        .filter(rank -> rank.failures() == 0)
                        .map(Agreement::rms)
                        .toList())
                .hasSizeGreaterThan(5)
                .isSorted();
        assertThat(well.withCalibration(fit.calibration()).correct(loop).results())
                .allSatisfy(row -> assertThat(row.number("gas_rate_error")).isCloseTo(0, within(0.02)));
    }

    /** The manual gives the uncertainty of the loss as 21 % at 95 %. Its effect is found here by correcting again. */
    @Test
    void aLossReadByTheModelIsAnEntryOfTheBudget() {
        Case meter = KnownAnswerTest.with(
                Case.read(Path.of("cases/ceesi-75bar.toml")),
                "wlr=0;divergent_angle=7.5;gas_froude=2;gvf=0.999;straight_run=100");
        Result truth = meter.predict();
        double loss = truth.number("predicted_pressure_loss");
        Case read = meter.without("gvf")
                .with("loss", "model")
                .with("dp", truth.number("predicted_dp"))
                .with("pressure_loss", loss);
        double moved = (read.with("pressure_loss", 1.105 * loss).correct().number(RATE)
                        - read.with("pressure_loss", 0.895 * loss).correct().number(RATE))
                / 2;
        Result budget = read.withSettings(List.of("uncertainty.dp=1e-3", "uncertainty.samples=100"))
                .correct();
        assertThat(budget.number(RATE)).isCloseTo(truth.number("gas_mass_rate"), withinPercentage(1e-3));
        assertThat(budget.number(RATE + "_standard_uncertainty") * Math.sqrt(budget.number("variance_share_loss")))
                .isCloseTo(Math.abs(moved), withinPercentage(2));
        assertThat(budget.report().toText()).containsPattern("\\bloss +[\\d.]+ Pa");
    }
}
