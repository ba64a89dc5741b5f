package org.wetgas.app.files;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.wetgas.internal.Resources;

/** One of the example cases in the jar. */
public record Example(String name, String title) {
    public static final List<Example> ALL = List.of(
            new Example("ceesi-75bar", "CEESI test: gas, oil and water"),
            new Example("data-sheet", "Gas analysis, API gravity and CGR"),
            new Example("condensate-well", "Condensate well, from a composition"),
            new Example("well", "Well with a historian's log"),
            new Example("field", "Three wells, with their tests"),
            new Example("watering-out", "Three wells, of which one waters out"),
            new Example("iso-example", "ISO/TR 11583's example, with uncertainty"),
            new Example("cone", "Cone meter"),
            new Example("orifice", "Orifice plate"),
            new Example("orifice-vortex", "Orifice and vortex in series"),
            new Example("pan-upward", "Upward flow at low pressure"),
            new Example("cranfield-upward", "Upward flow of air and water"),
            new Example("extended-throat", "Venturi with a long throat and a third tap"),
            new Example("nozzle", "Smooth nozzle, with a measured inlet"),
            new Example("wlr-inversion", "Oil/water inversion"));

    private static final Pattern TABLE = Pattern.compile("[a-z-]+-synthetic\\.csv");

    public static Optional<Example> named(String name) {
        return ALL.stream()
                .filter(example -> example.name.equals(name) || example.file().equals(name))
                .findFirst();
    }

    public String file() {
        return name + ".toml";
    }

    /** With its commands as they are typed in the folder that holds it. */
    public String toml() {
        return read(file()).replace("./wetgas ", "wetgas ").replace(" cases/", " ");
    }

    /** The first of those commands. */
    public String command() {
        return toml().lines()
                .filter(line -> line.startsWith("#   wetgas "))
                .findFirst()
                .orElseThrow()
                .substring(1)
                .strip();
    }

    /** The tables that it joins, or that its commands read. */
    public List<String> tables() {
        return TABLE.matcher(toml())
                .results()
                .map(MatchResult::group)
                .distinct()
                .toList();
    }

    /** An example's case or table, as it is stored. */
    public static String read(String file) {
        return Resources.text("/org/wetgas/cases/" + file);
    }
}
