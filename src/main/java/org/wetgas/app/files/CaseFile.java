package org.wetgas.app.files;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.wetgas.InvalidInputException;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.LogSettings;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.Role;
import org.wetgas.app.vocabulary.UncertaintyTable;
import org.wetgas.app.vocabulary.Units;
import org.wetgas.app.vocabulary.UserTerms;
import org.wetgas.app.vocabulary.Value;
import org.wetgas.internal.Names;
import org.wetgas.internal.Origin;
import org.wetgas.internal.Problem;

/**
 * A case: its inputs, its uncertainties, and the calibration that it names. Immutable.
 *
 * @param name the file's name for messages, or empty without a file
 */
public record CaseFile(
        String name,
        Inputs inputs,
        UncertaintyTable uncertainty,
        Optional<Path> calibration,
        LogSettings log,
        Provenance provenance) {
    public static final CaseFile NONE =
            new CaseFile("", Inputs.NONE, UncertaintyTable.NONE, Optional.empty(), LogSettings.NONE, Provenance.NONE);

    private static final int FORMAT = 1;
    private static final String UNCERTAINTY = "uncertainty.";
    private static final String UNIT = "unit.";
    private static final Origin SET = Origin.of("--set");

    public static CaseFile read(Path path) {
        return of(TomlFile.read(path), path.toString(), path);
    }

    /** A case from TOML text. A calibration that it names is relative to the working directory. */
    public static CaseFile parse(String text) {
        return of(new TomlFile("case", text), "", Path.of("case"));
    }

    private static CaseFile of(TomlFile file, String caseName, Path path) {
        file.requireFormat(FORMAT);
        CaseFile read = new CaseFile(
                caseName,
                Inputs.NONE,
                UncertaintyTable.NONE,
                Optional.empty(),
                LogSettings.NONE,
                new Provenance(Optional.of(file.fingerprint()), Map.of()));
        for (List<String> key : file.keys()) {
            String name = String.join(".", key);
            Origin origin = file.origin(key);
            try {
                if (name.equals("calibration") || name.equals("model.calibration")) {
                    read = read.withCalibration(path.resolveSibling(file.text(key)));
                } else if (name.equals(LogSettings.JOIN)) {
                    read = read.withJoins(
                            file.texts(key).stream().map(path::resolveSibling).toList());
                } else if (!name.equals("format")) {
                    if (isQuantity(name) && read.inputs.has(Quantity.named(name))) {
                        boolean component = Quantity.named(name).role() == Role.COMPONENT;
                        throw new InvalidInputException(
                                "",
                                Quantity.named(name) + " is given twice"
                                        + (component ? ": give their sum on one line" : ""));
                    }
                    read = read.with(name, file.text(key), Inputs.Layer.CASE, origin);
                }
            } catch (InvalidInputException e) {
                throw Problem.located(e, origin);
            } catch (InvalidPathException e) {
                throw Problem.about(name, String.valueOf(e.getMessage()))
                        .at(origin)
                        .invalid();
            }
        }
        return read;
    }

    /** With a {@code NAME=VALUE} from the command line, which replaces what the case gave. */
    public CaseFile set(String assignment) {
        int equals = assignment.indexOf('=');
        if (equals < 0) {
            throw new InvalidInputException(
                    "", "--set " + Names.quote(assignment) + ": write NAME=VALUE, as in --set wlr=0.5");
        }
        try {
            String value = Names.trim(assignment.substring(equals + 1)).replaceFirst("^([\"'])(.*)\\1$", "$2");
            return with(Names.trim(assignment.substring(0, equals)), value, Inputs.Layer.COMMAND, SET);
        } catch (InvalidInputException e) {
            throw Problem.located(e, SET);
        }
    }

    /** With a value that replaces what was given for this quantity, and any alternative to it. */
    public CaseFile change(String key, String text) {
        if (key.equals(UserTerms.KEY)) {
            return with(inputs.with(UserTerms.valueOf(text)));
        }
        CaseFile changed = this;
        if (isQuantity(key) && Quantity.named(key) != Quantity.VORTEX_VOLUME_RATE) {
            for (Quantity other : Quantity.named(key).alternatives()) {
                // The case's own alternative stays, to be named as displaced. A vortex reading is not always one.
                if (inputs.layerOf(other) == Inputs.Layer.COMMAND && other != Quantity.VORTEX_VOLUME_RATE) {
                    changed = changed.without(other);
                }
            }
        }
        return changed.with(key, text, Inputs.Layer.COMMAND, Origin.NONE);
    }

    /** With a value as if the file had given it. */
    public CaseFile give(String key, String text) {
        if (key.equals("calibration") || key.equals("model.calibration")) {
            return withCalibration(Path.of(text));
        }
        if (key.equals("format")) {
            TomlFile.requireFormat("case", text.equals("1") ? (Object) 1L : text, FORMAT);
            return this;
        }
        return with(key, text, Inputs.Layer.CASE, Origin.NONE);
    }

    public CaseFile without(Quantity quantity) {
        return with(inputs.without(quantity)).noting(quantity.toString(), Optional.empty());
    }

    private CaseFile with(Inputs changed) {
        return new CaseFile(name, changed, uncertainty, calibration, log, provenance);
    }

    public CaseFile withCalibration(Path file) {
        return new CaseFile(name, inputs, uncertainty, Optional.of(file), log, provenance);
    }

    public CaseFile withJoins(List<Path> files) {
        return new CaseFile(name, inputs, uncertainty, calibration, log.withJoins(files), provenance);
    }

    private CaseFile noting(String key, Optional<String> text) {
        return new CaseFile(name, inputs, uncertainty, calibration, log, provenance.with(key, text));
    }

    /** Runs a calculation on this case, and leads any error about its input with where that input came from. */
    public <T> T locating(Supplier<T> calculation) {
        try {
            return calculation.get();
        } catch (InvalidInputException e) {
            throw locate(e);
        }
    }

    /** An error, led by the file and line or the option that its quantity came from. */
    public InvalidInputException locate(InvalidInputException error) {
        Inputs.Entry entry = Quantity.find(error.quantity()).map(inputs::get).orElse(null);
        return Problem.located(error, entry == null ? Origin.of(name) : entry.origin());
    }

    private CaseFile with(String key, String text, Inputs.Layer layer, Origin origin) {
        if (key.equals(LogSettings.JOIN)) {
            return withJoins(
                    text.isEmpty()
                            ? List.of()
                            : Stream.concat(log.joins().stream(), Stream.of(Path.of(text)))
                                    .toList());
        }
        return laid(key, text, layer, origin)
                .noting(isQuantity(key) ? Quantity.named(key).toString() : key, Optional.of(text));
    }

    private CaseFile laid(String key, String text, Inputs.Layer layer, Origin origin) {
        if (key.startsWith(UNCERTAINTY)) {
            return new CaseFile(
                    name,
                    inputs,
                    uncertainty.with(key.substring(UNCERTAINTY.length()), text),
                    calibration,
                    log,
                    provenance);
        }
        if (LogSettings.owns(key)) {
            return new CaseFile(name, inputs, uncertainty, calibration, log.with(key, text), provenance);
        }
        if (!isQuantity(key)) {
            Units units = key.equals("units")
                    ? inputs.units().withSet(text)
                    : inputs.units().with(key.substring(UNIT.length()), text);
            return with(inputs.with(units));
        }
        Quantity quantity = Quantity.named(key);
        return with(inputs.with(quantity, new Inputs.Entry(Value.parse(quantity, text), layer, origin, null)));
    }

    private static boolean isQuantity(String key) {
        return !key.startsWith(UNCERTAINTY)
                && !key.startsWith(UNIT)
                && !key.equals("units")
                && !key.equals(LogSettings.JOIN)
                && !LogSettings.owns(key);
    }
}
