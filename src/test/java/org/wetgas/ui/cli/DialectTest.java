package org.wetgas.ui.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * One true history, written in a random dialect, must give the true totals, or else a refusal or a warning whose own
 * advice leads to them. {@code -Ddialects=20000} runs more, and {@code -Ddialect=N} starts from that seed.
 */
@Tag("slow")
class DialectTest {
    private static final int FIRST = Integer.getInteger("dialect", 0);
    private static final int COUNT = Integer.getInteger("dialects", 500);
    private static final int MOST_ROUNDS = 6;
    private static final Pattern ADVICE =
            Pattern.compile("--(column) '([^']*)'|--(date-order|stamp|time-zone) ([\\w/]+)");

    @TempDir
    Path dir;

    /** What one run gave. */
    private record Outcome(Run run, Map<String, Double> totals, String warningTexts) {}

    @Test
    void everyDialectGivesTheTrueTotalsOrAdviceThatDoes() throws IOException {
        Files.writeString(dir.resolve("case.toml"), History.CASE);
        List<String> failures = new ArrayList<>();
        int[] byQuestions = new int[MOST_ROUNDS];
        for (int seed = FIRST; seed < FIRST + COUNT && failures.size() < 12; seed++) {
            Random random = new Random(new SplittableRandom(seed).nextLong());
            History history = new History(random);
            Dialect dialect = new Dialect(history, random, dir);
            List<String> options = new ArrayList<>(dialect.options);
            try {
                byQuestions[settle(history, dialect, options)]++;
                if (seed % 4 == 0) {
                    pastedPlanGivesTheSame(history, options);
                }
            } catch (AssertionError e) {
                failures.add(
                        "\nseed " + seed + ", " + history.zone + ", " + options + "\n" + dialect.head + e.getMessage());
            }
        }
        System.out.println("dialects by the questions that they took: " + Arrays.toString(byQuestions));
        assertThat(failures.size()).as(String.join("\n", failures)).isZero();
    }

    /** Runs it as its writer would, who answers each question truly. Returns how many rounds of them there were. */
    private int settle(History history, Dialect dialect, List<String> options) throws IOException {
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Outcome outcome = run(dir.resolve("case.toml"), options, history);
            if (outcome.warningTexts.isEmpty()) {
                assertThat(difference(outcome.totals, history.totals()))
                        .as("marked ok\n" + outcome.run.err())
                        .isEmpty();
                return round;
            }
            assertThat(dialect.plain)
                    .as("a question that the file answers: " + outcome.warningTexts)
                    .isFalse();
            int before = options.size();
            for (Matcher advice = ADVICE.matcher(outcome.warningTexts
                            + (outcome.warningTexts.contains("give the time_zone") ? " --time-zone UTC" : ""));
                    advice.find(); ) {
                boolean column = advice.group(1) != null;
                // The zone in a message is an example, and the user knows the site's.
                String value = column
                        ? advice.group(2)
                        : advice.group(3).equals("time-zone") ? history.zone.getId() : advice.group(4);
                String option = "--" + (column ? "column" : advice.group(3));
                if (dialect.truths.contains(column ? advice.group() : option + " " + value)
                        && !options.contains(value)) {
                    options.addAll(List.of(option, value));
                }
            }
            assertThat(options.size())
                    .as("no advice is true: " + outcome.warningTexts)
                    .isGreaterThan(before);
        }
        throw new AssertionError("the questions do not end");
    }

    private void pastedPlanGivesTheSame(History history, List<String> options) throws IOException {
        List<String> reading = new ArrayList<>(options);
        reading.subList(reading.indexOf("--period"), reading.indexOf("--period") + 2)
                .clear();
        int table = reading.indexOf("--table");
        String log = reading.remove(table + 1);
        reading.remove(table);
        Run plan = Run.of(Stream.concat(Stream.of("inspect", log, dir.resolve("case.toml")), reading.stream())
                .toArray());
        Path pasted = Files.writeString(dir.resolve("pasted.toml"), History.CASE + plan.out());
        Outcome outcome = run(pasted, List.of("--table", log, "--period", history.period), history);

        assertThat(outcome.warningTexts + difference(outcome.totals, history.totals()))
                .as("with its plan pasted:\n" + plan.out() + plan.err())
                .isEmpty();
    }

    /** Its objections are a refusal, its warnings, and any error beyond those of the rows that are truly bad. */
    private Outcome run(Path well, List<String> options, History history) throws IOException {
        Path file = dir.resolve("totals.json");
        Run run = Run.of(Stream.concat(Stream.of("correct", well, "--totals", file), options.stream())
                .toArray());
        if (run.status() == 2) {
            return new Outcome(run, Map.of(), run.err());
        }
        List<Map<String, String>> rows = Run.rows(run.out());
        long errors =
                rows.stream().filter(row -> row.get("status").equals("error")).count();
        boolean asExpected =
                errors <= history.readings.stream().filter(History.Reading::bad).count();
        String warningTexts = rows.stream()
                .filter(row -> row.get("status").equals("warning")
                        || (!asExpected && row.get("status").equals("error")))
                .map(row -> row.get("message"))
                .distinct()
                .limit(5)
                .collect(Collectors.joining("\n"));
        Map<String, Double> totals = new TreeMap<>();
        for (Map<String, String> period : Run.rows(Files.readString(file))) {
            if (!period.get("gas_mass").equals("null")) {
                String meter = history.meters.size() > 1 ? period.get("meter_id") : "";
                totals.put(
                        meter + "@" + period.get("period_start").substring(0, 10),
                        Double.parseDouble(period.get("gas_mass")));
            }
        }
        return new Outcome(run, totals, asExpected ? warningTexts : warningTexts + "\n" + run.err());
    }

    /** The first period in which they differ; empty if there is none. */
    private static String difference(Map<String, Double> found, Map<String, Double> truth) {
        return Stream.concat(truth.keySet().stream(), found.keySet().stream())
                .filter(key -> !(Math.abs(found.getOrDefault(key, -1.0) - truth.getOrDefault(key, -2.0))
                        <= 1e-7 * truth.getOrDefault(key, 0.0)))
                .map(key -> key + " is " + found.get(key) + " for " + truth.get(key))
                .findFirst()
                .orElse("");
    }
}
