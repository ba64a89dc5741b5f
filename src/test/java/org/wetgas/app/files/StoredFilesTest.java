package org.wetgas.app.files;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wetgas.app.validation.Envelope;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.UncertaintyTable;
import org.wetgas.flow.Method;
import org.wetgas.flow.Parameter;
import org.wetgas.metering.Calibration;
import org.wetgas.metering.Methods;
import org.wetgas.model.FlowModel;

/** Files as a release wrote or read them, which every later version must read whole. */
class StoredFilesTest {
    private static final Path STORED = Path.of("src/test/resources/stored");

    @Test
    void aCaseOfFormatOne() {
        CaseFile stored = CaseFile.read(STORED.resolve("case-format-1.toml"));
        assertThat(stored.inputs().given()).hasSize(10);
        assertThat(stored.inputs().get(Quantity.DP).value().number()).isEqualTo(50e3);
        assertThat(stored.uncertainty().amounts())
                .hasSize(5)
                .containsEntry(Quantity.PRESSURE, new UncertaintyTable.Amount(1e4, false));
        assertThat(stored.uncertainty().correlations())
                .containsExactly(new UncertaintyTable.Link(Quantity.PRESSURE, Quantity.GAS_DENSITY, 0.8));
    }

    @Test
    void aCalibrationOfFormatOne(@TempDir Path dir) throws IOException {
        Calibration stored = CalibrationFile.read(STORED.resolve("calibration-format-1.toml"));
        assertThat(stored.constants()).containsOnly(Map.entry("n", 0.44209336383540365));
        assertThat(stored.ranges()).hasSize(6).contains(Parameter.BETA.within(0.55, 0.55));
        assertThat(stored.points()).isEqualTo(36);
        assertThat(CalibrationFile.read(Files.writeString(dir.resolve("again.toml"), CalibrationFile.toToml(stored))))
                .isEqualTo(stored);
    }

    @Test
    void aCalibrationOfFormatTwo(@TempDir Path dir) throws IOException {
        Calibration stored = CalibrationFile.read(STORED.resolve("calibration-format-2.toml"));
        assertThat(stored.fittedWith())
                .containsEntry("entrainment", "sawant")
                .containsEntry("inversion", "0.55")
                .containsEntry("inversion_width", "0.2")
                .containsEntry("discharge_coefficient", "0.99");
        assertThat(CalibrationFile.read(Files.writeString(dir.resolve("again.toml"), CalibrationFile.toToml(stored))))
                .isEqualTo(stored);
    }

    @Test
    void physicsInFormatOneIsFrozenEvenWithOnlyConstantsThatItStillHas(@TempDir Path dir) throws IOException {
        String trimmed = Files.readString(Path.of("src/test/resources/release-2/settling-calibration.toml"))
                .replaceAll("(?m)^(droplet_bore_ratio|convergent_wave_drag|stripping_limit|stall_onset) .*\n", "");
        assertThat(CalibrationFile.read(Files.writeString(dir.resolve("trimmed.toml"), trimmed))
                        .versionName())
                .isEqualTo("physics-2");
    }

    @Test
    void physicsInFormatTwoIsTheThirdVersionWhateverItsConstantsAreCalled() {
        Calibration stored = CalibrationFile.read(Path.of("src/test/resources/release-3/physics-calibration.toml"));

        assertThat(stored.versionName()).isEqualTo("physics-3");
        assertThat(stored.applyTo(FlowModel.physics()).info().name()).isEqualTo("physics-3");
    }

    @Test
    void formatThreeNamesItsVersionAndTheNameDecides() throws IOException {
        Path file = STORED.resolve("calibration-format-3.toml");
        String text = Files.readString(file);
        Calibration stored = CalibrationFile.read(file);
        Method third = Methods.named("physics-3");

        assertThat(CalibrationFile.toToml(stored)).isEqualTo(text);
        assertThat(stored.fittedWith()).containsEntry("inlet.droplet_diameter", "varies");
        assertThat(stored.applyTo(FlowModel.physics()).reading(Envelope.ceesi(8.6, 0.26, 0.3)))
                .isEqualTo(stored.applyTo(third).reading(Envelope.ceesi(8.6, 0.26, 0.3)));
        String shared = text.replaceAll("(?m)^(cluster_ratio|film_tearing|tearing_weber|stall_load) .*\n", "");
        assertThat(CalibrationFile.parse("file", shared.replace("physics-3", "physics-2"))
                        .versionName())
                .isEqualTo("physics-2");
        for (String unknown : List.of("physics-99", "wegmove", "physics")) {
            assertThatThrownBy(() -> CalibrationFile.parse("file", text.replace("physics-3", unknown))
                            .versionName())
                    .hasMessageContainingAll(unknown, "is not a version of physics");
        }
        assertThatThrownBy(() -> CalibrationFile.parse("file", text.replaceFirst("model_version.*", "")))
                .hasMessageContaining("must have a model_version");
        assertThatThrownBy(() -> stored.applyTo(FlowModel.physics2()))
                .hasMessageContaining("the calibration is of physics");
    }

    @Test
    void aNewerFormatIsRefused(@TempDir Path dir) throws IOException {
        Path newer = Files.writeString(dir.resolve("newer.toml"), "format = 2\n");
        assertThatThrownBy(() -> CaseFile.read(newer)).hasMessageContainingAll("newer.toml", "format = 2");
        Path newest = Files.writeString(dir.resolve("newest.toml"), "format = 4\n");
        assertThatThrownBy(() -> CalibrationFile.read(newest)).hasMessageContaining("format = 4");
    }
}
