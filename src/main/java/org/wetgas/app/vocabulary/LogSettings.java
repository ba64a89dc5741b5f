package org.wetgas.app.vocabulary;

import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wetgas.InvalidInputException;
import org.wetgas.internal.Names;

/**
 * How a case's logs are read and summed: what their columns hold, and how their time runs. Immutable.
 *
 * @param columns what each heading stands for, as {@code name [unit]}
 * @param joins the tables that are joined to a log
 */
public record LogSettings(Map<String, String> columns, Map<String, String> values, List<Path> joins) {
    public static final LogSettings NONE = new LogSettings(Map.of(), Map.of(), List.of());
    public static final List<String> KEYS = List.of(
            "time_zone",
            "day_start",
            "date_order",
            "stamp",
            "max_gap",
            "hold_time",
            "decimal",
            "sheet",
            "other_columns",
            "fixed_reading");

    /** The column that says which meter a row is of. */
    public static final String METER_ID = "meter_id";

    public static final String JOIN = "join";

    private static final String COLUMNS = "columns.";

    public static boolean owns(String key) {
        return key.startsWith(COLUMNS) || KEYS.contains(key);
    }

    public LogSettings with(String key, String text) {
        boolean column = key.startsWith(COLUMNS);
        Map<String, String> more = new LinkedHashMap<>(column ? columns : values);
        more.put(column ? key.substring(COLUMNS.length()) : key, Names.trim(text));
        LogSettings changed = column
                ? new LogSettings(Collections.unmodifiableMap(more), values, joins)
                : new LogSettings(columns, Collections.unmodifiableMap(more), joins);
        // Each is read once now, so that a fault is told with its line.
        changed.zone();
        changed.dayStart();
        changed.dateOrder();
        changed.stamp();
        changed.decimal();
        changed.leavesOtherColumns();
        changed.meansFixedReading();
        changed.seconds("max_gap");
        changed.seconds("hold_time");
        return changed;
    }

    /** Why a line under {@code [columns]} has no effect, if it was meant as an input. That is easily done at the end of a file. */
    public static Optional<String> misplaced(String heading, String meaning) {
        return Quantity.find(heading)
                .filter(input ->
                        !meaning.isEmpty() && Quantity.find(meaning).isEmpty() && Value.fits(input, meaning, null))
                .map(input -> heading + " = " + meaning
                        + " is not used, since it stands below [columns]: move it above that line");
    }

    /** The notes of a calculation that has no table. */
    public List<String> notesWithoutTable() {
        return Stream.concat(
                        columns.entrySet().stream().flatMap(line -> misplaced(line.getKey(), line.getValue()).stream()),
                        joins.stream().limit(1).map(unused -> "join has no effect without a table"))
                .toList();
    }

    public LogSettings withJoins(List<Path> files) {
        return new LogSettings(columns, values, List.copyOf(files));
    }

    public Optional<ZoneId> zone() {
        return Optional.ofNullable(values.get("time_zone")).map(text -> {
            try {
                return ZoneId.of(ZoneId.getAvailableZoneIds().stream()
                        .filter(text::equalsIgnoreCase)
                        .findFirst()
                        .orElse(text));
            } catch (DateTimeException e) {
                throw refusal(
                        "time_zone",
                        Names.suggestion(
                                text,
                                new TreeSet<>(ZoneId.getAvailableZoneIds()),
                                "give a name such as Europe/Oslo, or an offset such as +01:00"));
            }
        });
    }

    /** When the gas day starts. */
    public LocalTime dayStart() {
        Matcher time = Pattern.compile("([01]?\\d|2[0-3])(?::([0-5]\\d)(?::00)?)?")
                .matcher(values.getOrDefault("day_start", "0"));
        if (!time.matches()) {
            throw refusal("day_start", "give a time of day, such as 06:00");
        }
        return LocalTime.of(
                Integer.parseInt(time.group(1)), time.group(2) == null ? 0 : Integer.parseInt(time.group(2)));
    }

    /** dmy, mdy or ymd; empty if the file is to decide. */
    public String dateOrder() {
        return switch (Names.squeeze(values.getOrDefault("date_order", ""))) {
            case "" -> "";
            case "dmy", "dayfirst" -> "dmy";
            case "mdy", "monthfirst" -> "mdy";
            case "ymd", "yearfirst" -> "ymd";
            default -> throw unknown("date_order", "dmy", "mdy", "ymd");
        };
    }

    /** start, end or middle; empty if the file is to decide. */
    public String stamp() {
        return switch (Names.squeeze(values.getOrDefault("stamp", ""))) {
            case "" -> "";
            case "start" -> "start";
            case "end" -> "end";
            case "middle", "centre", "center" -> "middle";
            default -> throw unknown("stamp", "start", "end", "middle");
        };
    }

    /** The decimal mark, unless the file is to decide. */
    public Optional<Character> decimal() {
        return switch (Names.squeeze(values.getOrDefault("decimal", ""))) {
            case "" -> Optional.empty();
            case "point", "." -> Optional.of('.');
            case "comma", "," -> Optional.of(',');
            default -> throw unknown("decimal", "point", "comma");
        };
    }

    /** Whether the user has said that every column which is not mapped or recognised is meant to be left out. */
    public boolean leavesOtherColumns() {
        return isSecond("other_columns", "check", "unused");
    }

    /** Whether the user has said that the case's one reading is meant for every row of a log. */
    public boolean meansFixedReading() {
        return isSecond("fixed_reading", "check", "meant");
    }

    private boolean isSecond(String key, String usual, String other) {
        String word = Names.squeeze(values.getOrDefault(key, ""));
        if (!List.of("", usual, other).contains(word)) {
            throw unknown(key, usual, other);
        }
        return word.equals(other);
    }

    public Optional<String> sheet() {
        return Optional.ofNullable(values.get("sheet")).filter(name -> !name.isEmpty());
    }

    /** {@code max_gap} or {@code hold_time}, if it is set. */
    public OptionalDouble seconds(String key) {
        String text = values.get(key);
        if (text == null) {
            return OptionalDouble.empty();
        }
        if (!Value.fits(Quantity.FLOW_TIME, text, null)) {
            throw refusal(key, "give a length of time, such as \"15 min\"");
        }
        return OptionalDouble.of(Value.parse(Quantity.FLOW_TIME, text).number());
    }

    private InvalidInputException unknown(String key, String... choices) {
        return refusal(key, Names.choices(values.getOrDefault(key, ""), List.of(choices)));
    }

    private InvalidInputException refusal(String key, String advice) {
        return new InvalidInputException(
                key, key + " = " + Names.quote(values.getOrDefault(key, "")) + " is unknown: " + advice);
    }
}
