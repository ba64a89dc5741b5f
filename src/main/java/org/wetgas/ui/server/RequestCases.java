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
import org.wetgas.app.files.CalibrationFile;
import org.wetgas.app.files.CaseText;
import org.wetgas.app.files.Example;
import org.wetgas.app.files.Text;
import org.wetgas.app.vocabulary.LogSettings;
import org.wetgas.app.vocabulary.UserTerms;
import org.wetgas.cases.Case;
import org.wetgas.cases.Table;
import org.wetgas.metering.Calibration;

/** The cases that requests bring, held to the server's limits, and those that it offers. */
final class RequestCases {
    static final int MOST_DRAWS = 20_000;

    private static final String CALIBRATION = "calibration";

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
    List<Map<String, Object>> offered() {
        List<Map<String, Object>> offered = new ArrayList<>();
        if (!name.isEmpty()) {
            offered.add(Map.of("name", name, "title", name, "toml", text, "own", true));
        }
        for (Example example : Example.ALL) {
            offered.add(Map.of(
                    "name",
                    example.file(),
                    "title",
                    example.title(),
                    "toml",
                    example.toml(),
                    "tables",
                    example.tables()));
        }
        return offered;
    }

    /** A case as a JSON object. */
    Case of(Map<String, Object> values) {
        Case given = Case.of(values).with(UserTerms.KEY, UserTerms.KEYS.name());
        if (given.calibrationFile().isPresent()) {
            throw foreign("Use the command line for that");
        }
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

    /** A case from the workbench. The calibration that it names comes as text in the request, or is the starting case's. */
    Case ofToml(String toml, Options request) {
        Case given = Case.parse(toml);
        String fitted = request.text(CALIBRATION);
        String opened = request.text("calibrationName");
        if (!fitted.isEmpty()
                && given.calibrationFile()
                        .filter(file -> opened.isEmpty() || opened.equals(file.toString()))
                        .isPresent()) {
            // Without its name, so that nothing looks for a file of that name.
            given = Case.parse(new CaseText(toml).without(CALIBRATION).toString())
                    .withCalibration(parsed(given.calibrationFile().orElseThrow(), fitted));
        } else if (given.calibrationFile().isPresent()) {
            if (!given.calibrationFile().equals(named)) {
                throw foreign("Open that file under Tools, Calibrate");
            }
            given = given.withCalibration(calibration.orElseThrow());
        }
        return given.with(UserTerms.KEY, UserTerms.FIELDS.name());
    }

    private static Calibration parsed(Path name, String text) {
        try {
            return CalibrationFile.parse(name.toString(), text);
        } catch (InvalidInputException e) {
            throw new InvalidInputException(CALIBRATION, String.valueOf(e.getMessage()));
        }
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
                                            + ", and the server reads no file that a request names: choose it with Join a table, or take it out there"));
            left.remove(table);
            all.add(table);
        }
        all.addAll(left);
        return all;
    }

    private static InvalidInputException foreign(String remedy) {
        return new InvalidInputException(
                CALIBRATION, "calibration names a file, and the server reads none that a request names. " + remedy);
    }

    static void refuseDraws(double count) {
        if (count > MOST_DRAWS) {
            throw new InvalidInputException(
                    "uncertainty.samples",
                    "uncertainty.samples = " + brief(count) + " is past the server's limit of " + MOST_DRAWS
                            + ": use the command line for more");
        }
    }
}
