package org.wetgas.app.files;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;

/**
 * The files of one run. Each is written beside its place under a hidden name and moved there by {@link #commit}, so a
 * run that fails or is interrupted leaves no half-written file, and earlier ones intact.
 */
public final class OutputFiles implements AutoCloseable {
    private record Pending(Path target, Path temporary, OutputStream stream) {}

    private final List<Path> inputs;
    private final List<Pending> pending = new ArrayList<>();
    private @Nullable Thread cleaner;

    /** For a run that reads these files, none of which it may replace. */
    public OutputFiles(List<Path> inputs) {
        this.inputs = List.copyOf(inputs);
    }

    /** The lower-case extension of an output file, which must be one of {@code allowed}. */
    public static String extension(Path file, String... allowed) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        for (String extension : allowed) {
            if (name.endsWith(extension)) {
                return extension;
            }
        }
        throw new InvalidInputException("", file + ": the name must end in " + String.join(" or ", allowed));
    }

    /** A stream to the file-to-be. It need not be closed. */
    public synchronized OutputStream create(Path file) {
        try {
            Path target = resolve(file);
            refuseClash(file, target);
            Path temporary = target.resolveSibling(".wetgas-" + Long.toHexString(new Random().nextLong()) + ".part");
            if (cleaner == null) {
                cleaner = new Thread(this::discard);
                Runtime.getRuntime().addShutdownHook(cleaner);
            }
            OutputStream stream = new BufferedOutputStream(
                    new NamedOutput(Files.newOutputStream(temporary, StandardOpenOption.CREATE_NEW), file.toString()),
                    1 << 16);
            pending.add(new Pending(target, temporary, stream));
            if (Files.exists(target) && isPosix(target)) {
                Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(target));
            }
            return stream;
        } catch (IOException e) {
            throw new InvalidInputException("", file + ": cannot be written: " + Text.reason(e));
        }
    }

    /** Puts every file in its place. */
    public synchronized void commit() throws IOException {
        for (Pending file : pending) {
            file.stream.close();
        }
        for (Pending file : pending) {
            Files.move(file.temporary, file.target, StandardCopyOption.ATOMIC_MOVE);
        }
        pending.clear();
    }

    @Override
    public void close() {
        discard();
        if (cleaner != null) {
            try {
                Runtime.getRuntime().removeShutdownHook(cleaner);
            } catch (IllegalStateException alreadyStopping) {
                // The hook is running, and does the same.
            }
        }
    }

    /** Where a name leads, through a link that points at nothing yet too. */
    private static Path resolve(Path file) throws IOException {
        Path path = file.toAbsolutePath();
        for (int links = 0; links < 40 && !Files.exists(path) && Files.isSymbolicLink(path); links++) {
            path = path.resolveSibling(Files.readSymbolicLink(path));
        }
        return Files.exists(path) || Files.isSymbolicLink(path)
                ? path.toRealPath()
                : requireNonNull(path.getParent()).toRealPath().resolve(path.getFileName());
    }

    /** The permissions are read too, since they do not stop an administrator. */
    private static boolean isProtected(Path target) throws IOException {
        return !Files.isWritable(target)
                || (isPosix(target)
                        && Files.getPosixFilePermissions(target).stream()
                                .noneMatch(permission -> permission.name().endsWith("WRITE")));
    }

    private static boolean isPosix(Path target) {
        return target.getFileSystem().supportedFileAttributeViews().contains("posix");
    }

    private void refuseClash(Path file, Path target) throws IOException {
        if (Files.exists(target) && !Files.isRegularFile(target)) {
            throw new InvalidInputException("", file + ": cannot be written: it is not a plain file");
        }
        if (Files.exists(target) && isProtected(target)) {
            throw new InvalidInputException(
                    "", file + ": cannot be written: it is write-protected. Choose another name");
        }
        for (Path input : inputs) {
            if (Files.exists(target) && Files.exists(input) && Files.isSameFile(input, target)) {
                throw new InvalidInputException(
                        "", file + ": this is an input of the run, and would be replaced. Choose another name");
            }
        }
        if (pending.stream().anyMatch(other -> other.target.equals(target))) {
            throw new InvalidInputException("", file + ": two outputs have this name. Give each its own");
        }
    }

    private synchronized void discard() {
        for (Pending file : pending) {
            try {
                Files.deleteIfExists(file.temporary);
                file.stream.close();
            } catch (IOException e) {
                // The run has already failed, and that failure is the one to report.
            }
        }
        pending.clear();
    }
}
