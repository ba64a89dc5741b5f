package org.wetgas.ui.cli;

import java.io.IOException;
import java.net.BindException;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.internal.Checks;
import org.wetgas.ui.server.Workbench;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code serve}. */
@Command(
        description = "Open the workbench in a browser, and serve its JSON API, on this computer only.",
        sortOptions = false,
        footer = "  wetgas serve --port 9000")
final class ServeCommand implements Action {
    private static final int USUAL_PORT = 8583;

    @Parameters(arity = "0..1", paramLabel = "CASE", description = "The case file to start with (default: an example).")
    private @Nullable Path file;

    @Option(
            names = "--port",
            paramLabel = "N",
            description = "The port (default: " + USUAL_PORT + "). 0 takes any that is free.")
    private int port = USUAL_PORT;

    @Option(names = "--no-browser", description = "Only print the address.")
    private boolean quiet;

    @Override
    public int run(Terminal terminal) throws IOException {
        Checks.between("--port", port, "", 0, 65_535);
        try (Workbench workbench = new Workbench(port, file, terminal::note)) {
            Runtime.getRuntime().addShutdownHook(new Thread(workbench::close));
            terminal.print(workbench.address() + "\n");
            terminal.out().flush();
            terminal.note("the workbench is running; Ctrl+C stops it");
            if (!quiet) {
                openBrowser(workbench.address().toString(), terminal);
            }
            workbench.warmUp();
            new CountDownLatch(1).await();
        } catch (BindException e) {
            throw new InvalidInputException(
                    "", "port " + port + " is in use or not permitted: choose another with --port");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return Main.DONE;
    }

    private static void openBrowser(String address, Terminal terminal) {
        String system = System.getProperty("os.name", "");
        try {
            new ProcessBuilder(
                            system.startsWith("Windows") ? "explorer" : system.startsWith("Mac") ? "open" : "xdg-open",
                            address)
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException e) {
            terminal.note("no browser could be started: open that address in one");
        }
    }
}
