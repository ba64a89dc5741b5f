package org.wetgas.ui.server;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.wetgas.InvalidInputException;
import org.wetgas.NoSolutionException;
import org.wetgas.app.files.Example;
import org.wetgas.app.files.Json;
import org.wetgas.app.files.Text;
import org.wetgas.cases.Table;

/** The server: the workbench's files and the routes, on the loopback address only. */
public final class Workbench implements AutoCloseable {
    private static final String JSON = "application/json";
    private static final String LONG = "map|sensitivity|log|check|size|calibrate";
    private static final String UPLOADS = "headings|preview|points|log|check|size|calibrate";
    private static final int THREADS = 16;
    private static final int WARM_UPS = 300;
    private static final Duration SILENCE = Duration.ofSeconds(30);

    private final HttpServer server;
    private final ExecutorService threads = Executors.newFixedThreadPool(THREADS);
    private final RequestCases cases;
    private final Uploads uploads = new Uploads();
    private final Runs runs = new Runs();
    private final Watchdog watchdog;
    private final Consumer<String> faults;

    /** Logs, tables and maps take turns, so that there are always threads and a core for the sliders. */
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

    /** Answers a slider's request some times over, so that Java has compiled that work before anyone drags one. */
    public void warmUp() {
        Options request = new Options(Map.of("toml", Example.ALL.get(0).toml()));
        for (int i = 0; i < WARM_UPS; i++) {
            Json.compact(new Views(cases, request).form());
        }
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
                    request.discardBody(Uploads.MOST_UPLOAD + Request.MOST_BODY);
                }
            }
        } finally {
            watchdog.during(exchange::close);
        }
    }

    private void route(Request request) throws IOException {
        String path = request.path();
        if (!path.startsWith("/api/") || path.equals("/api/vocabulary")) {
            Pages.serve(request, cases);
            return;
        }
        String name = path.substring("/api/".length());
        if (!name.matches("predict|correct|compare|fluid|case|page|curves|convert|text|stop|" + LONG + "|" + UPLOADS)) {
            throw Pages.noSuchRoute();
        }
        request.require("POST");
        boolean isLong = name.matches(LONG);
        if (isLong && !longRuns.tryAcquire()) {
            throw new Refusal(503, "two logs or maps are being worked on already: wait for one to end");
        }
        try {
            if (name.matches(UPLOADS)) {
                uploads.handle(request, (options, table, joins) -> answer(request, name, options, table, joins));
            } else if (name.equals("text")) {
                request.answer(200, "text/plain", Text.read(new ByteArrayInputStream(request.bytes())));
            } else {
                Map<String, Object> body = request.json();
                request.answer(200, JSON, runs.during(new Options(body), () -> answer(name, body)));
            }
        } finally {
            longRuns.release(isLong ? 1 : 0);
        }
    }

    private String answer(String name, Map<String, Object> body) throws IOException {
        Views views = new Views(cases, new Options(body));
        return switch (name) {
            case "predict" -> cases.of(body).predict().toJson();
            case "correct" -> cases.of(body).correct().toJson();
            case "compare" -> cases.of(body).compare().toJson();
            case "fluid" -> cases.of(body).fluid().toJson();
            case "page" -> views.page();
            default ->
                Json.compact(
                        switch (name) {
                            case "case" -> views.form();
                            case "curves" -> new Explore(views).curves();
                            case "convert" -> new InputRange(views).converted();
                            case "stop" -> Map.of("stopped", runs.stop(views.request.text("stop")));
                            case "sensitivity" -> Tools.sensitivity(views);
                            default -> Tools.map(views);
                        });
        };
    }

    private void answer(Request request, String name, Options options, Table table, List<Table> joins)
            throws IOException {
        Views views = new Views(cases, options);
        Supplier<LogRoute> log = () -> new LogRoute(cases, views.open(views.text), table, joins);
        if (name.equals("log")) {
            log.get().run(options.text("period"), request.stream("application/x-ndjson"));
            return;
        }
        request.answer(
                200,
                JSON,
                runs.during(
                        options,
                        () -> Json.compact(
                                switch (name) {
                                    case "preview" -> log.get().preview();
                                    case "headings" -> table.headings(views.open(views.text.without("join")));
                                    case "check" -> log.get().check();
                                    case "points" -> new Explore(views).points(table);
                                    case "size" -> Tools.size(views, table);
                                    default -> Tools.calibrate(views, table);
                                })));
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
        watchdog.close();
        uploads.discard();
    }
}
