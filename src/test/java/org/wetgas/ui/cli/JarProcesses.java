package org.wetgas.ui.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** For tests that run the jar as a separate process, in a folder of their own. */
@Timeout(180)
@Tag("slow")
abstract class JarProcesses {
    static final Path JAR = Path.of("target/wetgas.jar").toAbsolutePath();
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    @TempDir
    Path dir;

    Process start(Object... command) throws IOException {
        return new ProcessBuilder(Arrays.stream(command).map(Object::toString).toList())
                .directory(dir.toFile())
                .start();
    }

    static Run finish(Process process) throws Exception {
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        return new Run(
                process.waitFor(), out, new String(process.getErrorStream().readAllBytes(), UTF_8));
    }
}
