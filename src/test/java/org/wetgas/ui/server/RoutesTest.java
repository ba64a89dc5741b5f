package org.wetgas.ui.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.wetgas.app.files.Json;
import org.wetgas.cases.Case;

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
        assertThat(answer("view", Json.compact(Map.of("toml", toml))))
                .startsWith("400")
                .contains("reads none");
        try (Workbench own = new Workbench(0, Files.writeString(dir.resolve("case.toml"), toml), fault -> {})) {
            assertThat(post(own, "view", Json.compact(Map.of("toml", toml))).body())
                    .contains("calibrated on");
            assertThat(post(own, "view", Json.compact(Map.of("toml", toml.replace("own.toml", "case.toml"))))
                            .statusCode())
                    .isEqualTo(400);
        }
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

    private static List<String> uploads() {
        return List.of(Path.of(System.getProperty("java.io.tmpdir"))
                .toFile()
                .list((folder, name) -> name.matches("wetgas.*upload")));
    }
}
