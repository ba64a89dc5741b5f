package org.wetgas.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.app.files.CalibrationFile;
import org.wetgas.app.files.CaseFile;
import org.wetgas.app.files.OutputFiles;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.metering.Calibration;
import org.wetgas.metering.Methods;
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
    CaseFile load(@Nullable Path file, @Nullable String method, @Nullable Path calibration) {
        CaseFile caseFile = file == null ? CaseFile.NONE : CaseFile.read(file);
        for (String setting : settings) {
            caseFile = caseFile.set(setting);
        }
        caseFile = solver == null ? caseFile : caseFile.set(Quantity.SOLVER, solver);
        caseFile = method == null ? caseFile : caseFile.set(Quantity.METHOD, method);
        return calibration == null ? caseFile : caseFile.withCalibration(calibration);
    }

    /** The case's calibration, checked against the method that it names. */
    static Optional<Calibration> calibration(CaseFile caseFile) {
        return caseFile.calibration().map(path -> {
            Calibration calibration = CalibrationFile.read(path);
            try {
                calibration.applyTo(Methods.named(calibration.method()));
            } catch (InvalidInputException e) {
                throw new InvalidInputException("", path + ": " + e.getMessage());
            }
            return calibration;
        });
    }

    /** The outputs of a run that reads this case and perhaps a table. */
    static OutputFiles outputs(CaseFile caseFile, @Nullable Path table) {
        List<Path> inputs = new ArrayList<>(List.of(Path.of(caseFile.name())));
        caseFile.calibration().ifPresent(inputs::add);
        if (table != null) {
            inputs.add(table.toString().equals("-") ? Path.of("/dev/stdin") : table);
        }
        return new OutputFiles(inputs);
    }
}
