package org.wetgas.ui.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.wetgas.app.files.OutputFiles;
import picocli.CommandLine.Option;

/** The option for a page with charts. */
final class ReportOption {
    @Option(names = "--report", paramLabel = "FILE.html", description = "Write a self-contained page with charts.")
    private @Nullable Path file;

    private @Nullable OutputStream stream;

    /** This option, with a file to write if the user named none. */
    ReportOption orElse(Path usual) {
        file = file == null ? usual : file;
        return this;
    }

    String name() {
        return String.valueOf(file);
    }

    boolean isWanted() {
        return file != null;
    }

    /** Claims the file before any work is done, so that a bad name is refused at once. */
    void claim(OutputFiles outputs) {
        if (file != null) {
            OutputFiles.extension(file, ".html", ".htm");
            stream = outputs.create(file);
        }
    }

    /** Builds and writes the page, if one was asked for. */
    void write(Supplier<String> html) throws IOException {
        if (stream != null) {
            stream.write(html.get().getBytes(UTF_8));
        }
    }
}
