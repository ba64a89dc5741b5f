package org.wetgas.ui.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.wetgas.ui.cli.History.pick;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.wetgas.ui.cli.History.Reading;

/** One way of writing a history as files, with what its writer knows of them. */
final class Dialect {
    /** A flag's heading and values. An open one does not show which is good. */
    private record Flag(String heading, String good, String bad, boolean open) {}

    private static final List<Flag> FLAGS = List.of(
            new Flag("Quality", "Good", "Bad", false),
            new Flag("Quality", "192", "0", false),
            new Flag("Status", "Good NonSpecific", "Bad OffLine", false),
            new Flag("Status", "OK", "Comm Fail", false),
            new Flag("Valid", "TRUE", "FALSE", false),
            new Flag("Flag", "", "Bad", true),
            new Flag("Quality", "0", "1", true),
            new Flag("Quality", "1", "0", true),
            new Flag("Flag", "A", "E", true),
            new Flag("Status", "0", "4", true),
            new Flag("Alarm", "false", "true", true));

    /** The options that it must be run with. */
    final List<String> options = new ArrayList<>();

    /** The options that are true of it, as advice would spell them. */
    final Set<String> truths = new HashSet<>();

    /** Whether it leaves nothing to ask. */
    boolean plain;

    /** Its first lines, for a failure's message. */
    String head = "";

    private final History history;
    private final Random random;
    private final TimeDialect time;
    private final List<Reading> readings;
    private final String delimiter;
    private final boolean commas;
    private final boolean workbook;
    private final String meterHeading;
    private final Flag flag;
    private final String dp;
    private final String pressure;

    Dialect(History history, Random random, Path dir) throws IOException {
        this.history = history;
        this.random = random;
        int order = random.nextInt(6);
        time = new TimeDialect(history, random, order == 0);
        readings = ordered(order == 0 && history.hasClockChange() && !time.showsZone() ? 1 : order);
        delimiter = pick(random, ",", ",", ";", "\t", "|");
        workbook = random.nextInt(5) == 0;
        commas = !workbook && !delimiter.equals(",") && random.nextBoolean();
        meterHeading = history.meters.size() == 1 && random.nextBoolean()
                ? ""
                : pick(random, "meter_id", "Well", "Well Name", "Meter", "Meter No", "Stream", "Pozo");
        flag = history.withBadRows ? FLAGS.get(random.nextInt(FLAGS.size())) : null;
        boolean tagged = random.nextBoolean();
        dp = tagged ? "PDT-101.PV" : "dp";
        pressure = tagged ? "PT-101.PV" : "Pressure";
        options.addAll(time.needed);
        options.addAll(List.of("--day-start", history.dayStart.toString(), "--period", history.period));
        options.addAll(tagged ? List.of("--column", dp + "=dp", "--column", pressure + "=pressure") : List.of());
        truths.addAll(time.truths);
        truths.addAll(List.of("--column '" + meterHeading + "=meter_id'", "--column 'Operator='"));
        // A lone well's number is a column of numbers like any other.
        Stream.of("", "log.csv:", "log.xlsx:", "tests.csv:", "tests.xlsx:")
                .filter(file -> history.meters.size() == 1)
                .forEach(file -> truths.add("--column '" + file + meterHeading + "='"));
        plain = time.plain
                && !(flag != null && flag.open)
                && !meterHeading.matches("Stream|Pozo")
                && !(order == 0 && time.headings.contains("Gas Day"));
        List<List<String>> lines = random.nextInt(3) == 0 ? oneValueToALine() : wide();
        options.addAll(List.of("--table", write(dir, "log", lines).toString()));
        if (!history.tests.isEmpty()) {
            options.addAll(List.of("--join", write(dir, "tests", tests()).toString()));
        }
    }

    private List<Reading> ordered(int order) {
        List<Reading> rows = new ArrayList<>(history.readings);
        if (order == 0) {
            Collections.shuffle(rows, random);
        } else if (order == 2) {
            Collections.reverse(rows);
        } else if (order == 3) {
            rows.sort(Comparator.comparing(Reading::meter));
        }
        return rows;
    }

    private String number(double value) {
        String text = BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
        return commas ? text.replace('.', ',') : text;
    }

    private List<String> keys(Reading reading) {
        List<String> cells = new ArrayList<>(reading == null ? time.headings : time.cells(reading));
        if (!meterHeading.isEmpty()) {
            cells.add(reading == null ? meterHeading : reading.meter());
        }
        return cells;
    }

    private String flagHeading(String heading) {
        truths.add("--column '" + heading + "=quality_flag"
                + (flag.heading.equals("Alarm")
                        ? "'"
                        : " [" + (flag.good.isEmpty() ? "," : flag.good.toLowerCase(Locale.ROOT)) + "]'"));
        truths.add(flag.good.equals("1") ? "--column '" + heading + "=quality_flag'" : "");
        return heading;
    }

    private List<List<String>> wide() {
        List<String> names = keys(null);
        List<String> units = new ArrayList<>(Collections.nCopies(names.size(), ""));
        names.addAll(List.of(dp, pressure));
        units.addAll(List.of("mbar", "bara"));
        String hoursUnit = pick(random, "h", "min");
        if (history.withHours) {
            boolean bare = random.nextInt(3) == 0;
            plain &= !bare;
            truths.add("--column 'Flow Time=flow_time [" + hoursUnit + "]'");
            names.add("Flow Time");
            units.add(bare ? "" : hoursUnit);
        }
        if (flag != null) {
            names.add(flagHeading(random.nextBoolean() ? flag.heading : dp.replace(".PV", "") + "." + flag.heading));
            units.add("");
        }
        names.add("Operator");
        units.add("");
        List<List<String>> header = random.nextBoolean()
                ? List.of(names, units)
                : List.of(IntStream.range(0, names.size())
                        .mapToObj(i -> names.get(i) + (units.get(i).isEmpty() ? "" : " (" + units.get(i) + ")"))
                        .toList());
        List<List<String>> rows = new ArrayList<>();
        for (Reading reading : readings) {
            List<String> cells = keys(reading);
            cells.addAll(List.of(number(reading.dp()), number(reading.pressure())));
            cells.addAll(
                    history.withHours
                            ? List.of(number(reading.hours() * (hoursUnit.equals("h") ? 1 : 60)))
                            : List.of());
            cells.addAll(flag == null ? List.of() : List.of(reading.bad() ? flag.bad : flag.good));
            cells.add(rows.size() / 7 % 2 == 0 ? "day shift" : "night shift");
            rows.add(cells);
        }
        return laidOut(header, rows);
    }

    private List<List<String>> oneValueToALine() {
        List<String> names = keys(null);
        names.addAll(List.of(pick(random, "Tag", "TagName"), "Value", "Unit"));
        names.addAll(flag == null ? List.of() : List.of(flagHeading(flag.heading)));
        List<List<String>> rows = new ArrayList<>();
        for (Reading reading : readings) {
            List<List<String>> values = List.of(
                    List.of(dp, number(reading.dp()), "mbar"),
                    List.of(pressure, number(reading.pressure()), "bara"),
                    history.withHours
                            ? List.of("flow_time", number(reading.hours()), "h")
                            : List.of("Choke", "40", "%"));
            for (List<String> value : values) {
                List<String> cells = keys(reading);
                cells.addAll(value);
                cells.addAll(
                        flag == null
                                ? List.of()
                                : List.of(reading.bad() && value.get(0).equals(dp) ? flag.bad : flag.good));
                rows.add(cells);
            }
        }
        if (random.nextBoolean()) {
            rows.sort(Comparator.comparing(row -> row.get(names.indexOf("Value") - 1)));
        }
        return laidOut(List.of(names), rows);
    }

    /** With perhaps a title, its columns in another order, and a second export that has yet another. */
    private List<List<String>> laidOut(List<List<String>> header, List<List<String>> rows) {
        List<List<String>> lines = new ArrayList<>(
                random.nextBoolean()
                        ? List.of()
                        : List.of(List.of("Production report"), List.of("Field", "North"), List.of("")));
        int split = random.nextInt(5) == 0 ? rows.size() / 6 * 3 : 0;
        for (List<List<String>> part : List.of(rows.subList(0, split), rows.subList(split, rows.size()))) {
            int turn = random.nextBoolean() ? 0 : random.nextInt(header.get(0).size());
            for (List<String> line : part.isEmpty()
                    ? part
                    : Stream.concat(header.stream(), part.stream()).toList()) {
                List<String> cells = new ArrayList<>(line);
                Collections.rotate(cells, turn);
                lines.add(cells);
            }
        }
        return lines;
    }

    private List<List<String>> tests() {
        DateTimeFormatter date =
                DateTimeFormatter.ofPattern(pick(random, "uuuu-MM-dd", time.datePattern), Locale.ENGLISH);
        List<List<String>> lines = new ArrayList<>();
        for (History.WellTest test : history.tests) {
            lines.add(List.of(
                    test.day().format(date),
                    number(Math.round(100 * test.ratio()) / 100.0),
                    meterHeading.isEmpty() ? "" : test.meter()));
        }
        Collections.shuffle(lines, random);
        lines.add(
                0,
                List.of(
                        pick(random, "time", "Date", "Test Date"),
                        "liquid_gas_mass_ratio",
                        meterHeading.isEmpty() ? "Remark" : pick(random, meterHeading, "meter_id")));
        return lines;
    }

    private Path write(Path dir, String name, List<List<String>> lines) throws IOException {
        List<String> text = lines.stream()
                .map(cells -> cells.stream()
                        .map(cell -> cell.contains(delimiter) ? '"' + cell + '"' : cell)
                        .collect(Collectors.joining(delimiter)))
                .toList();
        head += String.join("\n", text.subList(0, Math.min(9, text.size()))) + "\n";
        if (!workbook) {
            return Files.writeString(
                    dir.resolve(name + ".csv"),
                    String.join(pick(random, "\n", "\r\n"), text),
                    pick(random, UTF_8, StandardCharsets.UTF_16));
        }
        Path file = dir.resolve(name + ".xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                Workbook book = new Workbook(out, "test", "1.0")) {
            Worksheet sheet = book.newWorksheet("Sheet1");
            for (int row = 0; row < lines.size(); row++) {
                for (int column = 0; column < lines.get(row).size(); column++) {
                    put(sheet, row, column, lines.get(row).get(column));
                }
            }
        }
        return file;
    }

    /** As a spreadsheet would take it when typed. */
    private void put(Worksheet sheet, int row, int column, String cell) {
        if (cell.matches("\\d{4}-\\d\\d-\\d\\d( \\d\\d:\\d\\d)?")) {
            sheet.value(
                    row,
                    column,
                    LocalDateTime.parse((cell + " 00:00").substring(0, 16).replace(' ', 'T')));
            sheet.style(row, column)
                    .format(cell.length() > 10 ? "dd/mm/yyyy hh:mm" : "dd/mm/yyyy")
                    .set();
        } else if (cell.matches("\\d\\d:\\d\\d")) {
            sheet.value(row, column, (Integer.parseInt(cell, 0, 2, 10) + Integer.parseInt(cell, 3, 5, 10) / 60.0) / 24);
            sheet.style(row, column).format("hh:mm").set();
        } else if (cell.matches("(0|[1-9]\\d*)(\\.\\d*[1-9])?") && !history.meters.contains(cell)) {
            sheet.value(row, column, new BigDecimal(cell));
        } else if (!cell.isEmpty()) {
            sheet.value(row, column, cell);
        }
    }
}
