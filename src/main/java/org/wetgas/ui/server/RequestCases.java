package org.wetgas.ui.server;

import static org.wetgas.internal.Numbers.brief;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.app.files.Text;
import org.wetgas.app.vocabulary.LogSettings;
import org.wetgas.app.vocabulary.UserTerms;
import org.wetgas.cases.Case;
import org.wetgas.cases.Table;
import org.wetgas.internal.Resources;

/** The cases that requests bring, held to the server's limits, and those that it offers. */
final class RequestCases {
    static final int MOST_DRAWS = 20_000;

    /** The file's name, and what the workbench calls it. */
    private static final List<List<String>> EXAMPLES = List.of(
            List.of("ceesi-75bar", "CEESI test: gas, oil and water"),
            List.of("condensate-well", "Condensate well, from a composition"),
            List.of("data-sheet", "Gas analysis, API gravity and CGR"),
            List.of("well", "Well with a historian's log"),
            List.of("pan-upward", "Upward flow at low pressure"),
            List.of("iso-example", "ISO/TR 11583's example"),
            List.of("orifice-vortex", "Orifice and vortex in series"));

    private final String name;
    private final String text;

    /** What the starting case calls its calibration, and where that is. No other may be named. */
    private final Optional<Path> named;

    private final Optional<Path> calibration;

    /** The same for the tables that it joins. */
    private final Map<Path, Path> joins = new HashMap<>();

    RequestCases(@Nullable Path start) throws IOException {
        name = start == null ? "" : String.valueOf(start.getFileName());
        calibration = start == null ? Optional.empty() : Case.read(start).calibrationFile();
        text = start == null ? "" : Text.read(Text.open(start)).replaceAll("\r\n?", "\n");
        named = Case.parse(text).calibrationFile();
        List<Path> written = Case.parse(text).joinFiles();
        for (int i = 0; start != null && i < written.size(); i++) {
            joins.put(written.get(i), start.resolveSibling(written.get(i)));
        }
    }

    /** The starting case, if there is one, and then the examples. */
    List<Map<String, String>> offered() {
        List<Map<String, String>> offered = new ArrayList<>();
        if (!name.isEmpty()) {
            offered.add(Map.of("name", name, "title", name, "toml", text));
        }
        for (List<String> example : EXAMPLES) {
            String toml = Resources.text("/org/wetgas/cases/" + example.get(0) + ".toml");
            // That case leaves its readings to the log.
            toml = example.get(0).equals("well")
                    ? toml.replace(
                            "\nwlr =",
                            "\npressure = \"64 barg\"\ndp = \"420 mbar\"\nliquid_volume_rate = \"150 m3/d\"\nwlr =")
                    : toml;
            offered.add(Map.of("name", example.get(0) + ".toml", "title", example.get(1), "toml", toml));
        }
        return offered;
    }

    /** A case as a JSON object. */
    Case of(Map<String, Object> values) {
        Case given = Case.of(values).with(UserTerms.KEY, UserTerms.KEYS.name());
        refuseCalibration(given.calibrationFile().isPresent());
        if (!given.joinFiles().isEmpty()) {
            throw new InvalidInputException(
                    LogSettings.JOIN, "join names a file, and the server reads none that a request names");
        }
        Object samples = values.get("uncertainty") instanceof Map<?, ?> table ? table.get("samples") : null;
        Stream.of(samples, values.get("uncertainty.samples"))
                .filter(Objects::nonNull)
                .forEach(count -> refuseDraws(Double.parseDouble(String.valueOf(count))));
        return given;
    }

    /** The case in a request's {@code toml}. */
    Case ofToml(Map<String, Object> request) {
        Case given = Case.parse(text(request, "toml")).with(UserTerms.KEY, UserTerms.FIELDS.name());
        refuseCalibration(
                given.calibrationFile().isPresent() && !given.calibrationFile().equals(named));
        return given.calibrationFile().isPresent() ? given.withCalibration(calibration.orElseThrow()) : given;
    }

    /** The tables that a case joins, each an upload of that name or one of the starting case's, and then the other uploads. */
    List<Table> joins(Case given, List<Table> uploads) {
        List<Table> left = new ArrayList<>(uploads);
        List<Table> all = new ArrayList<>();
        for (Path file : given.joinFiles()) {
            Table table = uploads.stream()
                    .filter(upload -> upload.toString().equals(String.valueOf(file.getFileName())))
                    .findFirst()
                    .or(() -> Optional.ofNullable(joins.get(file))
                            .map(own -> Table.of(own).withName(file.toString())))
                    .orElseThrow(
                            () -> new InvalidInputException(
                                    LogSettings.JOIN,
                                    "join names " + file
                                            + ", and the server reads no file that a request names: upload it as a table to join"));
            left.remove(table);
            all.add(table);
        }
        all.addAll(left);
        return all;
    }

    /** Empty if the request lacks it. */
    static String text(Map<String, Object> request, String key) {
        return String.valueOf(request.getOrDefault(key, ""));
    }

    private static void refuseCalibration(boolean foreign) {
        if (foreign) {
            throw new InvalidInputException(
                    "calibration",
                    "calibration names a file, and the server reads none that a request names. Start it with that case, as wetgas serve CASE");
        }
    }

    private static void refuseDraws(double count) {
        if (count > MOST_DRAWS) {
            throw new InvalidInputException(
                    "uncertainty.samples",
                    "uncertainty.samples = " + brief(count) + " is past the server's limit of " + MOST_DRAWS
                            + ": use the command line for more");
        }
    }
}
