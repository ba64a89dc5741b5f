package org.wetgas.app.time;

import static java.util.Objects.requireNonNull;
import static org.wetgas.internal.Constants.DAY;

import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wetgas.app.vocabulary.NumberText;
import org.wetgas.internal.Names;

/** The parts of a date, a time of day or an interval, before it is known what its file means by them. Not thread-safe. */
public final class TimeText {

    /** Days from a spreadsheet's day 0 to 1970. */
    private static final long SERIAL_EPOCH = 25_569;

    private static final Pattern WEEKDAY = Pattern.compile("(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*\\.?,? +");
    private static final Pattern DATE = Pattern.compile(
            "(\\d{1,4}|\\p{L}{3,9})(?:st|nd|rd|th)?([-/. ]) *(\\d{1,2}|\\p{L}{3,9})(?:st|nd|rd|th)?[-/., ]+(\\d{4}|\\d{1,2})(?![\\d:])"
                    + "|(\\d{1,2})()(\\p{L}{3})(\\d{4}|\\d\\d)(?!\\d)|((?:19|20)\\d\\d)()(\\d\\d)(\\d\\d)(?=$|[t _])");
    private static final Pattern MONTH = Pattern.compile(
            "(\\d{4})(?:[-/ ]|-?m)(\\d\\d?|\\p{L}{3,9})|(\\p{L}{3,9})[-/., ]*(\\d{4}|\\d\\d)|(\\d\\d?)[-/](\\d{4})");

    /** A date and perhaps a time with nothing between their numbers. As a count of seconds it would be decades away. */
    private static final Pattern COMPACT = Pattern.compile(
            "((?:19|20)\\d\\d|[23]\\d(?=\\d{8}))(0[1-9]|1[0-2])([0-2]\\d|3[01])(?:([01]\\d|2[0-4])(?:([0-5]\\d)([0-5]\\d)?)?)?");

    private static final Pattern TIME = Pattern.compile(
            "[t ,_:@-]*(\\d{1,2})(?:[:.]?(\\d\\d)(?:[:.]?(\\d\\d)(?:[.,:](\\d{1,9}))?)?)? *(?:([ap])\\.?m\\.?)?");
    private static final Pattern ZONE = Pattern.compile(
            " *\\(?([a-z]{1,4})? *(?:([-+])(\\d{1,2})(?::?(\\d\\d))?)?\\)?(?: *\\[[\\w/+-]+]| +[a-z]{3,4})?");
    private static final Pattern UNTIL = Pattern.compile(" (?:-|to|until|til|bis) | ?[–—~] ?|--|[-/]");

    /** What could be the end of an interval as well as an offset from UTC. */
    private static final Pattern TAIL = Pattern.compile(" ?- ?(\\d\\d?):?(\\d\\d)?");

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

    /** The date's three numbers as they were written; none if there is no date. */
    int[] date = {};

    /** dmy, mdy or ymd, if the spelling says so. */
    String order = "";

    /** What stands between the date's numbers; a letter if the month is named. */
    char separator = ' ';

    /** Negative if it has no time of day. */
    long millisOfDay = -1;

    @Nullable
    Integer offset;

    String zoneName = "";
    boolean wholeMonth;

    /** Whether it was a bare count of seconds, or of parts of them. */
    boolean counted;

    /** The end of the interval that it starts. If there is an offset too, the two are readings of the same text. */
    @Nullable
    TimeText end;

    boolean endMayBeOffset;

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
        if (NumberText.isNumber(number)) {
            return parts.readCompact(text) ? parts : ofNumber(NumberText.parse(number));
        }
        if (text.length() >= 80) {
            return null;
        }
        TimeText single = single(text);
        return single != null ? single : interval(text);
    }

    private static @Nullable TimeText single(String text) {
        TimeText parts = new TimeText();
        return parts.readMonth(text) || parts.read(text) ? parts : null;
    }

    private static @Nullable TimeText interval(String text) {
        for (Matcher until = UNTIL.matcher(text); until.find(); ) {
            TimeText from = single(text.substring(0, until.start()).strip());
            TimeText to =
                    from == null ? null : single(text.substring(until.end()).strip());
            if (from != null && to != null && from.isWrittenLike(to)) {
                if (from.offset == null && from.zoneName.isEmpty()) {
                    from.inZoneOf(to);
                }
                return from.until(to);
            }
        }
        return null;
    }

    /** The end of an interval may leave out its date, and nothing else. */
    private boolean isWrittenLike(TimeText other) {
        return hasTime() == other.hasTime()
                && (!other.hasDate() || (hasDate() && wholeMonth == other.wholeMonth && order.equals(other.order)));
    }

    /** A time of day, or a number of hours into the day, which a day with a clock change takes to 25. */
    public static TimeText ofClock(long millis) {
        TimeText parts = new TimeText();
        parts.millisOfDay = millis;
        return parts;
    }

    /** So many milliseconds after the start of 1970, in UTC if {@code universal}. */
    public static @Nullable TimeText ofMillis(double millis, boolean universal) {
        if (!(millis > -1e12 && millis < 8e12)) {
            return null;
        }
        long whole = Math.round(millis);
        LocalDate day = LocalDate.ofEpochDay(Math.floorDiv(whole, DAY));
        TimeText parts = ofClock(Math.floorMod(whole, DAY));
        parts.date = new int[] {day.getYear(), day.getMonthValue(), day.getDayOfMonth()};
        parts.order = "ymd";
        parts.offset = universal ? 0 : null;
        return parts;
    }

    private static @Nullable TimeText ofNumber(double number) {
        if (number >= 0 && number < 1) {
            return ofClock(Math.round(number * DAY));
        }
        if (number > 20_000 && number < 80_000) {
            // Ten digits of a day are good to a few milliseconds, and six to a tenth of a second.
            double millis = (number - SERIAL_EPOCH) * DAY;
            double second = 1000 * Math.rint(millis / 1000);
            TimeText serial = requireNonNull(ofMillis(Math.abs(millis - second) < 50 ? second : millis, false));
            serial.millisOfDay = serial.hasClock() ? serial.millisOfDay : -1;
            return serial;
        }
        TimeText count = number < 1e8
                ? null
                : ofMillis(number * (number < 1e11 ? 1e3 : number < 1e14 ? 1 : number < 1e17 ? 1e-3 : 1e-6), true);
        if (count != null) {
            count.counted = true;
        }
        return count;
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

    private boolean readCompact(String digits) {
        Matcher match = COMPACT.matcher(digits);
        // As seconds, ten digits that start with 19 are only a few years away.
        if (!match.matches() || (digits.length() == 10 && digits.startsWith("19"))) {
            return false;
        }
        date = new int[] {number(match.group(1)), number(match.group(2)), number(match.group(3))};
        order = "ymd";
        return match.group(4) == null
                || setTime(number(match.group(4)), number(match.group(5)), number(match.group(6)), 0);
    }

    private boolean readMonth(String text) {
        Matcher match = MONTH.matcher(text);
        if (!match.matches()) {
            return false;
        }
        int first = match.group(1) != null ? 1 : match.group(3) != null ? 3 : 5;
        int month = numberOrMonth(match.group(first == 1 ? 2 : first));
        if (month < 1 || month > 12) {
            return false;
        }
        date = new int[] {number(match.group(first == 1 ? 1 : first + 1)), month, 1};
        order = "ymd";
        wholeMonth = true;
        return true;
    }

    private boolean read(String text) {
        Matcher match = WEEKDAY.matcher(text);
        int at = match.lookingAt() ? match.end() : 0;
        if (match.usePattern(DATE).region(at, text.length()).lookingAt()) {
            int first = match.group(1) != null ? 1 : match.group(5) != null ? 5 : 9;
            if (!setDate(match.group(first), match.group(first + 1), match.group(first + 2), match.group(first + 3))) {
                return false;
            }
            at = match.end();
        }
        if (at == text.length()) {
            return hasDate();
        }
        if (!match.usePattern(TIME).region(at, text.length()).lookingAt()
                || (match.group(5) == null && !hasDate() && !text.contains(":"))) {
            return false;
        }
        String half = match.group(5);
        int hour = number(match.group(1));
        long millis = match.group(4) == null ? 0 : Math.round(1000 * Double.parseDouble("." + match.group(4)));
        if ((half != null && hour > 12)
                || !setTime(
                        half == null ? hour : hour % 12 + (half.equals("p") ? 12 : 0),
                        number(match.group(2)),
                        number(match.group(3)),
                        millis)) {
            return false;
        }
        // An interval's two ends are written alike, and ISO 8601 does not write it so.
        boolean mayRunOn = match.group(3) == null && half == null && text.charAt(at) != 't';
        int rest = match.end();
        boolean withMinutes = match.group(2) != null;
        if (mayRunOn
                && match.usePattern(TAIL).region(rest, text.length()).matches()
                && withMinutes == (match.group(2) != null)) {
            end = ofClock(0);
            endMayBeOffset = true;
            offset = -60 * (60 * number(match.group(1)) + number(match.group(2)));
            return end.setTime(number(match.group(1)), number(match.group(2)), 0, 0);
        }
        return match.usePattern(ZONE).region(rest, text.length()).matches() && setZone(match);
    }

    private boolean setDate(String first, String between, String second, String third) {
        boolean firstNamed = !Character.isDigit(first.charAt(0));
        boolean secondNamed = !Character.isDigit(second.charAt(0));
        date = new int[] {numberOrMonth(first), numberOrMonth(second), number(third)};
        order = firstNamed ? "mdy" : first.length() == 4 ? "ymd" : secondNamed && third.length() == 4 ? "dmy" : "";
        separator = secondNamed ? 'm' : between.isEmpty() ? ' ' : between.charAt(0);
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
        zoneName = Objects.toString(zone.group(1), "");
        List<Integer> offsets = ZoneNames.offsets(zoneName);
        offset = offsets.size() == 1 ? offsets.get(0) : null;
        return zoneName.isEmpty() || !offsets.isEmpty() || zoneName.matches("[a-z]{2,3}t");
    }

    private static int number(@Nullable String digits) {
        return digits == null ? 0 : Integer.parseInt(digits);
    }

    /** 0 for a word that is no month. */
    private static int numberOrMonth(String text) {
        return Character.isDigit(text.charAt(0))
                ? number(text)
                : 1
                        + IntStream.range(0, 12)
                                .filter(i ->
                                        List.of(MONTHS.get(i).split(" ", -1)).contains(text.substring(0, 3)))
                                .findFirst()
                                .orElse(-1);
    }

    public boolean hasDate() {
        return date.length > 0;
    }

    /** Whether a time of day is written, even if it is midnight. */
    public boolean hasTime() {
        return millisOfDay >= 0;
    }

    /** Whether it has a time of day other than midnight. */
    public boolean hasClock() {
        return millisOfDay > 0;
    }

    public boolean hasEnd() {
        return end != null;
    }

    /** This date, at the time of day of another cell. */
    public TimeText at(TimeText time) {
        millisOfDay = time.millisOfDay;
        end = time.end;
        endMayBeOffset = time.endMayBeOffset;
        return inZoneOf(time);
    }

    public TimeText inZoneOf(TimeText other) {
        offset = other.offset;
        zoneName = other.zoneName;
        return this;
    }

    /** As the start of an interval. The end may lack a date. */
    public TimeText until(TimeText other) {
        end = other;
        endMayBeOffset = false;
        return this;
    }

    /** Whether its spelling leaves the order of its numbers to be found. */
    boolean needsOrder() {
        return hasDate() && order.isEmpty();
    }

    /** Null if there is no such day, or if it needs an order and that is empty. */
    public @Nullable LocalDate day(String fileOrder) {
        String own = !order.isEmpty() ? order : separator == 'm' && !fileOrder.equals("ymd") ? "dmy" : fileOrder;
        if (own.isEmpty()) {
            return null;
        }
        int year = date[own.indexOf('y')];
        int month = date[own.indexOf('m')];
        int day = date[own.indexOf('d')];
        year += year >= 100 ? 0 : year < 70 ? 2000 : 1900;
        boolean exists = year >= 1900
                && year <= 2200
                && month >= 1
                && month <= 12
                && day >= 1
                && day <= Month.of(month).length(Year.isLeap(year));
        return exists ? LocalDate.of(year, month, day) : null;
    }
}
