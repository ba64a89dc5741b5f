package org.wetgas.ui.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wetgas.app.files.Json;
import org.wetgas.ui.server.Workbench;

/**
 * Clean files with one thing spoiled must give the same numbers, or rows that are not ok, or a refusal. The clean files'
 * own numbers are the expected ones. {@code -Dspoilings=20000} runs more, and {@code -Dspoiling=N} starts from that seed.
 */
@Tag("slow")
class SpoilingTest {
    private static final int FIRST = Integer.getInteger("spoiling", 0);
    private static final int COUNT = Integer.getInteger("spoilings", 240);
    private static final Pattern REMEDY = Pattern.compile("(--[a-z-]+) (?:'([^']*)'|([\\w/]+))");
    private static final String SETTLE = ". Settle it with ";
    private static final List<Spoiling> KINDS = List.of(Spoiling.values());

    @TempDir
    Path dir;

    private final Map<String, Integer> counts = new TreeMap<>();

    /** What a run with totals gave. The totals are each period's gas. */
    private record Outcome(Run run, List<String> statuses, List<String> rates, List<String> totals) {
        boolean isRefused() {
            return run.status() == 2;
        }

        boolean isOk() {
            return !isRefused() && statuses.stream().allMatch("ok"::equals);
        }

        boolean hasNumbersOf(Outcome other) {
            return rates.equals(other.rates) && totals.equals(other.totals);
        }
    }

    @Test
    void noSpoilingGivesAWrongNumberMarkedOk() throws Exception {
        List<String> failures = new ArrayList<>();
        try (Workbench server = new Workbench(0, null, failures::add)) {
            HttpClient client = HttpClient.newHttpClient();
            for (int seed = FIRST; seed < FIRST + COUNT && failures.size() < 12; seed++) {
                Random random = new Random(new SplittableRandom(seed).nextLong());
                CleanFiles files = new CleanFiles(random);
                Spoiling spoiling = KINDS.get(seed % KINDS.size());
                try {
                    files.write(dir);
                    Outcome clean = run();
                    assertThat(clean.isOk())
                            .as("a false alarm: " + clean.run.err())
                            .isTrue();
                    String unseen = spoiling.apply(files, random);
                    files.write(dir);
                    Outcome spoiled = run();
                    count(spoiling + ": " + verdict(clean, spoiled, unseen));
                    applyEveryRemedy(clean, spoiled);
                    if (seed / KINDS.size() % 2 == 0) {
                        agreesElsewhere(spoiled, inWorkbench(files, server, client));
                    }
                } catch (AssertionError e) {
                    failures.add("\nseed " + seed + ", " + spoiling + "\n" + files + e.getMessage());
                }
            }
        }
        counts.forEach((what, count) -> System.out.println(count + "\t" + what));
        assertThat(failures.size()).as(String.join("\n", failures)).isZero();
    }

    private void count(String what) {
        counts.merge(what, 1, Integer::sum);
    }

    private Run correct(Object... options) {
        return Run.of(Stream.concat(
                        Stream.of("correct", dir.resolve("case.toml"), "--table", dir.resolve("log.csv")),
                        Stream.of(options))
                .toArray());
    }

    private Outcome run(Object... remedy) throws IOException {
        Path totals = dir.resolve("totals.csv");
        Run run = correct(
                Stream.concat(Stream.of("--totals", totals), Stream.of(remedy)).toArray());
        assertThat(run.status()).as(run.err()).isIn(0, 2, 3);
        return run.status() == 2
                ? new Outcome(run, List.of(), List.of(), List.of())
                : new Outcome(
                        run,
                        run.column("status"),
                        run.column(MisreadTest.RATE),
                        Run.rows(Files.readString(totals)).stream()
                                .map(row -> row.get("period_start") + " " + row.get("gas_mass [kg]"))
                                .toList());
    }

    /** A row that is ok must have its own rate, whatever the others have. */
    private static String verdict(Outcome clean, Outcome spoiled, String unseen) {
        if (spoiled.isRefused() || (spoiled.isOk() && spoiled.hasNumbersOf(clean))) {
            return spoiled.isRefused() ? "refused" : "the same numbers";
        }
        boolean wrong = spoiled.isOk()
                || IntStream.range(0, Math.min(clean.rates.size(), spoiled.rates.size()))
                        .anyMatch(i -> spoiled.statuses.get(i).equals("ok")
                                && !spoiled.rates.get(i).equals(clean.rates.get(i)));
        assertThat(wrong && unseen.isEmpty())
                .as("a wrong number is marked ok: " + spoiled.run.err())
                .isFalse();
        return wrong ? "WRONG, and no file could show it: " + unseen : "not ok";
    }

    /** Each must be accepted, and end its own message. To leave a column out may leave the run without an input, and water beside oil needs both their densities. */
    private void applyEveryRemedy(Outcome clean, Outcome spoiled) throws IOException {
        for (String line :
                spoiled.run.err().lines().filter(each -> each.contains(SETTLE)).toList()) {
            String why = line.substring("wetgas: ".length(), line.indexOf(SETTLE));
            boolean mended = false;
            for (Matcher remedy = REMEDY.matcher(line.substring(line.indexOf(SETTLE))); remedy.find(); ) {
                String value = remedy.group(2) == null ? remedy.group(3) : remedy.group(2);
                // Only the user knows the heading, where none was found.
                Outcome after = run(
                        remedy.group(1),
                        value.replace(
                                "HEADING",
                                Files.readAllLines(dir.resolve("log.csv"))
                                        .get(0)
                                        .split("[,;]", -1)[0]));
                assertThat(after.run.err()).as("after " + remedy.group()).doesNotContain(why);
                if (after.isRefused() && !spoiled.isRefused()) {
                    assertThat(after.run.err())
                            .as("after " + remedy.group())
                            .containsPattern(
                                    value.endsWith("=")
                                            ? "is missing|no column is|no heading names"
                                            : "(oil|water)_density is missing");
                    count("remedies after which another input is asked for");
                }
                mended |= after.isOk() && after.hasNumbersOf(clean);
                count("remedies that were applied");
            }
            count(
                    mended
                            ? "messages with a remedy that gives the clean numbers"
                            : "messages with none that does so alone");
        }
    }

    /** The statuses are those of a run with no totals, of the page and of the workbench, and inspect foretells them. */
    private void agreesElsewhere(Outcome spoiled, List<String> ofWorkbench) throws IOException {
        Run plain = correct();
        Run paged = correct("--report", dir.resolve("page.html"));
        List<String> statuses = plain.status() == 2 ? List.of() : plain.column("status");
        assertThat(paged.out()).isEqualTo(plain.out());
        assertThat(ofWorkbench).as("in the workbench").isEqualTo(statuses);
        Run plan = Run.of("inspect", dir.resolve("log.csv"), dir.resolve("case.toml"));
        if (spoiled.run.err().contains("there can be no totals")) {
            assertThat(plan.out()).contains("totals are refused");
        } else {
            assertThat(plain.out()).isEqualTo(spoiled.run.out());
        }
        if (plan.status() == 2 || plan.out().contains("the run is refused")) {
            assertThat(plain.status()).as(plan.out() + plan.err()).isEqualTo(2);
        } else if (plain.status() != 2) {
            assertThat(Files.readString(dir.resolve("page.html")))
                    .contains(plain.err()
                            .lines()
                            .reduce("", (first, last) -> last)
                            .substring("wetgas: ".length()));
            // The method's own warnings are not the plan's, and nor are those that only a row can show.
            List<String> asked = plain.column("message").stream()
                    .filter(message -> message.contains(SETTLE))
                    .toList();
            if (plan.out().contains("every row warns")) {
                assertThat(statuses).as(plan.out()).doesNotContain("ok");
            } else {
                assertThat(asked.size()).as(plan.out() + asked).isLessThan(statuses.size());
            }
        }
        count("compared with inspect, the page and the workbench");
    }

    /** None if it is refused. */
    private static List<String> inWorkbench(CleanFiles files, Workbench server, HttpClient client) throws Exception {
        Map<String, Integer> joins = new LinkedHashMap<>();
        files.tables.keySet().stream()
                .skip(1)
                .forEach(file -> joins.put(file, files.text(file).getBytes(UTF_8).length));
        String body = Json.compact(Map.of("toml", files.toml(), "file", "log.csv", "joins", joins)) + "\n"
                + joins.keySet().stream().map(files::text).collect(Collectors.joining()) + files.text("log.csv");
        HttpRequest request = HttpRequest.newBuilder(server.address().resolve("api/log"))
                .POST(HttpRequest.BodyPublishers.ofString(body))
                .build();
        HttpResponse<String> answer = client.send(request, HttpResponse.BodyHandlers.ofString());
        // A turn is given back just after its answer is sent.
        while (answer.statusCode() == 503) {
            answer = client.send(request, HttpResponse.BodyHandlers.ofString());
        }
        String csv = answer.body()
                .lines()
                .filter(line -> line.length() < 100_000 && line.contains("\"csv\":"))
                .map(line -> Json.object(line.getBytes(UTF_8)).get("csv").toString())
                .collect(Collectors.joining());
        return answer.body().contains("\"summary\"") ? Run.column(csv, "status") : List.of();
    }
}
