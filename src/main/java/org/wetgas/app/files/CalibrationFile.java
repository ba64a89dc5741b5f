package org.wetgas.app.files;

import static java.util.Objects.requireNonNull;
import static org.wetgas.metering.fit.FitSettings.VERSION;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tomlj.TomlArray;
import org.tomlj.TomlTable;
import org.wetgas.InvalidInputException;
import org.wetgas.app.vocabulary.NumberText;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.Value;
import org.wetgas.flow.Parameter;
import org.wetgas.flow.Range;
import org.wetgas.internal.Checks;
import org.wetgas.internal.Names;
import org.wetgas.meter.MeterType;
import org.wetgas.metering.Calibration;
import org.wetgas.metering.fit.FitSettings;
import org.wetgas.model.FlowModel;

/** A {@link Calibration} as a small versioned TOML file. docs/tasks/calibrate.md describes the format. */
public final class CalibrationFile {
    private static final int FORMAT = 3;
    private static final List<String> KEYS = List.of(
            "format",
            "method",
            VERSION,
            FitSettings.WARNING,
            FitSettings.FITTED_TO,
            "meter",
            "constants",
            "standard_errors",
            "fitted_with",
            "range",
            "fit");

    private CalibrationFile() {}

    public static String toToml(Calibration calibration) {
        StringBuilder toml =
                new StringBuilder("# A wetgas calibration. Use it with --calibration on predict or correct.\n");
        Map<String, String> settings = new LinkedHashMap<>(calibration.fittedWith());
        // One that does not know its version stays in the last format that named none.
        toml.append("format = " + (settings.containsKey(VERSION) ? FORMAT : 2) + "\nmethod = \"" + calibration.method()
                + "\"\n");
        FitSettings.REMARKS.stream()
                .filter(settings::containsKey)
                .forEach(
                        key -> toml.append(key + " = " + TomlText.quoted(requireNonNull(settings.remove(key))) + "\n"));
        toml.append("meter = \"" + calibration.meter() + "\"\n\n[constants]\n");
        calibration.constants().forEach((name, value) -> toml.append(name + " = " + value + "\n"));
        toml.append("\n# Of the constants that were fitted; the others were held.\n[standard_errors]\n");
        calibration.standardErrors().forEach((name, value) -> toml.append(name + " = " + value + "\n"));
        toml.append("\n# These hold where a case is silent. A case that differs gets a warning.\n[fitted_with]\n");
        settings.forEach((name, value) ->
                toml.append(name + " = " + (NumberText.isNumber(value) ? value : '"' + value + '"') + "\n"));
        toml.append(
                "\n# What the test points covered, in SI and degrees. A point outside it gets a warning.\n[range]\n");
        calibration
                .ranges()
                .forEach(range -> toml.append(range.parameter() + " = [" + range.min() + ", " + range.max() + "]\n"));
        toml.append("\n# Errors in gas rate, as fractions.\n[fit]\npoints = " + calibration.points() + "\nrms = "
                + calibration.rms());
        return toml.append("\ncross_validated_rms = " + calibration.crossValidatedRms() + "\n")
                .toString();
    }

    public static Calibration read(Path path) {
        return of(TomlFile.read(path), path.toString());
    }

    /** From the text of a file, whose name is for messages. */
    public static Calibration parse(String name, String text) {
        return of(new TomlFile(name, text), name);
    }

    private static Calibration of(TomlFile file, String path) {
        file.requireFormat(FORMAT);
        TomlTable toml = file.root();
        try {
            if (!toml.contains("format")
                    || !toml.isString("method")
                    || !toml.isString("meter")
                    || !toml.isTable("constants")) {
                throw new InvalidInputException(
                        "",
                        "this is not a calibration file: it needs format, method, meter and [constants], as wetgas calibrate writes them");
            }
            for (String key : toml.keySet()) {
                if (!KEYS.contains(key)) {
                    throw new InvalidInputException(
                            "",
                            "unknown key " + Names.quote(key) + ": "
                                    + Names.suggestion(key, KEYS, "a calibration has " + String.join(", ", KEYS)));
                }
            }
            Map<String, Double> fit = numbers(file, "fit");
            if (!fit.keySet().equals(Set.of("points", "rms", "cross_validated_rms"))) {
                throw new InvalidInputException("", "[fit] must hold points, rms and cross_validated_rms");
            }
            return new Calibration(
                    file.text(List.of("method")),
                    MeterType.valueOf(Value.parse(Quantity.METER, file.text(List.of("meter")))
                            .word()
                            .toUpperCase(Locale.ROOT)),
                    constants(file),
                    numbers(file, "standard_errors"),
                    ranges(file),
                    fit.getOrDefault("points", 0.0).intValue(),
                    Checks.notNegative("fit.rms", fit.getOrDefault("rms", 0.0), ""),
                    Checks.notNegative("fit.cross_validated_rms", fit.getOrDefault("cross_validated_rms", 0.0), ""),
                    settings(file));
        } catch (InvalidInputException e) {
            throw new InvalidInputException("", path + ": " + e.getMessage());
        }
    }

    /** In format 1, physics is one of its frozen versions, even if the file has only constants that it still has. */
    private static Map<String, Double> constants(TomlFile file) {
        Map<String, Double> constants = numbers(file, "constants");
        FlowModel physics = FlowModel.physics().inVersion("physics-3");
        if (Long.valueOf(1).equals(file.root().get("format"))
                && file.text(List.of("method")).equals("physics")
                && physics.versionWith(constants.keySet()).equals(physics)) {
            FlowModel.physics2().constants().forEach(constants::putIfAbsent);
        }
        return constants;
    }

    private static Map<String, String> settings(TomlFile file) {
        Map<String, String> settings = new LinkedHashMap<>();
        if (file.root().isString(VERSION)
                != Long.valueOf(FORMAT).equals(file.root().get("format"))) {
            throw new InvalidInputException(
                    "",
                    "format 3 must have a " + VERSION
                            + " in quotes, as wetgas calibrate writes it, and no earlier format has one");
        }
        FitSettings.REMARKS.stream()
                .filter(file.root()::contains)
                .forEach(key -> settings.put(key, file.text(List.of(key))));
        for (List<String> key : keysOf(file, "fitted_with")) {
            Quantity quantity = Quantity.named(String.join(".", key.subList(1, key.size())));
            Object given = file.root().get(key);
            String text = given instanceof String word ? word : String.valueOf(number(key, given));
            boolean ofMeter = quantity == Quantity.DISCHARGE_COEFFICIENT
                    || quantity == Quantity.VENTURI_FINISH
                    || Quantity.MEASURED_INLET.contains(quantity);
            boolean standsIn = ofMeter
                    ? text.equals("none") || text.equals("varies")
                    : text.equals("custom") && !quantity.words().isEmpty();
            if (!standsIn) {
                text = Value.parse(quantity, text).text();
            }
            settings.put(quantity.toString(), text);
        }
        return settings;
    }

    private static Map<String, Double> numbers(TomlFile file, String table) {
        Map<String, Double> numbers = new LinkedHashMap<>();
        for (List<String> key : keysOf(file, table)) {
            numbers.put(
                    String.join(".", key.subList(1, key.size())),
                    number(key, file.root().get(key)));
        }
        return numbers;
    }

    private static List<Range> ranges(TomlFile file) {
        List<Range> ranges = new ArrayList<>();
        for (List<String> key : keysOf(file, "range")) {
            Optional<Parameter> parameter = Arrays.stream(Parameter.values())
                    .filter(p -> p.toString().equals(key.get(1)))
                    .findFirst();
            if (parameter.isEmpty() || !(file.root().get(key) instanceof TomlArray ends) || ends.size() != 2) {
                throw new InvalidInputException(
                        "",
                        String.join(".", key) + " must be [lowest, highest] of one of "
                                + Arrays.toString(Parameter.values()));
            }
            ranges.add(parameter.get().within(number(key, ends.get(0)), number(key, ends.get(1))));
        }
        return ranges;
    }

    private static List<List<String>> keysOf(TomlFile file, String table) {
        return file.keys().stream()
                .filter(key -> key.size() > 1 && key.get(0).equals(table))
                .toList();
    }

    private static double number(List<String> key, @Nullable Object value) {
        if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
            return number.doubleValue();
        }
        throw new InvalidInputException(
                "", String.join(".", key) + " = " + Names.quote(String.valueOf(value)) + " must be a finite number");
    }
}
