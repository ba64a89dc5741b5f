package org.wetgas.app.table;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PushbackInputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.wetgas.app.files.BulkInputStream;
import org.wetgas.app.files.Fingerprint;
import org.wetgas.app.files.Text;
import org.wetgas.internal.Origin;
import org.wetgas.internal.Problem;

/**
 * The bytes of a table. While its plan is being made they can be read again from the start, even from a pipe, of
 * which as much as was looked at waits in a temporary file.
 */
final class Source implements Closeable {
    private static final int ZIP = 0x504B0304;

    /** By their first bytes. */
    private static final Map<String, String> NO_TABLES = Map.of(
            "d0cf11e0", "an old .xls or a password-protected workbook",
            "1f8b", "a gzip file",
            "25504446", "a PDF",
            "89504e47|ffd8ff|47494638|49492a00|4d4d002a|52494646", "a picture");

    private final String name;
    private final MessageDigest digest = Fingerprint.digest();
    private final PushbackInputStream first;
    private final boolean isPipe;
    private final boolean isWorkbook;
    private Path file;
    private @Nullable Path temporary;
    private @Nullable FileChannel kept;
    private long keptBytes;
    private boolean keeping;
    private boolean opened;
    private @Nullable Fingerprint fingerprint;

    /** A file, or standard input for {@code -}. Its content, not its name, says whether it is a workbook. */
    Source(Path path, InputStream standardInput, ReadOptions options) throws IOException {
        name = options.name();
        file = path;
        boolean standard = path.toString().equals("-");
        isPipe = standard || !Files.isRegularFile(path);
        first = new PushbackInputStream(new DigestInputStream(standard ? standardInput : Text.open(path), digest), 4);
        try {
            byte[] head = first.readNBytes(4);
            first.unread(head);
            int magic = ByteBuffer.wrap(Arrays.copyOf(head, 4)).getInt();
            for (Map.Entry<String, String> kind : NO_TABLES.entrySet()) {
                if (HexFormat.of().formatHex(head).matches("(" + kind.getKey() + ").*")) {
                    throw Problem.about("", "this is " + kind.getValue() + ". Save the table as plain CSV or XLSX")
                            .at(Origin.of(name))
                            .invalid();
                }
            }
            isWorkbook = magic == ZIP;
            keeping = isPipe && options.timed() && Files.isWritable(Path.of(System.getProperty("java.io.tmpdir")));
            if (isWorkbook) {
                // A workbook is read from its end, so all of it must be at hand.
                file = isPipe ? temporary() : file;
                try (OutputStream out = isPipe ? Files.newOutputStream(file) : OutputStream.nullOutputStream()) {
                    first.transferTo(out);
                }
            }
        } catch (IOException | RuntimeException e) {
            close();
            throw e;
        }
    }

    private Path temporary() throws IOException {
        temporary = Files.createTempFile("wetgas", ".table");
        temporary.toFile().deleteOnExit();
        return temporary;
    }

    /** Its rows from the start. The first to be opened is the one that is read to the end. */
    Cells cells(ReadOptions options, ToIntFunction<String[]> recognised) throws IOException {
        if (isWorkbook) {
            return new XlsxCells(file, options, recognised);
        }
        InputStream bytes = isPipe ? new Replay() : opened ? Text.open(file) : first;
        opened = true;
        return new CsvCells(bytes, isPipe ? 0 : Files.size(file), recognised);
    }

    /** Whether {@link #cells} may be called again. */
    boolean canRestart() {
        return !isPipe || isWorkbook || keeping;
    }

    /** From now on nothing is read twice. */
    void settle() {
        keeping = false;
    }

    /** Once all of it has been read. */
    Fingerprint fingerprint() {
        fingerprint = fingerprint == null ? Fingerprint.of(name, digest.digest()) : fingerprint;
        return fingerprint;
    }

    @Override
    public void close() throws IOException {
        try (first) {
            if (kept != null) {
                kept.close();
            }
            if (temporary != null) {
                Files.deleteIfExists(temporary);
            }
        }
    }

    /** What has been kept of the pipe, and then the rest of it. */
    private final class Replay extends BulkInputStream {
        private long at;

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            boolean again = at < keptBytes;
            int count = again
                    ? requireNonNull(kept).read(ByteBuffer.wrap(bytes, offset, length), at)
                    : first.read(bytes, offset, length);
            if (!again && keeping && count > 0) {
                kept = kept != null
                        ? kept
                        : FileChannel.open(temporary(), StandardOpenOption.READ, StandardOpenOption.WRITE);
                for (ByteBuffer rest = ByteBuffer.wrap(bytes, offset, count); rest.hasRemaining(); ) {
                    keptBytes += kept.write(rest, keptBytes);
                }
            }
            at += Math.max(0, count);
            return count;
        }
    }
}
