package org.wetgas.ui.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.wetgas.ui.cli.MapTest.GAS;
import static org.wetgas.ui.cli.MapTest.exact;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wetgas.ui.Browser;

/** The workbook of {@link MapTest}'s map, calculated by LibreOffice. */
class MapWorkbookIT {
    /** With other numbers typed into its cells, at two corners, between them and outside. */
    @Test
    void aSpreadsheetCalculatesTheModelsRate(@TempDir Path dir) throws IOException, InterruptedException {
        assumeTrue(Browser.onPath("soffice").isPresent(), "LibreOffice's soffice is not on the PATH");
        MapTest.dir = dir;
        MapTest.make();
        double[][] typed = {{200, 40, 50, 0.2}, {1200, 50, 80, 1.5}, {431, 43.5, 71, 0.9}, {1201, 45, 60, 1}};
        List<String> command = new ArrayList<>(List.of(
                "soffice",
                "-env:UserInstallation=" + dir.resolve("profile").toUri(),
                "--headless",
                "--convert-to",
                "csv"));
        for (int k = 0; k < typed.length; k++) {
            command.add("typed" + k + ".xlsx");
            try (FileSystem zip = FileSystems.newFileSystem(
                    Files.copy(dir.resolve("map.xlsx"), dir.resolve("typed" + k + ".xlsx")))) {
                Path sheet = zip.getPath("xl/worksheets/sheet1.xml");
                String xml = Files.readString(sheet);
                for (int i = 0; i < 4; i++) {
                    xml = xml.replaceFirst("(<c r=\"B" + (4 + i) + "\"[^>]*><v>)[^<]*", "$1" + typed[k][i]);
                }
                Files.writeString(sheet, xml);
            }
        }
        MapTest.execute(command.toArray(String[]::new));
        for (int k = 0; k < typed.length; k++) {
            Map<String, String> shown = new HashMap<>();
            Files.readAllLines(dir.resolve("typed" + k + ".csv"), ISO_8859_1).stream()
                    .map(line -> line.split(",", -1))
                    .forEach(cells -> shown.put(cells[0], cells[1]));
            if (k == 3) {
                assertThat(shown.get(GAS)).isEqualTo("#N/A");
                continue;
            }
            double[] at = {100 * typed[k][0], 1e5 * typed[k][1] + 101_325, typed[k][2] / 100, typed[k][3]};
            assertThat(Double.parseDouble(shown.get(GAS)))
                    .isCloseTo(exact(at).number(GAS), withinPercentage(0.05))
                    .isCloseTo(MapTest.gasFrom(MapTest.json(), at), withinPercentage(1e-8));
            assertThat(Double.parseDouble(shown.get("corrected_gas_standard_rate")))
                    .isCloseTo(86_400 * exact(at).number("corrected_gas_standard_rate"), withinPercentage(0.05));
        }
    }
}
