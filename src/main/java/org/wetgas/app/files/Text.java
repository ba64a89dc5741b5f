package org.wetgas.app.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import org.wetgas.internal.Origin;
import org.wetgas.internal.Problem;

/** Turns the bytes of a file into text, however it was saved. */
public final class Text {
    private static final Charset WINDOWS = Charset.forName("windows-1252");

    private Text() {}

    /** Reads UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, and takes other bytes as Windows-1252. */
    public static Reader reader(InputStream bytes) throws IOException {
        PushbackInputStream in = new PushbackInputStream(bytes, 4);
        byte[] head = in.readNBytes(4);
        int first = ByteBuffer.wrap(Arrays.copyOf(head, 4)).getInt();
        boolean whole = head.length == 4;
        int mark = 0;
        Charset charset = UTF_8;
        if (whole && (first == 0xFFFE0000 || first == 0x0000FEFF)) {
            charset = Charset.forName("UTF-32");
        } else if (first >>> 16 == 0xFFFE || first >>> 16 == 0xFEFF) {
            charset = StandardCharsets.UTF_16;
        } else if (first >>> 8 == 0xEFBBBF) {
            mark = 3;
        } else if (whole && (first & 0x00FF00FF) == 0) {
            charset = StandardCharsets.UTF_16LE;
        } else if (whole && (first & 0xFF00FF00) == 0) {
            charset = StandardCharsets.UTF_16BE;
        }
        in.unread(head, mark, head.length - mark);
        return charset.equals(UTF_8) ? new Utf8OrWindows(in) : new InputStreamReader(in, charset);
    }

    /** The whole of a small file. */
    public static String read(InputStream bytes) throws IOException {
        StringWriter text = new StringWriter();
        try (Reader in = reader(bytes)) {
            in.transferTo(text);
        }
        return text.toString();
    }

    /** Opens a file, or says plainly why it cannot be read. */
    public static InputStream open(Path file) {
        if (Files.isDirectory(file)) {
            throw Problem.about("", "this is a directory, not a file")
                    .at(Origin.of(file))
                    .invalid();
        }
        try {
            return Files.newInputStream(file);
        } catch (IOException e) {
            throw Problem.about("", reason(e)).at(Origin.of(file)).invalid();
        }
    }

    /** Why a file could not be read or written, in a few words. */
    public static String reason(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "no such file or directory";
        }
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        }
        return e instanceof FileSystemException failure && failure.getReason() != null
                ? failure.getReason()
                : String.valueOf(e.getMessage());
    }

    /** Decides byte by byte, since the first accented letter may come after a million rows. */
    private static final class Utf8OrWindows extends Reader {
        private final InputStream in;
        private final CharsetDecoder decoder = UTF_8.newDecoder();
        private final ByteBuffer bytes = ByteBuffer.allocate(1 << 16).flip();
        private final CharBuffer chars = CharBuffer.allocate(1 << 16).flip();
        private boolean ended;

        Utf8OrWindows(InputStream in) {
            this.in = in;
        }

        @Override
        public int read(char[] target, int offset, int length) throws IOException {
            while (!chars.hasRemaining()) {
                if (ended) {
                    return -1;
                }
                refill();
            }
            int count = Math.min(length, chars.remaining());
            chars.get(target, offset, count);
            return count;
        }

        private void refill() throws IOException {
            bytes.compact();
            int count = in.read(bytes.array(), bytes.position(), bytes.remaining());
            ended = count < 0;
            bytes.position(bytes.position() + Math.max(0, count)).flip();
            chars.clear();
            while (decoder.decode(bytes, chars, ended).isError()) {
                chars.put(new String(new byte[] {bytes.get()}, WINDOWS));
            }
            chars.flip();
        }

        @Override
        public void close() throws IOException {
            in.close();
        }
    }
}
