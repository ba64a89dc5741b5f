package org.wetgas.cases;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.wetgas.cases.KnownAnswerTest.with;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wetgas.flow.Warning;
import org.wetgas.metering.Calibration;
import org.wetgas.model.FlowModel;

/** A calibration brings along what it was fitted with, and a case that differs is told. */
class CalibrationSettingsTest {
    private static final Case WELL = Case.read(Path.of("cases/well.toml"));
    private static final Table LOOP = Table.of(Path.of("cases/loop-tests-synthetic.csv"));
    private static final String POINT = "pressure=50 bara;gas_froude=2;lockhart_martinelli=0.1";

    @TempDir
    Path dir;

    private Case calibrated(String settings) throws IOException {
        Path file = Files.writeString(
                dir.resolve("fit.toml"), with(WELL, settings).calibrate(LOOP).toToml());
        return with(WELL, POINT).withCalibration(file);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "physics|entrainment=sawant|entrainment=ishii",
                "physics|entrainment=0.6|entrainment=0.7",
                "physics|inversion=0.1;inversion_width=0.3|inversion_width=0.1",
                "physics|critical_weber=5|critical_weber=0",
                "physics|settling_froude=3|settling_froude=2",
                "physics-2|viscosity=linear|viscosity=brinkman",
                "physics|discharge_coefficient=0.98|discharge_coefficient=0.99",
                "physics|venturi_finish=as-cast|discharge_coefficient=0.99",
                "chisholm|discharge_coefficient=0.98|discharge_coefficient=0.99",
                "chisholm|solver=fast|venturi_finish=as-cast",
                "chisholm|inclination=90;hydrostatic=model;entrainment=0.2|hydrostatic=none"
            })
    void aSilentCaseGetsTheFitsOwnNumbersAndOneThatDiffersAWarning(String method, String settings, String other)
            throws IOException {
        Case silent = calibrated("method=" + method + ";" + settings);
        silent = settings.startsWith("inclination") ? silent.with("inclination", 90) : silent;
        Result same = with(silent, settings).predict();
        assertThat(same.text("method_uncertainty_basis")).isEqualTo("calibrated");
        assertThat(same.warnings()).noneMatch(warning -> warning.method().equals("the calibration"));
        assertThat(silent.predict().number("predicted_dp")).isEqualTo(same.number("predicted_dp"));

        Result differing = with(silent, other).predict();
        assertThat(differing.number("predicted_dp")).isNotEqualTo(same.number("predicted_dp"));
        assertThat(differing.warnings().stream()
                        .filter(warning -> warning.method().equals("the calibration"))
                        .map(Warning::quantity))
                .containsExactly(other.split("=", -1)[0]);
        assertThat(differing.has("method_uncertainty")).isFalse();
    }

    @Test
    void whatIsSuppliedIsNamedAndAChangeWithoutEffectIsLetBe() throws IOException {
        Result result = calibrated("method=physics;discharge_coefficient=0.98")
                .with("flooding", "none")
                .predict();
        assertThat(result.notes()).contains("discharge_coefficient = 0.98 comes from the calibration");
        assertThat(result.status()).isEqualTo(Result.Status.OK);
    }

    @Test
    void outsideItsRangeACalibrationOfPhysicsIsLessSureThanPhysicsItself() throws IOException {
        Result outside = calibrated("method=physics").with("gas_froude", 4.5).predict();
        assertThat(outside.text("method_uncertainty_basis")).isEqualTo("extrapolated");
        assertThat(outside.number("method_uncertainty"))
                .isGreaterThan(
                        with(WELL, POINT).with("gas_froude", 4.5).predict().number("method_uncertainty"));
    }

    @Test
    void aLawThatWasPassedInMustBePassedInAgain() throws IOException {
        FlowModel own = FlowModel.physics().toBuilder().entrainment(flow -> 0.5).build();
        Calibration fitted = WELL.withMethod(own).calibrate(LOOP).calibration();
        assertThat(((FlowModel) fitted.applyTo(own)).laws()).containsEntry("entrainment", "custom");
        assertThatThrownBy(() -> fitted.applyTo(FlowModel.physics()))
                .hasMessageContainingAll("entrainment", "passed in");
    }

    @Test
    void aBadSettingIsRefusedWithItsFile() throws IOException {
        Case base = calibrated("method=physics");
        Path file = dir.resolve("fit.toml");
        Files.writeString(file, Files.readString(file).replace("\"brinkman\"", "\"brinkmann\""));
        assertThatThrownBy(base::predict).hasMessageContainingAll("fit.toml", "viscosity", "brinkmann");
    }

    @Test
    void aConstantThatOnlyAFrozenModelHasSelectsItInJavaToo() {
        assertThat(FlowModel.physics().toBuilder()
                        .constant("convergent_wave_drag", 5)
                        .build())
                .isEqualTo(FlowModel.physics2().toBuilder()
                        .constant("convergent_wave_drag", 5)
                        .build());
    }
}
