package org.wetgas.ui.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.cases.Case;
import org.wetgas.internal.Names;
import picocli.CommandLine.Option;

/** The options that choose the units of the results. */
final class UnitOptions {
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

    Case apply(Case loaded) {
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
