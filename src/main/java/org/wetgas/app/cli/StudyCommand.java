package org.wetgas.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.app.files.CaseFile;
import org.wetgas.app.files.OutputFiles;
import org.wetgas.app.page.Page;
import org.wetgas.app.study.HydrostaticStudy;
import org.wetgas.app.study.InversionStudy;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code study}. */
@Command(
        description = "A ready-made study of oil/water inversion, or of gravity in an upright meter.",
        sortOptions = false)
final class StudyCommand implements Action {
    enum Subject {
        INVERSION,
        HYDROSTATIC
    }

    @Parameters(index = "0", paramLabel = "inversion|hydrostatic", description = "The subject.")
    private Subject subject = Subject.INVERSION;

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "CASE",
            description = "The case file; hydrostatic takes one for each meter.")
    private List<Path> files = new ArrayList<>();

    @Option(names = "--method", paramLabel = "NAME", description = "physics or wegmove.")
    private @Nullable String method;

    @Mixin
    private CaseOptions caseOptions = new CaseOptions();

    @Mixin
    private ReportOption report = new ReportOption();

    @Override
    public int run(Terminal terminal) throws IOException {
        if (subject == Subject.INVERSION && files.size() > 1) {
            throw new InvalidInputException("", "study inversion takes one case, and " + files.size() + " were given");
        }
        List<CaseFile> cases =
                files.stream().map(file -> caseOptions.load(file, method, null)).toList();
        if (cases.stream().anyMatch(caseFile -> caseFile.calibration().isPresent())) {
            terminal.note("a study compares the models as they come, so the case's calibration is not used");
        }
        try (OutputFiles outputs = new OutputFiles(files)) {
            report.claim(outputs);
            Page page = subject == Subject.INVERSION ? InversionStudy.of(cases.get(0)) : HydrostaticStudy.of(cases);
            terminal.print(page.toTerminal());
            report.write(() -> subject == Subject.INVERSION
                    ? InversionStudy.withInputs(page, cases.get(0))
                    : HydrostaticStudy.withInputs(page, cases));
            outputs.commit();
        }
        return Main.DONE;
    }
}
