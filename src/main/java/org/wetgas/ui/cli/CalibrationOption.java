package org.wetgas.ui.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option for a stored calibration. */
final class CalibrationOption {
    @Option(
            names = "--calibration",
            paramLabel = "FILE.toml",
            description = "Use a calibration file from wetgas calibrate.")
    @Nullable
    Path file;
}
