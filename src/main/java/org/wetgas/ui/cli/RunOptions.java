package org.wetgas.ui.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.app.files.OutputFiles;
import org.wetgas.cases.Case;
import org.wetgas.internal.Names;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What the commands that calculate share: a case, what changes it, the units, and where the results go. */
final class RunOptions {
    interface Work {
        /** Returns the exit status. */
        int run(Case loaded, OutputFiles outputs) throws IOException;
    }

    @Parameters(arity = "0..1", paramLabel = "CASE", description = "The case file (TOML).")
    @Nullable
    Path file;

    @Mixin
    private CaseOptions caseOptions = new CaseOptions();

    @Option(
            names = "--units",
            paramLabel = "si|metric|field",
            description = "The units of summaries, tables, totals and charts. JSON stays SI.")
    private @Nullable String set;

    @Option(
            names = "--unit",
            paramLabel = "NAME=UNIT",
            description = "The unit of one result or total, as in corrected_gas_standard_rate=MMscf/d.")
    private List<String> own = new ArrayList<>();

    @Mixin
    ResultOptions results = new ResultOptions();

    /** Loads the case, claims the output files, and does the work. The files appear only if it commits them. */
    int run(@Nullable String method, @Nullable Path calibration, List<Path> tables, Work work) throws IOException {
        Case loaded = inUnits(caseOptions.load(file, method, calibration));
        try (OutputFiles outputs = CaseOptions.outputs(file, loaded, tables)) {
            results.claim(outputs);
            return work.run(loaded, outputs);
        }
    }

    private Case inUnits(Case loaded) {
        Case changed = set == null ? loaded : loaded.with("units", set);
        for (String option : own) {
            int equals = option.indexOf('=');
            if (equals <= 0) {
                throw new InvalidInputException(
                        "", "--unit " + Names.quote(option) + ": write NAME=UNIT, as in --unit gas_mass=t");
            }
            changed = changed.with(
                    "unit." + Names.trim(option.substring(0, equals)), Names.trim(option.substring(equals + 1)));
        }
        return changed;
    }
}
