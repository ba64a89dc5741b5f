package org.wetgas.ui.cli;

import static org.wetgas.ui.cli.History.pick;

import java.time.Duration;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import org.wetgas.ui.cli.History.Reading;
import org.wetgas.ui.cli.History.Step;

/** One way of writing when a history's rows were. */
final class TimeDialect {
    final List<String> headings = new ArrayList<>();

    /** The options without which no reader could know, since a documented default says otherwise. */
    final List<String> needed = new ArrayList<>();

    /** The options that are true of it, which its writer would give if asked. */
    final Set<String> truths = new HashSet<>();

    /** Whether it leaves nothing to ask. */
    boolean plain = true;

    final String order;
    final String datePattern;

    private final History history;
    private final Random random;
    private final DateTimeFormatter date;
    private final DateTimeFormatter clock;
    private final List<Function<Reading, String>> cells = new ArrayList<>();
    private boolean zoneShown;
    private boolean zoneNeeded;

    TimeDialect(History history, Random random, boolean shuffled) {
        this.history = history;
        this.random = random;
        datePattern = pick(
                random,
                "uuuu-MM-dd",
                "uuuu-MM-dd",
                "uuuu/M/d",
                "dd.MM.uuuu",
                "dd/MM/uuuu",
                "M/d/uuuu",
                "MM/dd/uu",
                "dd/MM/uu",
                "uu-MM-dd",
                "dd-MM-uu",
                "dd-MMM-uu",
                "MMM d, uuuu",
                "uuuuMMdd");
        order = datePattern.startsWith("u") ? "ymd" : datePattern.startsWith("M") ? "mdy" : "dmy";
        date = DateTimeFormatter.ofPattern(datePattern, Locale.ENGLISH);
        clock = DateTimeFormatter.ofPattern(
                pick(random, "HH:mm", "HH:mm:ss", "H:mm", "h:mm a", "HH:mm:ss.SSS"), Locale.ENGLISH);
        plain = !datePattern.matches("(dd[-/]MM|M+/d+|uu-MM)[-/].*");
        truths.addAll(List.of("--date-order " + order, "--time-zone " + history.zone));
        switch (random.nextInt(history.isQuick() ? 8 : 6)) {
            case 0, 1, 2 -> stamps();
            case 3 -> intervals();
            case 4, 5 -> {
                if (history.isQuick()) {
                    apart();
                } else {
                    days();
                }
            }
            case 6 -> numbers();
            default -> hours();
        }
        // With no zone, only a series of hours or less that runs on through a change of the clocks can show it.
        boolean unseen = history.hasClockChange() && (shuffled || !history.isQuick());
        if (zoneNeeded || (unseen && !(zoneShown && history.isQuick())) || random.nextInt(3) == 0) {
            needed.addAll(List.of("--time-zone", history.zone.getId()));
        } else {
            plain &= zoneShown || !history.hasClockChange();
        }
    }

    List<String> cells(Reading reading) {
        return cells.stream().map(cell -> cell.apply(reading)).toList();
    }

    /** Whether the rows of a repeated hour can be told apart in any order. */
    boolean showsZone() {
        return zoneShown;
    }

    private void column(String heading, Function<Reading, String> cell) {
        headings.add(heading);
        cells.add(cell);
    }

    private String written(ZonedDateTime time) {
        return time.format(date) + " " + time.format(clock);
    }

    private static ZonedDateTime at(Reading reading, String stamp) {
        return stamp.equals("start")
                ? reading.from()
                : stamp.equals("end")
                        ? reading.to()
                        : reading.from()
                                .plus(Duration.between(reading.from(), reading.to())
                                        .dividedBy(2));
    }

    private String headingFor(String stamp, String... neutral) {
        truths.add("--stamp " + stamp);
        if (random.nextInt(3) == 0 || stamp.equals("start")) {
            needed.addAll(stamp.equals("start") ? List.of() : List.of("--stamp", stamp));
            return pick(random, neutral);
        }
        return stamp.equals("end")
                ? pick(random, "Period End", "EndTime", "interval_end", "Hour Ending", "Time (end of period)")
                : pick(random, "Mid Time", "Midpoint");
    }

    private void stamps() {
        String stamp = pick(random, "start", "start", "end", "end", "middle");
        String heading = headingFor(stamp, "Timestamp", "time", "DateTime", "Logged");
        int zone = random.nextInt(6);
        if (stamp.equals("middle")) {
            DateTimeFormatter exact =
                    DateTimeFormatter.ofPattern(datePattern + " HH:mm:ss" + (zone < 2 ? "xxx" : ""), Locale.ENGLISH);
            zoneShown = zone < 2;
            column(heading, reading -> at(reading, stamp).format(exact));
        } else if (zone == 0) {
            zoneShown = true;
            column(heading, reading -> at(reading, stamp).toOffsetDateTime().toString());
        } else if (zone == 1) {
            zoneShown = true;
            column(
                    heading,
                    reading -> written(at(reading, stamp))
                            + at(reading, stamp).format(DateTimeFormatter.ofPattern(" zzz", Locale.US)));
        } else if (zone == 2) {
            zoneShown = true;
            zoneNeeded = true;
            column(
                    pick(
                            random,
                            "UTC " + heading,
                            heading + " UTC",
                            heading.contains("(") ? "GMT " + heading : heading + " (UTC)"),
                    reading -> written(at(reading, stamp).withZoneSameInstant(ZoneOffset.UTC)));
        } else {
            column(heading, reading -> written(at(reading, stamp)));
        }
    }

    private void intervals() {
        DateTimeFormatter minutes = DateTimeFormatter.ofPattern("HH:mm");
        String dash = pick(random, "-", " - ", "–", " to ");
        switch (random.nextInt(history.isQuick() ? 5 : 2)) {
            case 0 -> {
                List<String> names = pick(
                        random,
                        List.of("Start", "End"),
                        List.of("From", "To"),
                        List.of("Start Time", "End Time"),
                        List.of("period_start", "period_end"));
                column(names.get(0), reading -> written(reading.from()));
                column(names.get(1), reading -> written(reading.to()));
            }
            case 1 -> column("Period", reading -> written(reading.from()) + " - " + written(reading.to()));
            case 2 ->
                column(
                        "time",
                        reading -> reading.from().format(date) + " "
                                + reading.from().format(minutes) + dash
                                + reading.to().format(minutes));
            case 3 -> {
                column("Date", reading -> reading.from().format(date));
                column(
                        pick(random, "Time", "Interval"),
                        reading -> reading.from().format(minutes)
                                + dash
                                + reading.to().format(minutes));
            }
            default -> {
                column("Date", reading -> reading.from().format(date));
                column("From", reading -> reading.from().format(minutes));
                column("To", reading -> reading.to().format(minutes));
            }
        }
    }

    /** A date, and a time of day that may run to 24:00 or be that of a gas day. */
    private void apart() {
        int kind = random.nextInt(4);
        DateTimeFormatter form = kind == 3 ? DateTimeFormatter.ofPattern(pick(random, "HHmm", "Hmm", "HHmmss")) : clock;
        if (kind == 0 && !history.staggered) {
            DateTimeFormatter minutes = DateTimeFormatter.ofPattern("HH:mm");
            truths.add("--stamp end");
            column("Date", reading -> reading.from().format(date));
            column("Time", reading -> reading.to().format(minutes).replace("00:00", "24:00"));
        } else {
            column(
                    kind == 1 ? "Gas Day" : "Date",
                    reading -> (kind == 1
                                    ? history.gasDay(reading.from())
                                    : reading.from().toLocalDate())
                            .format(date));
            column("Time", reading -> reading.from().format(form));
        }
    }

    private void hours() {
        if (history.step != Step.HOUR || history.staggered) {
            column("Year", reading -> "" + reading.from().getYear());
            column("Month", reading -> "" + reading.from().getMonthValue());
            column("Day", reading -> "" + reading.from().getDayOfMonth());
            column("Hour", reading -> "" + reading.from().getHour());
            column("Minute", reading -> "" + reading.from().getMinute());
            return;
        }
        int kind = random.nextInt(4);
        String heading = kind == 0 ? pick(random, "Hour", "HE", "Hour Ending") : pick(random, "Hour", "Hr", "hour");
        truths.addAll(List.of(
                kind == 0 || kind == 3 ? "--stamp end" : "--stamp start",
                "--column '" + heading + (kind == 3 ? "=hour_number'" : "=time'")));
        if (kind < 2) {
            column("Date", reading -> reading.from().format(date));
            column(heading, reading -> "" + (reading.from().getHour() + 1 - kind));
        } else {
            // Hours that are counted never jump, so they cannot show that the clocks did.
            zoneNeeded = kind == 3 && history.hasClockChange();
            plain &= kind == 2 || !history.hasClockChange();
            column("Gas Day", reading -> history.gasDay(reading.from()).format(date));
            column(
                    heading,
                    reading -> ""
                            + (kind == 2
                                    ? reading.from().getHour()
                                    : Duration.between(
                                                    history.gasDay(reading.from())
                                                            .atTime(history.dayStart)
                                                            .atZone(history.zone),
                                                    reading.to())
                                            .toHours()));
        }
    }

    private void numbers() {
        String stamp = pick(random, "start", "end");
        String heading = headingFor(stamp, "Timestamp", "time");
        int kind = random.nextInt(4);
        zoneShown = kind == 0;
        zoneNeeded = kind == 0;
        long scale = pick(random, 1, 1000);
        DateTimeFormatter compact = DateTimeFormatter.ofPattern(
                history.step == Step.HOUR && !history.staggered && kind == 1
                        ? "uuuuMMddHH"
                        : pick(random, "uuuuMMddHHmm", "uuuuMMddHHmmss", "uuMMddHHmm"));
        column(heading, reading -> {
            ZonedDateTime time = at(reading, stamp);
            double serial = 25_569 + time.toLocalDateTime().toEpochSecond(ZoneOffset.UTC) / 86_400.0;
            return kind == 0
                    ? "" + scale * time.toEpochSecond()
                    : kind == 3 ? String.format(Locale.ROOT, "%.8f", serial) : time.format(compact);
        });
    }

    private void days() {
        int kind = random.nextInt(4);
        if (history.step == Step.MONTH && kind < 2) {
            DateTimeFormatter month = DateTimeFormatter.ofPattern(
                    pick(random, "uuuu-MM", "MMM uuuu", "MMM-uu", "MM/uuuu", "MMMM uuuu"), Locale.ENGLISH);
            column(
                    pick(random, "Month", "Date", "Period"),
                    reading -> reading.from().format(month));
        } else if (history.step == Step.MONTH && kind == 2) {
            column(
                    pick(random, "Month End", "Date"),
                    reading -> reading.to().minusDays(1).format(date));
        } else if (kind == 1) {
            column("From", reading -> reading.from().format(date));
            int back = random.nextInt(2);
            column("To", reading -> reading.to().minusDays(back).format(date));
        } else if (kind == 2) {
            column(
                    pick(random, "Gas Day", "Production Date"),
                    reading -> reading.from().format(date) + " 00:00:00");
        } else {
            column(
                    pick(random, "Date", "Gas Day", "Day", "time"),
                    reading -> reading.from().format(date));
        }
    }
}
