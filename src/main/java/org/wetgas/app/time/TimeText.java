package org.wetgas.app.time;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wetgas.app.vocabulary.NumberText;
import org.wetgas.internal.Names;

/** The parts of a date, a time of day or both, before it is known whether the day or the month comes first. */
public final class TimeText {
    private static final long DAY = 86_400_000;

    /** Days from a spreadsheet's day 0 to 1970. */
    private static final long SERIAL_EPOCH = 25_569;

    private static final Pattern WEEKDAY = Pattern.compile("(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\\.?,? +");
    private static final Pattern DATE = Pattern.compile(
            "(\\d{1,4}|\\p{L}{3,9})(?:st|nd|rd|th)?([-/. ]) *(\\d{1,2}|\\p{L}{3,9})(?:st|nd|rd|th)?[-/., ]+(\\d{4}|\\d{1,2})(?![\\d:])"
                    + "|(\\d{1,2})()(\\p{L}{3})(\\d{4}|\\d\\d)(?!\\d)|((?:19|20)\\d\\d)()(\\d\\d)(\\d\\d)(?=$|[t _]|\\d{4}$|\\d{6}$)|(\\d{4})(-)(\\d\\d)()$");
    private static final Pattern TIME = Pattern.compile(
            "[t ,_:@-]*(\\d{1,2})(?:[:.]?(\\d\\d)(?:[:.]?(\\d\\d)(?:[.,:](\\d{1,9}))?)?)? *(?:([ap])\\.?m\\.?)?");
    private static final Pattern ZONE = Pattern.compile(
            " *\\(?([a-z]{1,4})? *(?:([-+])(\\d{1,2})(?::?(\\d\\d))?)?\\)?(?: *\\[[\\w/+-]+]| +[a-z]{3,4})?");
    private static final List<String> MONTHS = List.of(
            "jan",
            "feb fév",
            "mar mär mrz",
            "apr avr",
            "may mai",
            "jun",
            "jul",
            "aug",
            "sep",
            "oct okt",
            "nov",
            "dec des dez");

    /** In hours. A name that two zones share, such as CST or IST, is left out. */
    private static final Map<String, Integer> ZONES = Map.ofEntries(
            Map.entry("z", 0),
            Map.entry("utc", 0),
            Map.entry("gmt", 0),
            Map.entry("bst", 1),
            Map.entry("cet", 1),
            Map.entry("cest", 2),
            Map.entry("eet", 2),
            Map.entry("eest", 3),
            Map.entry("est", -5),
            Map.entry("edt", -4),
            Map.entry("mst", -7),
            Map.entry("mdt", -6),
            Map.entry("pst", -8),
            Map.entry("pdt", -7),
            Map.entry("awst", 8),
            Map.entry("aest", 10),
            Map.entry("aedt", 11));

    /** The date's three numbers as they were written; none if there is no date. */
    private int[] date = {};

    /** dmy, mdy or ymd, if the spelling says so. */
    private String order = "";

    private boolean dotted;
    private long millisOfDay = -1;
    private @Nullable Integer offset;

    private TimeText() {}

    /**
     * Null if the text is no date or time. A bare number is a spreadsheet's date, or seconds or a part of them
     * since 1970.
     */
    public static @Nullable TimeText of(String cell) {
        TimeText parts = new TimeText();
        if (parts.readIso(cell)) {
            return parts;
        }
        String text = Names.trim(cell)
                .toLowerCase(Locale.ROOT)
                .replace('\u202f', ' ')
                .replace('\u00a0', ' ')
                .replace('−', '-');
        String number = text.replace(',', '.');
        if (NumberText.isNumber(number) && !text.matches("(19|20)\\d\\d[01]\\d[0-3]\\d(\\d{4}|\\d{6})?")) {
            return ofNumber(NumberText.parse(number));
        }
        return text.length() < 80 && parts.read(text) ? parts : null;
    }

    /** So many milliseconds after the start of 1970, in UTC if {@code universal}. */
    public static @Nullable TimeText ofMillis(double millis, boolean universal) {
        if (!(millis > -1e12 && millis < 8e12)) {
            return null;
        }
        long whole = Math.round(millis);
        LocalDate day = LocalDate.ofEpochDay(Math.floorDiv(whole, DAY));
        TimeText parts = new TimeText();
        parts.date = new int[] {day.getYear(), day.getMonthValue(), day.getDayOfMonth()};
        parts.order = "ymd";
        parts.millisOfDay = Math.floorMod(whole, DAY);
        parts.offset = universal ? 0 : null;
        return parts;
    }

    private static @Nullable TimeText ofNumber(double number) {
        if (number >= 0 && number < 1) {
            TimeText parts = new TimeText();
            parts.millisOfDay = Math.round(number * DAY);
            return parts;
        }
        if (number > 20_000 && number < 80_000) {
            // Ten digits of a day are good to a few milliseconds, and six to a tenth of a second.
            double millis = (number - SERIAL_EPOCH) * DAY;
            double second = 1000 * Math.rint(millis / 1000);
            return ofMillis(Math.abs(millis - second) < 50 ? second : millis, false);
        }
        return number < 1e8
                ? null
                : ofMillis(number * (number < 1e11 ? 1e3 : number < 1e14 ? 1 : number < 1e17 ? 1e-3 : 1e-6), true);
    }

    /** The commonest spelling, without a pattern's cost. */
    private boolean readIso(String text) {
        String shape = "0000-00-00 00:00:00";
        if (text.length() != 19 && text.length() != 16) {
            return false;
        }
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (shape.charAt(i) == '0' ? c < '0' || c > '9' : c != shape.charAt(i) && !(i == 10 && c == 'T')) {
                return false;
            }
        }
        date = new int[] {
            Integer.parseInt(text, 0, 4, 10), Integer.parseInt(text, 5, 7, 10), Integer.parseInt(text, 8, 10, 10)
        };
        order = "ymd";
        return setTime(
                Integer.parseInt(text, 11, 13, 10),
                Integer.parseInt(text, 14, 16, 10),
                text.length() == 19 ? Integer.parseInt(text, 17, 19, 10) : 0,
                0);
    }

    private boolean read(String text) {
        Matcher match = WEEKDAY.matcher(text);
        int at = match.lookingAt() ? match.end() : 0;
        if (match.usePattern(DATE).region(at, text.length()).lookingAt()) {
            int first = IntStream.of(1, 5, 9, 13)
                    .filter(group -> match.group(group) != null)
                    .findFirst()
                    .orElseThrow();
            if (!setDate(match.group(first), match.group(first + 1), match.group(first + 2), match.group(first + 3))) {
                return false;
            }
            at = match.end();
        }
        if (at == text.length()) {
            return hasDate();
        }
        if (!match.usePattern(TIME).region(at, text.length()).lookingAt()
                || (match.group(5) == null && (match.group(2) == null || (!hasDate() && !text.contains(":"))))) {
            return false;
        }
        int hour = Integer.parseInt(match.group(1));
        if (match.group(5) != null && hour > 12) {
            return false;
        }
        return setTime(
                        match.group(5) == null
                                ? hour
                                : hour % 12 + (match.group(5).equals("p") ? 12 : 0),
                        number(match.group(2)),
                        number(match.group(3)),
                        match.group(4) == null ? 0 : Math.round(1000 * Double.parseDouble("." + match.group(4))))
                && match.usePattern(ZONE).region(match.end(), text.length()).matches()
                && setZone(match);
    }

    private boolean setDate(String first, String separator, String second, String third) {
        boolean firstNamed = !Character.isDigit(first.charAt(0));
        boolean secondNamed = !Character.isDigit(second.charAt(0));
        date = new int[] {
            firstNamed ? month(first) : number(first),
            secondNamed ? month(second) : number(second),
            third.isEmpty() ? 1 : number(third)
        };
        order = firstNamed ? "mdy" : first.length() == 4 ? "ymd" : secondNamed ? "dmy" : "";
        dotted = separator.equals(".");
        return date[0] > 0 && date[1] > 0;
    }

    private boolean setTime(int hour, int minute, int second, long millis) {
        millisOfDay = ((hour * 60L + minute) * 60 + second) * 1000 + millis;
        return minute < 60 && second <= 60 && millisOfDay <= DAY;
    }

    private boolean setZone(Matcher zone) {
        if (zone.group(2) != null) {
            offset = (zone.group(2).equals("-") ? -60 : 60) * (60 * number(zone.group(3)) + number(zone.group(4)));
            return Math.abs(offset) <= 18 * 3600;
        }
        if (zone.group(1) != null && ZONES.containsKey(zone.group(1))) {
            offset = 3600 * ZONES.get(zone.group(1));
        }
        // Any other name leaves a local time, which time_zone can place.
        return zone.group(1) == null || offset != null || zone.group(1).matches("[a-z]{2,3}t");
    }

    private static int number(@Nullable String digits) {
        return digits == null ? 0 : Integer.parseInt(digits);
    }

    private static int month(String name) {
        return 1
                + IntStream.range(0, 12)
                        .filter(i -> List.of(MONTHS.get(i).split(" ", -1)).contains(name.substring(0, 3)))
                        .findFirst()
                        .orElse(-1);
    }

    public boolean hasDate() {
        return date.length > 0;
    }

    /** Whether it has a time of day other than midnight. */
    public boolean hasClock() {
        return millisOfDay > 0;
    }

    /** This date, at the time of day of another cell. */
    public TimeText at(TimeText time) {
        millisOfDay = time.millisOfDay;
        offset = time.offset;
        return this;
    }

    /** Whether its spelling leaves the order of day and month to be found. */
    boolean needsOrder() {
        return hasDate() && order.isEmpty();
    }

    /** The order that its numbers prove, or that dots stand for; empty if they allow both. */
    String provenOrder() {
        return date[0] > 31 ? "ymd" : date[0] > 12 ? "dmy" : date[1] > 12 ? "mdy" : dotted ? "dmy" : "";
    }

    @Nullable
    Integer offset() {
        return offset;
    }

    /**
     * What the wall's clock showed, counted as if it were UTC.
     *
     * @throws DateTimeException if there is no such day
     */
    long wallMillis(String fileOrder) {
        String own = order.isEmpty() ? fileOrder : order;
        int year = date[own.indexOf('y')];
        year += year >= 100 ? 0 : year < 70 ? 2000 : 1900;
        if (year < 1900 || year > 2200) {
            throw new DateTimeException("no such year");
        }
        return LocalDate.of(year, date[own.indexOf('m')], date[own.indexOf('d')])
                                .toEpochDay()
                        * DAY
                + Math.max(0, millisOfDay);
    }
}
