package org.wetgas.ui.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wetgas.app.files.Json;
import org.wetgas.cases.Case;
import org.wetgas.ui.Browser;

/** The routes, over HTTP, on a server of the test's own. */
@Timeout(120)
class RoutesTest {
    private static final String ISO = """
  {"pipe_diameter": "100 mm", "beta": 0.6, "pressure": "60 bara", "gas_density": 50, "liquid_density": 800, "dp": 5e4, "liquid_gas_mass_ratio": 0.5, "model": {"method": "iso-11583"}%s}""";

    private static final HttpClient CLIENT = HttpClient.newHttpClient();
    private static Workbench server;

    @BeforeAll
    static void start() throws IOException {
        server = new Workbench(0, null, fault -> {
            throw new AssertionError(fault);
        });
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    private static HttpResponse<String> post(Workbench to, String route, String body) throws Exception {
        return CLIENT.send(
                HttpRequest.newBuilder(to.address().resolve("api/" + route))
                        .POST(HttpRequest.BodyPublishers.ofString(body))
                        .build(),
                HttpResponse.BodyHandlers.ofString());
    }

    private static String answer(String route, String body) throws Exception {
        HttpResponse<String> response = post(server, route, body);
        return response.statusCode() + " " + response.body();
    }

    private static Socket send(String text) throws IOException {
        Socket socket =
                new Socket(InetAddress.getLoopbackAddress(), server.address().getPort());
        socket.setSoTimeout(60_000);
        socket.getOutputStream()
                .write(text.replace("OWN", server.address().getAuthority()).getBytes(UTF_8));
        return socket;
    }

    private static String statusOf(String head) throws IOException {
        try (Socket socket = send(head.replace("\n", "\r\n") + "\r\n\r\n")) {
            return new String(socket.getInputStream().readNBytes(12), UTF_8).substring(9);
        }
    }

    @Test
    void aRouteAnswersWhatJsonPrints() throws Exception {
        Case iso = Case.of(Json.object(ISO.formatted("").getBytes(UTF_8)));
        assertThat(answer("correct", ISO.formatted("")))
                .isEqualTo("200 " + iso.correct().toJson())
                .contains("\"corrected_gas_mass_rate\" : 5.3192");
        assertThat(answer("compare", ISO.formatted("")))
                .isEqualTo("200 " + iso.compare().toJson());
        assertThat(answer("predict", ISO.formatted(", \"gas_mass_rate\": 5.31926")))
                .contains("\"predicted_dp\" : 50000.0");
        assertThat(answer("fluid", "{\"pressure\": 6e6, \"temperature\": 300, \"composition\": {\"C1\": 1}}"))
                .startsWith("200")
                .contains("speed_of_sound");
    }

    @Test
    void badInputIs400AndNoSolution422() throws Exception {
        assertThat(answer("correct", ISO.formatted(", \"wlr\": 7")))
                .startsWith("400")
                .contains("\"quantity\" : \"wlr\"", "did you mean");
        assertThat(answer("predict", ISO.formatted(", \"gas_mass_rate\": 500")))
                .startsWith("422")
                .contains("choked");
        for (String body : List.of("", "[1]", "{", "{\"beta\": null}", "{\"beta\": 1, \"beta\": 2}", "{} {}")) {
            assertThat(answer("correct", body)).as(body).startsWith("400").contains("message");
        }
        assertThat(answer("nothing", "{}")).startsWith("404");
        assertThat(statusOf("GET /api/predict HTTP/1.1\nHost: OWN")).isEqualTo("405");
    }

    @Test
    void onlyItsOwnHostAndOriginAreServedAndOnlyItsOwnFiles() throws Exception {
        assertThat(statusOf("GET / HTTP/1.1\nHost: OWN\nOrigin: http://OWN")).isEqualTo("200");
        assertThat(statusOf("GET / HTTP/1.1\nHost: other.example")).isEqualTo("403");
        assertThat(statusOf("GET / HTTP/1.1\nHost: OWN\nOrigin: http://other.example"))
                .isEqualTo("403");
        assertThat(statusOf("GET / HTTP/1.1\nHost: OWN\nOrigin: null")).isEqualTo("403");
        assertThat(statusOf("GET /../cases/well.toml HTTP/1.1\nHost: OWN")).isEqualTo("404");
        assertThat(post(server, "predict", "{}")
                        .headers()
                        .firstValue("Content-Security-Policy")
                        .orElseThrow())
                .startsWith("default-src 'none'")
                .doesNotContain("unsafe");
    }

    @Test
    void noCalibrationIsReadButThatOfTheStartingCase(@TempDir Path dir) throws Exception {
        Path file =
                Files.copy(Path.of("src/test/resources/release-1/physics-calibration.toml"), dir.resolve("own.toml"));
        assertThat(answer("correct", ISO.formatted(", \"calibration\": " + Json.compact(file.toString()))))
                .startsWith("400")
                .contains("reads none");
        String toml = "calibration = 'own.toml'\n" + Files.readString(Path.of("cases/ceesi-75bar.toml"));
        assertThat(answer("page", Json.compact(Map.of("toml", toml))))
                .startsWith("400")
                .contains("reads none");
        try (Workbench own = new Workbench(0, Files.writeString(dir.resolve("case.toml"), toml), fault -> {})) {
            assertThat(post(own, "page", Json.compact(Map.of("toml", toml))).body())
                    .contains("calibrated on");
            assertThat(post(own, "page", Json.compact(Map.of("toml", toml.replace("own.toml", "case.toml"))))
                            .statusCode())
                    .isEqualTo(400);
        }
        assertThat(answer("page", Json.compact(Map.of("toml", toml, "calibration", Files.readString(file)))))
                .contains("calibrated on");
        assertThat(answer("page", Json.compact(Map.of("toml", toml, "calibration", "beta = 0.6"))))
                .startsWith("400")
                .contains("own.toml: this is not a calibration");
    }

    @Test
    void whatIsPastALimitIsRefusedAtOnce() throws Exception {
        assertThat(statusOf("POST /api/predict HTTP/1.1\nHost: OWN\nContent-Length: 300000"))
                .isEqualTo("413");
        assertThat(statusOf("POST /api/log HTTP/1.1\nHost: OWN\nContent-Length: 300000000"))
                .isEqualTo("413");
        assertThat(answer("correct", ISO.formatted(", \"uncertainty\": {\"dp\": \"1 %\", \"samples\": 1e7}")))
                .startsWith("400")
                .contains("limit of 20000");
        assertThat(
                        answer(
                                "curves",
                                "{\"input\": \"wlr\", \"result\": \"over_reading\", \"methods\": \"physics,wegmove\", \"count\": 1001}"))
                .startsWith("400")
                .contains("2000 points");
    }

    @Test
    void aLongRunLeavesTheSlidersFreeAndEndsWithItsReader() throws Exception {
        List<String> before = uploads();
        String body = Json.compact(Map.of("toml", Files.readString(Path.of("cases/ceesi-75bar.toml")))) + "\ndp\n"
                + "22000\n".repeat(5_000_000);
        try (Socket socket = send("POST /api/log HTTP/1.1\r\nHost: OWN\r\nContent-Length: "
                + body.getBytes(UTF_8).length + "\r\n\r\n" + body)) {
            assertThat(new String(socket.getInputStream().readNBytes(2000), UTF_8))
                    .contains("corrected_gas_mass_rate");
            assertThat(uploads()).hasSize(before.size() + 1);
            assertThat(answer("correct", ISO.formatted(""))).startsWith("200");
        }
        Browser.await(() -> before.containsAll(uploads()), () -> "the upload is deleted");
    }

    /** Only the large ones, since other tests may be uploading at the same time. */
    private static List<String> uploads() {
        return List.of(Path.of(System.getProperty("java.io.tmpdir"))
                .toFile()
                .list((folder, name) ->
                        name.matches("wetgas.*upload") && new File(folder, name).length() > 10_000_000));
    }

    @Test
    void anErrorIsDataInTheTermsOfItsRoute() throws Exception {
        assertThat(answer("correct", ISO.formatted(", \"inclination\": \"2 rad\""))
                        .replaceAll("\\s+", " "))
                .contains("\"quantity\" : \"inclination\", \"value\" : 114.59", "\"min\" : -90.0, \"max\" : 90.0")
                .contains("\"remedy\" : \"it must be from -1.5708 to 1.5708 rad\"");
        assertThat(answer("correct", "{\"dp\": 5e4, \"gvf\": 0.98}"))
                .contains(
                        "\"quantity\" : \"beta\"",
                        "\"quantity\" : \"surface_tension\"",
                        "add a key",
                        "method = iso-11583")
                .doesNotContain("--");
        assertThat(answer("page", Json.compact(Map.of("toml", "dp = 5e4\ngvf = 0.98"))))
                .contains("fill in the field", "the method iso-11583")
                .doesNotContain("--");
        assertThat(answer("page", Json.compact(Map.of("toml", "dp = 5e4\n\nbeta = 2"))))
                .contains("\"line\" : 3", "\"summary\" : \"beta = 2: it must be");
        String options =
                Json.compact(Map.of("toml", Files.readString(Path.of("cases/ceesi-75bar.toml")), "period", "day"));
        for (String log : List.of(
                "a,b\n1,2", "dp,x\n20000,1", "time,dp [Pa]\n01/02/2025,2e4", "dp [Pa];x\n1.234;1", "dp,dp\n1,2")) {
            assertThat(answer("preview", options + "\n" + log) + answer("log", options + "\n" + log))
                    .as(log)
                    .containsPattern("under Holds|under How the file is read|the Decimals list")
                    .doesNotContain("--");
        }
    }

    /** There are two turns. One that ends, well or badly, must be given back, and a preview takes none and gives none. */
    @Test
    void logsTakeTurnsAndGiveThemBack() throws Exception {
        String options = Json.compact(Map.of("toml", Files.readString(Path.of("cases/ceesi-75bar.toml"))));
        try (Workbench own = new Workbench(0, null, fault -> {})) {
            for (int i = 0; i < 4; i++) {
                assertThat(turn(own, options + "\ndp [mbar]\n200\n", 200).body())
                        .contains("1 row: 1 ok");
                turn(own, "{\"toml\": \"beta = 2\"}\ndp\n1\n", 400);
                assertThat(post(own, "preview", options + "\ndp [mbar]\n200\n").statusCode())
                        .isEqualTo(200);
            }
            String head = "POST /api/log HTTP/1.1\r\nHost: " + own.address().getAuthority()
                    + "\r\nContent-Length: 99\r\n\r\n";
            List<Socket> waiting = new ArrayList<>();
            // Senders that never finish hold their turns. One may lose its race with a probe, so another is then sent.
            while (post(own, "log", "{}\n").statusCode() != 503) {
                assertThat(waiting).hasSizeLessThan(6);
                waiting.add(new Socket(
                        InetAddress.getLoopbackAddress(), own.address().getPort()));
                waiting.get(waiting.size() - 1).getOutputStream().write(head.getBytes(UTF_8));
                Thread.sleep(200);
            }
            for (Socket socket : waiting) {
                socket.close();
            }
            turn(own, options + "\ndp [mbar]\n200\n", 200);
        }
    }

    /** A turn is given back just after its answer is sent, so the next may have to wait a little. */
    private static HttpResponse<String> turn(Workbench to, String body, int status) throws Exception {
        HttpResponse<String> response = post(to, "log", body);
        for (int i = 0; i < 300 && response.statusCode() == 503; i++) {
            Thread.sleep(100);
            response = post(to, "log", body);
        }
        assertThat(response.statusCode()).isEqualTo(status);
        return response;
    }

    @Test
    void tablesToJoinAreUploadedAndNeverReadByName() throws Exception {
        String meters = "meter_id,beta\nA,0.5\nB,0.6\n";
        String log = "meter_id,dp [mbar]\nB,200\n";
        String toml = "join = [\"data/meters.csv\"]\n" + Files.readString(Path.of("cases/iso-example.toml"));
        Function<Map<String, Object>, String> options =
                joins -> Json.compact(Map.of("toml", toml, "joins", joins)) + "\n";

        assertThat(turn(server, options.apply(Map.of("meters.csv", meters.length())) + meters + log, 200)
                        .body())
                .contains("meters_line", "B,200,3,");
        assertThat(turn(server, options.apply(Map.of()) + log, 400).body()).contains("Join a table");
        assertThat(turn(server, options.apply(Map.of("meters.csv", 999)) + log, 400)
                        .body())
                .contains("the body ends inside meters.csv");
        assertThat(turn(server, options.apply(Map.of("meters.csv", -1)) + log, 400)
                        .body())
                .contains("whole number");
        assertThat(answer("correct", ISO.formatted(", \"join\": \"meters.csv\"")))
                .startsWith("400")
                .contains("reads none");
    }

    /** Two uploads stop half way, or never read their answers, which are far longer than a socket holds. */
    @ParameterizedTest
    @ValueSource(ints = {50, 100})
    @Tag("slow")
    void silentUploadsLoseTheirTurnsAndMeanwhileALargeOneHearsWhy(int percentSent) throws Exception {
        String options = Json.compact(Map.of("toml", Files.readString(Path.of("cases/iso-example.toml")))) + "\n";
        byte[] log = (options + "dp [mbar],note\n" + ("0," + "x".repeat(2000) + "\n").repeat(20_000)).getBytes(UTF_8);
        int sent = (int) ((long) log.length * percentSent / 100);
        List<Socket> open = new ArrayList<>();
        try (Workbench own = new Workbench(0, null, fault -> {}, Duration.ofSeconds(5))) {
            for (int length : new int[] {sent, sent, log.length}) {
                open.add(upload(own, log, length));
            }
            assertThat(new String(open.get(2).getInputStream().readNBytes(12), UTF_8))
                    .endsWith("503");
            turn(own, options + "dp [mbar]\n200\n", 200);
        } finally {
            for (Socket socket : open) {
                socket.close();
            }
        }
    }

    private static Socket upload(Workbench to, byte[] body, int sent) throws IOException {
        Socket socket =
                new Socket(InetAddress.getLoopbackAddress(), to.address().getPort());
        socket.setSoTimeout(60_000);
        String head = "POST /api/log HTTP/1.1\r\nHost: " + to.address().getAuthority() + "\r\nContent-Length: "
                + body.length + "\r\n\r\n";
        socket.getOutputStream().write(head.getBytes(UTF_8));
        socket.getOutputStream().write(body, 0, sent);
        return socket;
    }
}
