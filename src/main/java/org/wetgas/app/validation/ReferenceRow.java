package org.wetgas.app.validation;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.Reader;
import java.io.StringReader;
import java.util.List;
import java.util.Map;
import org.wetgas.InvalidInputException;
import org.wetgas.app.vocabulary.NumberText;
import org.wetgas.internal.Names;
import org.wetgas.internal.Resources;

/** One row of a CSV file of reference figures, by heading. */
record ReferenceRow(Map<String, String> cells) {
    /** The rows of a file of the validation folder, from the copy inside the jar. */
    static List<ReferenceRow> packaged(String name) {
        return parse(new StringReader(Resources.text("/org/wetgas/validation/" + name)));
    }

    static List<ReferenceRow> parse(Reader text) {
        return CsvReader.builder().ofNamedCsvRecord(text).stream()
                .map(row -> new ReferenceRow(row.getFieldsAsMap()))
                .toList();
    }

    String text(String heading) {
        String cell = cells.get(heading);
        if (cell == null) {
            throw new InvalidInputException("", "there is no column " + heading);
        }
        return cell;
    }

    double number(String heading) {
        String cell = Names.trim(text(heading));
        if (!NumberText.isNumber(cell)) {
            throw new InvalidInputException("", heading + " = " + Names.quote(cell) + " is not a number");
        }
        return NumberText.parse(cell);
    }
}
