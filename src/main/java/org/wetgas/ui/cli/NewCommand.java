package org.wetgas.ui.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.app.files.Example;
import org.wetgas.app.files.OutputFiles;
import org.wetgas.internal.Names;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code new}. */
@Command(
        description = "Write an example case to start from, with any table that it uses. No file is ever replaced.",
        sortOptions = false,
        footer = "  wetgas new data-sheet")
final class NewCommand implements Action {
    @Parameters(arity = "0..1", paramLabel = "EXAMPLE", description = "The example's name.")
    private @Nullable String name;

    @Option(names = "--list", description = "List the examples.")
    private boolean list;

    @Option(names = "--dir", paramLabel = "DIR", description = "The folder to write into (default: this one).")
    private Path folder = Path.of("");

    @Override
    public int run(Terminal terminal) throws IOException {
        List<String> names = Example.ALL.stream().map(Example::name).toList();
        String choices = "choose one of " + Names.list(names);
        if (list == (name != null)) {
            throw new InvalidInputException(
                    "",
                    list ? "--list takes no name: give one or the other" : "the example's name is missing: " + choices);
        }
        if (name == null) {
            for (Example example : Example.ALL) {
                terminal.print(String.format(Locale.ROOT, "%-18s%s\n", example.name(), example.title()));
            }
            return Main.DONE;
        }
        String wanted = name;
        Example example = Example.named(wanted)
                .orElseThrow(() -> new InvalidInputException(
                        "", Names.quote(wanted) + " is not an example: " + Names.suggestion(wanted, names, choices)));
        Map<Path, String> files = new LinkedHashMap<>(Map.of(folder.resolve(example.file()), example.toml()));
        example.tables().forEach(table -> files.put(folder.resolve(table), Example.read(table)));
        write(files);
        terminal.note("wrote " + Names.list(files.keySet()) + ". To run it"
                + (folder.toString().isEmpty() ? "" : " there") + ": " + example.command());
        return Main.DONE;
    }

    /** All or none. */
    private static void write(Map<Path, String> files) throws IOException {
        for (Path file : files.keySet()) {
            if (Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
                throw new InvalidInputException(
                        "",
                        file
                                + " is there already, so nothing was written: move it, or choose another folder with --dir");
            }
        }
        try (OutputFiles outputs = new OutputFiles(List.of())) {
            for (Map.Entry<Path, String> file : files.entrySet()) {
                outputs.create(file.getKey()).write(file.getValue().getBytes(UTF_8));
            }
            outputs.commit();
        }
    }
}
