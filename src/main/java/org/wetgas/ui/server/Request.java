package org.wetgas.ui.server;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.wetgas.app.files.Json;
import org.wetgas.app.vocabulary.Labels;
import org.wetgas.internal.Problem;

/** One HTTP exchange, with limits on what is read and one way to answer. */
final class Request {
    static final int MOST_BODY = 256 * 1024;

    private static final String POLICY =
            "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    private final HttpExchange exchange;
    private final Watchdog watchdog;
    private boolean begun;

    Request(HttpExchange exchange, Watchdog watchdog) {
        this.watchdog = watchdog;
        this.exchange = exchange;
    }

    String path() {
        return exchange.getRequestURI().getRawPath();
    }

    /**
     * Another site can make a browser send a request here, but not with this server's own name as its host and
     * origin.
     */
    void requireOwn(int port) {
        List<String> own = Stream.of("127.0.0.1", "localhost")
                .map(host -> port == 80 ? host : host + ":" + port)
                .toList();
        List<String> hosts = exchange.getRequestHeaders().getOrDefault("Host", List.of());
        if (hosts.size() != 1 || !own.contains(hosts.get(0).toLowerCase(Locale.ROOT))) {
            throw new Refusal(403, "the Host must be " + String.join(" or ", own));
        }
        if (!exchange.getRequestHeaders().getOrDefault("Origin", List.of()).stream()
                .allMatch(origin -> own.stream().anyMatch(host -> origin.equals("http://" + host)))) {
            throw new Refusal(403, "a page from another origin may not use the workbench");
        }
    }

    void require(String method) {
        if (!exchange.getRequestMethod().equals(method)) {
            exchange.getResponseHeaders().set("Allow", method);
            throw new Refusal(405, path() + " takes only " + method);
        }
    }

    /** Refuses a body that says it is longer than this, before any of it is read. */
    InputStream body(long most, String limit) {
        String length = exchange.getRequestHeaders().getFirst("Content-Length");
        if (length != null && Long.parseLong(length.strip()) > most) {
            throw new Refusal(413, limit);
        }
        return watchdog.watch(exchange.getRequestBody());
    }

    Map<String, Object> json() throws IOException {
        return Json.object(bytes());
    }

    byte[] bytes() throws IOException {
        String limit = "the body is past the limit of 256 kB";
        byte[] bytes = body(MOST_BODY, limit).readNBytes(MOST_BODY + 1);
        if (bytes.length > MOST_BODY) {
            throw new Refusal(413, limit);
        }
        return bytes;
    }

    void answer(int status, String type, String text) throws IOException {
        byte[] bytes = text.getBytes(UTF_8);
        boolean head = exchange.getRequestMethod().equals("HEAD");
        OutputStream out = begin(status, type, head ? -1 : bytes.length);
        if (!head) {
            out.write(bytes);
            // Newer JDKs would hold the answer back until all of a refused body had arrived.
            out.flush();
        }
    }

    /** Starts an answer of unknown length. */
    OutputStream stream(String type) throws IOException {
        return begin(200, type, 0);
    }

    /** Reads on to the end of a refused body, or to so many bytes, since a sender that is cut off never hears why. */
    void discardBody(long most) throws IOException {
        InputStream body = watchdog.watch(exchange.getRequestBody());
        byte[] buffer = new byte[1 << 16];
        long left = most;
        for (int count = 0; count >= 0 && left > 0; count = body.read(buffer)) {
            left -= count;
        }
    }

    boolean hasBegun() {
        return begun;
    }

    private OutputStream begin(int status, String type, int length) throws IOException {
        begun = true;
        // A browser logs every refusal as a fault of the page, and a half-typed number is none.
        boolean softly = (status == 400 || status == 422 || status == 503)
                && "status=200".equals(exchange.getRequestHeaders().getFirst("Prefer"));
        if (softly) {
            exchange.getResponseHeaders().set("Refused", String.valueOf(status));
        }
        exchange.getResponseHeaders().set("Content-Type", type + "; charset=utf-8");
        exchange.getResponseHeaders().set("Content-Security-Policy", POLICY);
        exchange.getResponseHeaders().set("X-Content-Type-Options", "nosniff");
        exchange.getResponseHeaders().set("Cache-Control", "no-store");
        watchdog.during(() -> exchange.sendResponseHeaders(softly ? 200 : status, length));
        return watchdog.watch(exchange.getResponseBody());
    }

    /** An error as the workbench shows it. It names a table, but not the case or an option, of which the page has no other. */
    static String summary(RuntimeException error) {
        Problem problem = Problem.of(error);
        return Labels.in(
                (problem.origin().source().matches("case|--.*") ? problem.withoutOrigin() : problem).toString());
    }

    /** An error as the routes give it. */
    static Map<String, Object> fault(RuntimeException error) {
        Problem problem = Problem.of(error);
        Map<String, Object> fault = problem.toData();
        fault.put("message", String.valueOf(error.getMessage()));
        if (problem.origin().line() > 0) {
            fault.put("line", problem.origin().line());
        }
        fault.put("summary", summary(error));
        fault.put("problems", problem.each().stream().map(Problem::toData).toList());
        return fault;
    }
}
