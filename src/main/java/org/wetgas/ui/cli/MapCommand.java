package org.wetgas.ui.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.app.files.OutputFiles;
import org.wetgas.app.vocabulary.NumberText;
import org.wetgas.cases.Case;
import org.wetgas.cases.CaseMap;
import org.wetgas.internal.Names;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code map}. */
@Command(
        description =
                "Fit checked polynomials to the corrected rates, and write them as C for a flow computer, as a workbook or as JSON.",
        sortOptions = false,
        footer = {
            "  wetgas new data-sheet",
            "  wetgas map data-sheet.toml --vary 'dp=100:800 mbar' --vary 'pressure=50:70 bara' -o meter.xlsx"
        })
final class MapCommand implements Action {
    @Parameters(arity = "0..1", paramLabel = "CASE", description = "The case file (TOML).")
    private @Nullable Path file;

    @Option(
            names = "--vary",
            required = true,
            paramLabel = "NAME=LOW:HIGH",
            description = "The range of one input, as in 'dp=50:1200 mbar'. Give one to five.")
    private List<String> ranges = new ArrayList<>();

    @Option(
            names = "--tolerance",
            paramLabel = "ERROR",
            description = "The largest error in the gas rate (default: '0.05 %%').")
    private String tolerance = "0.05 %";

    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write the map as .c, .xlsx or .json. May be repeated.")
    private List<Path> files = new ArrayList<>();

    @Mixin
    private MethodOption method = new MethodOption();

    @Mixin
    private CalibrationOption calibration = new CalibrationOption();

    @Mixin
    private CaseOptions caseOptions = new CaseOptions();

    @Option(
            names = "--units",
            paramLabel = "si|metric|field",
            description = "The units of the rates in the summary and the workbook. C and JSON stay SI.")
    private @Nullable String units;

    @Option(names = "--json", description = "Print JSON, in SI units.")
    private boolean json;

    @Mixin
    private ReportOption report = new ReportOption();

    @Override
    public int run(Terminal terminal) throws IOException {
        Case loaded = caseOptions.load(file, method.name, calibration.file);
        try (OutputFiles outputs = CaseOptions.outputs(file, loaded, List.of())) {
            List<String> kinds = files.stream()
                    .map(each -> OutputFiles.extension(each, ".c", ".xlsx", ".json"))
                    .toList();
            List<OutputStream> streams = files.stream().map(outputs::create).toList();
            report.claim(outputs);
            CaseMap map = (units == null ? loaded : loaded.with("units", units))
                    .map(fraction(), ranges.toArray(String[]::new));
            for (int i = 0; i < streams.size(); i++) {
                if (kinds.get(i).equals(".xlsx")) {
                    map.writeWorkbook(streams.get(i));
                } else {
                    streams.get(i).write((kinds.get(i).equals(".c") ? map.toC() : map.toJson()).getBytes(UTF_8));
                }
            }
            report.write(() -> map.report().toHtml());
            outputs.commit();
            terminal.print(json ? map.toJson() : map.report().toText());
            if (json) {
                map.notes().forEach(terminal::note);
            } else if (files.isEmpty()) {
                terminal.note("the map was not saved: add -o to write it as .c, .xlsx or .json");
            }
            return Main.DONE;
        }
    }

    /** A bare number is a fraction, as everywhere. One that looks like per cent is not guessed at. */
    private double fraction() {
        String text = Names.trim(tolerance);
        boolean percent = text.endsWith("%");
        String number = Names.trim(percent ? text.substring(0, text.length() - 1) : text);
        if (!NumberText.isNumber(number) || (!percent && NumberText.parse(number) >= 0.01)) {
            throw new InvalidInputException(
                    "tolerance",
                    "--tolerance " + Names.quote(tolerance)
                            + ": write it in per cent, as in '0.05 %', or as a fraction below 0.01");
        }
        return NumberText.parse(number) / (percent ? 100 : 1);
    }
}
