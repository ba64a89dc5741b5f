package org.wetgas.ui.server;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.wetgas.InvalidInputException;
import org.wetgas.app.files.Json;
import org.wetgas.cases.Table;

/**
 * Takes in the tables of a request, and deletes them after it. The body is a line of JSON, then any tables to be joined,
 * whose sizes that line gives, and then the table itself.
 */
final class Uploads {
    static final long MOST_UPLOAD = 200_000_000;

    private static final String LIMIT =
            "the file is past the limit of 200 MB: use wetgas correct --table, which has none";
    private static final int MOST_JOINS = 10;

    /** What is done with a request's tables. */
    interface Use {
        void accept(Options options, Table table, List<Table> joins) throws IOException;
    }

    private final Set<Path> uploads = ConcurrentHashMap.newKeySet();

    void handle(Request request, Use use) throws IOException {
        InputStream body = new BufferedInputStream(request.body(MOST_UPLOAD + Request.MOST_BODY, LIMIT));
        Options options = new Options(Json.object(firstLine(body)));
        List<Path> files = new ArrayList<>();
        try {
            List<Table> joins = new ArrayList<>();
            long left = MOST_UPLOAD;
            for (Map.Entry<String, Long> joined : joinSizes(options).entrySet()) {
                left -= joined.getValue();
                Path file = receive(body, joined.getValue(), files);
                if (Files.size(file) < joined.getValue()) {
                    throw new InvalidInputException(
                            "joins",
                            "the body ends inside " + joined.getKey() + ", which should have " + joined.getValue()
                                    + " bytes");
                }
                joins.add(Table.of(file).withName(joined.getKey()));
            }
            String name = options.text("file").isEmpty() ? "the upload" : options.text("file");
            Table table = Table.of(receive(body, left, files)).withName(name);
            if (body.read() >= 0) {
                throw new Refusal(413, LIMIT);
            }
            use.accept(options, table, joins);
        } finally {
            for (Path file : files) {
                Files.deleteIfExists(file);
                uploads.remove(file);
            }
        }
    }

    private static Map<String, Long> joinSizes(Options options) {
        Map<String, Long> sizes = new LinkedHashMap<>();
        Map<?, ?> joins = options.part("joins").values();
        if (joins.size() > MOST_JOINS || (options.values().get("joins") instanceof String)) {
            throw new InvalidInputException(
                    "joins",
                    "joins must give the bytes of at most " + MOST_JOINS
                            + " uploads by their names, as in {\"tests.csv\": 812}");
        }
        joins.forEach((name, size) -> {
            if (!size.toString().matches("\\d{1,12}")) {
                throw new InvalidInputException(
                        "joins", "joins gives " + name + " " + size + " bytes: that must be a whole number");
            }
            sizes.put(name.toString(), Long.parseLong(size.toString()));
        });
        if (sizes.values().stream().mapToLong(size -> size).sum() > MOST_UPLOAD) {
            throw new Refusal(413, LIMIT);
        }
        return sizes;
    }

    /** For a server that is stopped in the middle of a run. */
    void discard() {
        uploads.forEach(file -> file.toFile().delete());
    }

    private static byte[] firstLine(InputStream body) throws IOException {
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        for (int next = body.read(); next >= 0 && next != '\n'; next = body.read()) {
            line.write(next);
            if (line.size() > Request.MOST_BODY) {
                throw new Refusal(413, "the case is past the limit of 256 kB");
            }
        }
        return line.toByteArray();
    }

    /** Puts up to so many bytes of the body into a new file, which is added to the list. */
    private Path receive(InputStream body, long most, List<Path> files) throws IOException {
        Path file = Files.createTempFile("wetgas", ".upload");
        uploads.add(file);
        files.add(file);
        try (OutputStream out = Files.newOutputStream(file)) {
            byte[] buffer = new byte[1 << 16];
            long left = most;
            for (int count = 0;
                    count >= 0 && left > 0;
                    count = body.read(buffer, 0, (int) Math.min(buffer.length, left))) {
                out.write(buffer, 0, count);
                left -= count;
            }
        }
        return file;
    }
}
