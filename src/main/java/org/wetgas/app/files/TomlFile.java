package org.wetgas.app.files;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;
import org.wetgas.InvalidInputException;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.internal.Names;
import org.wetgas.internal.Origin;
import org.wetgas.internal.Problem;

/** A small TOML file, with errors that name the file and the line. */
final class TomlFile {
    private static final int LIMIT = 1_000_000;

    private final String path;
    private final TomlParseResult toml;

    /** Of its file, or else of its text. */
    private Fingerprint fingerprint;

    static TomlFile read(Path path) {
        try (InputStream in = Text.open(path)) {
            byte[] bytes = in.readNBytes(LIMIT + 1);
            if (bytes.length > LIMIT) {
                throw new InvalidInputException(
                        "",
                        path + ": the file is larger than the limit of 1 MB. Is it a table? Give that with --table");
            }
            TomlFile file = new TomlFile(path.toString(), Text.read(new ByteArrayInputStream(bytes)));
            file.fingerprint = Fingerprint.of(path, Fingerprint.digest().digest(bytes));
            return file;
        } catch (IOException e) {
            throw new InvalidInputException("", path + ": " + Text.reason(e));
        }
    }

    TomlFile(String path, String text) {
        this.path = path;
        fingerprint = Fingerprint.of(path, Fingerprint.digest().digest(text.getBytes(StandardCharsets.UTF_8)));
        try {
            toml = Toml.parse(plain(text));
        } catch (StackOverflowError e) {
            throw new InvalidInputException("", path + ": not valid TOML: it is nested too deeply");
        }
        if (toml.hasErrors()) {
            TomlParseError error = toml.errors().get(0);
            int number = error.position().line();
            String line = text.lines().skip(number - 1L).findFirst().orElse("").strip();
            String hint = String.valueOf(error.getMessage()).contains("previously defined")
                    ? ". Keep only one of the two lines"
                    : line.matches("\\w+\\s*=\\s*[^\"'\\s\\[{][^\"']*")
                            ? ". A word, or a number with a unit, needs quotes, as in \"194 mm\"; a decimal needs a point"
                            : line.matches(".*[“”‘’].*")
                                    ? ". Use straight quotes"
                                    : line.matches("[\\w+-]+[\\s:][^=]*")
                                            ? ". Put an equals sign between a name and its value"
                                            : "";
            throw Problem.about("", "not valid TOML at " + Names.quote(line) + ": " + error.getMessage() + hint)
                    .at(new Origin(path, number))
                    .invalid();
        }
    }

    /** A lone carriage return, a no-break space and an end-of-file mark are all invisible to the user. */
    static String plain(String text) {
        return text.replace("\r\n", "\n")
                .replace('\r', '\n')
                .replace('\u00a0', ' ')
                .replace("\u001a", "");
    }

    /** The paths of all values, in the order of the file. */
    List<List<String>> keys() {
        List<List<String>> keys = new ArrayList<>(toml.keyPathSet());
        keys.sort(Comparator.comparingInt(this::line));
        return keys;
    }

    TomlTable root() {
        return toml;
    }

    /** A number or string as text. */
    String text(List<String> key) {
        Object value = toml.get(key);
        if (value instanceof String || value instanceof Number) {
            return value.toString();
        }
        if (value instanceof TomlArray array
                && Quantity.find(String.join(".", key)).equals(Optional.of(Quantity.C6_PLUS_SPLIT))) {
            return Names.list(array.toList());
        }
        if (value instanceof TomlArray array
                && Quantity.find(String.join(".", key)).equals(Optional.of(Quantity.CONTOUR))) {
            return written(array);
        }
        throw new InvalidInputException("", String.join(".", key) + " must be one number or one text in quotes");
    }

    /** A list, or a value in one, as TOML on one line. */
    static String written(Object value) {
        return value instanceof TomlArray list
                ? list.toList().stream().map(TomlFile::written).collect(Collectors.joining(", ", "[", "]"))
                : value instanceof String text ? TomlText.quoted(text) : value.toString();
    }

    /** One text, or a list of them. */
    List<String> texts(List<String> key) {
        List<Object> values = toml.get(key) instanceof TomlArray array ? array.toList() : List.of(text(key));
        if (!values.stream().allMatch(String.class::isInstance)) {
            throw new InvalidInputException(
                    "", String.join(".", key) + " must be a list of texts in quotes, such as [\"tests.csv\"]");
        }
        return values.stream().map(Object::toString).toList();
    }

    Fingerprint fingerprint() {
        return fingerprint;
    }

    /** The file and line of a key. */
    Origin origin(List<String> key) {
        return new Origin(path, line(key));
    }

    /** Refuses a file in a format newer than this version reads. */
    void requireFormat(long newest) {
        requireFormat(path, toml.get("format"), newest);
    }

    static void requireFormat(String path, @Nullable Object format, long newest) {
        if (format != null && !(format instanceof Long version && version >= 1 && version <= newest)) {
            throw new InvalidInputException(
                    "",
                    path + ": format = " + format + " is unknown: this version of wetgas reads format " + newest
                            + ". A newer wetgas may have written it");
        }
    }

    private int line(List<String> key) {
        TomlPosition position = toml.inputPositionOf(key);
        return position == null ? 0 : position.line();
    }
}
