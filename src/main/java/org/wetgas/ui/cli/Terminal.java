package org.wetgas.ui.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.wetgas.app.files.NamedOutput;

/**
 * The streams of one run: results go to {@code out}, and errors, notes and progress to {@code err}.
 *
 * @param interactive whether a person is watching {@code err}
 */
record Terminal(InputStream in, OutputStream out, PrintStream err, boolean interactive) {
    static Terminal system() {
        return new Terminal(
                System.in,
                new BufferedOutputStream(
                        new NamedOutput(new FileOutputStream(FileDescriptor.out), "standard output"), 1 << 16),
                new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8),
                errorIsTerminal());
    }

    void print(String text) throws IOException {
        out.write(text.getBytes(UTF_8));
    }

    void note(String text) {
        err.println("wetgas: " + text);
    }

    @SuppressWarnings("SystemConsoleNull") // Only where the system cannot say what standard error is.
    private static boolean errorIsTerminal() {
        try {
            String target = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
            return target.startsWith("/dev/pts/") || target.startsWith("/dev/tty");
        } catch (IOException | UnsupportedOperationException e) {
            return System.console() != null;
        }
    }
}
