package org.wetgas.app.validation;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.wetgas.InvalidInputException;
import org.wetgas.app.files.Text;
import org.wetgas.app.vocabulary.NumberText;
import org.wetgas.fluid.Gas;
import org.wetgas.fluid.SingleLiquid;
import org.wetgas.internal.Names;
import org.wetgas.internal.Resources;
import org.wetgas.meter.Pipe;

/** One row of a CSV file of reference figures, by heading. */
record ReferenceRow(Map<String, String> cells) {
    /** The rows of a file of the validation folder, from the copy inside the jar. */
    static List<ReferenceRow> packaged(String name) {
        return parse(Resources.text("/org/wetgas/validation/" + name));
    }

    /** What is made of the rows of a file that an option names. Any fault in it is told with both. */
    static <T> T read(String option, Path file, Function<List<ReferenceRow>, T> use) {
        try {
            return use.apply(parse(Text.read(Text.open(file))));
        } catch (IOException | InvalidInputException | CsvParseException e) {
            throw new InvalidInputException("", option + " " + file + ": " + e.getMessage());
        }
    }

    private static List<ReferenceRow> parse(String text) {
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

    /** A liquid whose density and viscosity are under this prefix. */
    SingleLiquid liquid(SingleLiquid.Kind kind, String prefix, String tension) {
        return SingleLiquid.of(kind, number(prefix + "_density"))
                .withViscosity(number(prefix + "_viscosity"))
                .withSurfaceTension(number(tension));
    }

    Gas gas() {
        return Gas.of(number("pressure"), number("gas_density")).withViscosity(number("gas_viscosity"));
    }

    Pipe pipe() {
        return Pipe.of(number("pipe_diameter")).withInclination(number("inclination"));
    }
}
