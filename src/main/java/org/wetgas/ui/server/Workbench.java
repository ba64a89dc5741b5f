package org.wetgas.ui.server;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.NoSolutionException;
import org.wetgas.app.files.Json;
import org.wetgas.app.page.Page;
import org.wetgas.internal.Resources;

/** The server: the workbench's files and the routes, on the loopback address only. */
public final class Workbench implements AutoCloseable {
    private static final String JSON = "application/json";
    private static final int THREADS = 16;
    private static final Duration SILENCE = Duration.ofSeconds(30);

    /** The only files that are served, by their path. */
    private static final Map<String, String> FILES = new HashMap<>(Map.of(
            "/",
            "/org/wetgas/workbench/index.html",
            "/echarts.js",
            Page.ECHARTS,
            "/example-log.csv",
            "/org/wetgas/cases/well-log-synthetic.csv"));

    static {
        Stream.of("page.css", "charts.js", "meter.js")
                .forEach(name -> FILES.put("/" + name, "/org/wetgas/report/" + name));
        Stream.of(
                        "workbench.css",
                        "main.js",
                        "dom.js",
                        "api.js",
                        "toml.js",
                        "units.js",
                        "form.js",
                        "blocks.js",
                        "explore.js",
                        "log.js")
                .forEach(name -> FILES.put("/" + name, "/org/wetgas/workbench/" + name));
    }

    private final HttpServer server;
    private final ExecutorService threads = Executors.newFixedThreadPool(THREADS);
    private final RequestCases cases;
    private final LogRoute logs;
    private final Watchdog watchdog;
    private final Consumer<String> faults;

    /** Logs take turns, so that there are always threads and a core for the sliders. */
    private final Semaphore longRuns = new Semaphore(2);

    /**
     * Starts it.
     *
     * @param port 0 for any that is free
     * @param start the case to open with, or null
     * @param faults told of any error that is the program's own
     */
    public Workbench(int port, @Nullable Path start, Consumer<String> faults) throws IOException {
        this(port, start, faults, SILENCE);
    }

    Workbench(int port, @Nullable Path start, Consumer<String> faults, Duration silence) throws IOException {
        this.cases = new RequestCases(start);
        this.logs = new LogRoute(cases);
        this.faults = faults;
        // Without this, a small answer waits 40 ms.
        System.setProperty("sun.net.httpserver.nodelay", "true");
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port), 0);
        watchdog = new Watchdog(silence);
        // A request's head is read on the thread that goes on to handle it.
        server.setExecutor(task -> threads.execute(() -> {
            watchdog.begin();
            try {
                task.run();
            } finally {
                watchdog.end();
            }
        }));
        server.createContext("/", this::handle);
        server.start();
    }

    public URI address() {
        return URI.create("http://127.0.0.1:" + server.getAddress().getPort() + "/");
    }

    private void handle(HttpExchange exchange) throws IOException {
        watchdog.end();
        try {
            Request request = new Request(exchange, watchdog);
            try {
                request.requireOwn(server.getAddress().getPort());
                route(request);
            } catch (RuntimeException e) {
                int status = e instanceof Refusal refusal
                        ? refusal.status
                        : e instanceof InvalidInputException || e instanceof InvalidPathException
                                ? 400
                                : e instanceof NoSolutionException ? 422 : 500;
                if (status == 500) {
                    faults.accept(request.path() + " failed: " + e);
                }
                if (!request.hasBegun()) {
                    request.answer(status, JSON, Json.pretty(Request.fault(e)));
                    request.discardBody(LogRoute.MOST_UPLOAD + Request.MOST_BODY);
                }
            }
        } finally {
            watchdog.during(exchange::close);
        }
    }

    private void route(Request request) throws IOException {
        String path = request.path();
        String file = FILES.get(path);
        if (file != null || path.equals("/api/vocabulary")) {
            request.require("GET");
            request.answer(
                    200,
                    file == null
                            ? JSON
                            : file.endsWith(".js")
                                    ? "text/javascript"
                                    : "text/" + file.substring(file.lastIndexOf('.') + 1),
                    file == null ? Json.compact(FormSchema.of(cases)) : Resources.text(file));
            return;
        }
        if (!path.matches("/api/(predict|correct|compare|fluid|view|curves|maps|study|preview|log)")) {
            throw new Refusal(
                    404,
                    "there is no such route: POST a case to /api/predict, /api/correct, /api/compare or /api/fluid");
        }
        request.require("POST");
        if (path.equals("/api/log") || path.equals("/api/preview")) {
            log(request, path.equals("/api/preview"));
            return;
        }
        Map<String, Object> body = request.json();
        request.answer(
                200,
                JSON,
                switch (path.substring("/api/".length())) {
                    case "predict" -> cases.of(body).predict().toJson();
                    case "correct" -> cases.of(body).correct().toJson();
                    case "compare" -> cases.of(body).compare().toJson();
                    case "fluid" -> cases.of(body).fluid().toJson();
                    case "view" -> new Views(cases, body).point();
                    case "curves" -> Json.compact(new Views(cases, body).curves());
                    case "maps" -> new Views(cases, body).maps();
                    default -> new Views(cases, body).study();
                });
    }

    private void log(Request request, boolean preview) throws IOException {
        if (!preview && !longRuns.tryAcquire()) {
            throw new Refusal(503, "two logs are being corrected already: wait for one to end");
        }
        try {
            logs.handle(request, preview);
        } finally {
            longRuns.release(preview ? 0 : 1);
        }
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
        watchdog.close();
        logs.discard();
    }
}
