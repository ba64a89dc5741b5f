package org.wetgas.ui.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.app.files.OutputFiles;
import org.wetgas.cases.Case;
import org.wetgas.cases.Format;
import org.wetgas.cases.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code study}. */
@Command(
        description = "Run a study of oil/water inversion, or of gravity in an upright meter.",
        sortOptions = false,
        footer = {"  wetgas new wlr-inversion", "  wetgas study inversion wlr-inversion.toml --report inversion.html"})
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

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write the numbers behind the charts as .csv, .xlsx or .json.")
    private @Nullable Path output;

    @Option(names = "--json", description = "Print those numbers as JSON.")
    private boolean json;

    @Mixin
    private CaseOptions caseOptions = new CaseOptions();

    @Mixin
    private ReportOption report = new ReportOption();

    @Override
    public int run(Terminal terminal) throws IOException {
        if (subject == Subject.INVERSION && files.size() > 1) {
            throw new InvalidInputException("", "study inversion takes one case, and " + files.size() + " were given");
        }
        List<Case> cases =
                files.stream().map(file -> caseOptions.load(file, method, null)).toList();
        try (OutputFiles outputs = new OutputFiles(files)) {
            report.claim(outputs);
            Format format = output == null ? Format.JSON : Format.of(output);
            OutputStream stream = output == null ? null : outputs.create(output);
            Report study = subject == Subject.INVERSION
                    ? cases.get(0).inversionStudy()
                    : cases.get(0).hydrostaticStudy(cases.stream().skip(1).toArray(Case[]::new));
            if (json) {
                study.writeCurves(terminal.out(), Format.JSON);
            } else {
                terminal.print(study.toText());
            }
            if (stream != null) {
                study.writeCurves(stream, format);
            }
            report.write(study::toHtml);
            outputs.commit();
        }
        return Main.DONE;
    }
}
