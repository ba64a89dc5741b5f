package org.wetgas.app.form;

import java.util.LinkedHashMap;
import java.util.Map;
import org.wetgas.InvalidInputException;
import org.wetgas.app.files.CaseFile;
import org.wetgas.app.files.CaseText;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.LogSettings;
import org.wetgas.internal.Problem;

/**
 * All that can be read of a case, with the fault of each value that cannot.
 *
 * @param faults by key
 */
public record ParsedCase(Inputs inputs, Map<String, String> faults) {
    public static ParsedCase of(CaseText text) {
        CaseFile file = CaseFile.NONE;
        Map<String, String> faults = new LinkedHashMap<>();
        for (CaseText.Entry entry : text.entries()) {
            try {
                if (!entry.key().equals(LogSettings.JOIN) && !entry.key().equals("calibration")) {
                    file = file.give(entry.key(), entry.text());
                }
            } catch (InvalidInputException e) {
                faults.put(entry.key(), Problem.of(e).withoutOrigin().toString());
            }
        }
        return new ParsedCase(file.inputs(), faults);
    }
}
