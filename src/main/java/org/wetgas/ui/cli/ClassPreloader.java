package org.wetgas.ui.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Runs the common commands once, so that the launcher can archive the classes that they load. */
final class ClassPreloader {
    private ClassPreloader() {}

    /** Takes the folder of the example cases, and fails if a command does. */
    public static void main(String[] args) throws IOException {
        String cases = args[0] + "/";
        Path folder = Files.createTempDirectory("wetgas");
        Path rates = folder.resolve("rates.csv");
        Path totals = folder.resolve("totals.csv");
        try {
            run("predict", cases + "ceesi-75bar.toml");
            run("correct", cases + "iso-example.toml");
            run("correct", cases + "condensate-well.toml");
            run(
                    "correct",
                    cases + "well.toml",
                    "--table",
                    cases + "well-log-synthetic.csv",
                    "-o",
                    rates.toString(),
                    "--totals",
                    totals.toString());
        } finally {
            Files.deleteIfExists(rates);
            Files.deleteIfExists(totals);
            Files.delete(folder);
        }
    }

    private static void run(String... args) {
        Terminal quiet =
                new Terminal(InputStream.nullInputStream(), OutputStream.nullOutputStream(), System.err, false);
        int status = Main.run(args, quiet);
        // The example log has some bad rows on purpose.
        if (status != Main.DONE && status != Main.NO_SOLUTION) {
            throw new IllegalStateException(String.join(" ", args) + " ended with status " + status);
        }
    }
}
