package org.wetgas.ui.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wetgas.app.files.OutputFiles;
import org.wetgas.cases.Case;
import picocli.CommandLine.Option;

/** The options that change a case. */
final class CaseOptions {
    @Option(
            names = "--set",
            paramLabel = "NAME=VALUE",
            description = "Override a quantity or a model choice, as in --set 'pressure=60 bara'.")
    private List<String> settings = new ArrayList<>();

    @Option(
            names = "--solver",
            paramLabel = "fast|reference",
            description = "The flow model's integrator (default: fast).")
    private @Nullable String solver;

    /** The case file, if there is one, with these options, the method and the calibration laid over it. */
    Case load(@Nullable Path file, @Nullable String method, @Nullable Path calibration) {
        Case loaded = (file == null ? Case.empty() : Case.read(file)).withSettings(settings);
        loaded = solver == null ? loaded : loaded.with("solver", solver);
        loaded = method == null ? loaded : loaded.with("method", method);
        return calibration == null ? loaded : loaded.withCalibration(calibration);
    }

    /** The outputs of a run that reads these files, of which {@code -} is standard input. */
    static OutputFiles outputs(@Nullable Path caseFile, Case loaded, List<Path> tables) {
        return new OutputFiles(Stream.of(
                        Stream.ofNullable(caseFile),
                        loaded.calibrationFile().stream(),
                        loaded.joinFiles().stream(),
                        tables.stream())
                .flatMap(paths -> paths)
                .map(path -> path.toString().equals("-") ? Path.of("/dev/stdin") : path)
                .toList());
    }
}
