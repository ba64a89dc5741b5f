package org.wetgas.app.files;

import static org.wetgas.internal.Constants.DAY;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.wetgas.app.vocabulary.Dimension;
import org.wetgas.internal.Names;

/**
 * How a workbook shows a number.
 *
 * @param unit what the format writes beside the number, if that is a unit
 * @param scale what the number is shown times: a thousandth for each comma after its digits
 * @param fine whether a time is shown with parts of a second
 */
public record CellFormat(Kind kind, String unit, double scale, boolean fine) {
    static final CellFormat GENERAL = new CellFormat(Kind.NUMBER, "", 1, false);
    private static final Pattern SECTION = Pattern.compile("(?:\"[^\"]*+\"|\\\\.|[^;])++|(?<=^|;)(?=;|$)");
    private static final Pattern CONDITION = Pattern.compile("\\[(<>|[<>]?=?) *(-?\\d*\\.?\\d+(?:[eE][-+]?\\d+)?)]");
    private static final Pattern SCALING = Pattern.compile("[0#?](,++)(?![0#?])");

    private static final Pattern LITERAL = Pattern.compile("\"([^\"]*)\"|\\\\(.)|\\[[^]]*]|[_*].");

    /** Past the year 9999, which no spreadsheet shows as a date. */
    private static final double LAST_DAY = 3e6;

    /** A time of day of so many days is a length of time, such as 24:00. A greater one has a hidden date. */
    private static final int LONGEST_CLOCK = 366;

    public enum Kind {
        NUMBER,
        PERCENT,
        DATE,
        CLOCK,
        DATE_AND_CLOCK,
        DURATION
    }

    /** By the numbers of ECMA-376. */
    static DoubleFunction<CellFormat> builtIn(String id) {
        Kind kind = switch (id) {
            case "9", "10" -> Kind.PERCENT;
            case "18", "19", "20", "21", "32", "33", "45", "47" -> Kind.CLOCK;
            case "22" -> Kind.DATE_AND_CLOCK;
            case "46" -> Kind.DURATION;
            default -> id.matches("1[4-7]|2[7-9]|3[0-6]|5[0-8]") ? Kind.DATE : Kind.NUMBER;
        };
        CellFormat format = new CellFormat(kind, "", kind == Kind.PERCENT ? 100 : 1, id.equals("47"));
        return number -> format;
    }

    /** A format has a section for each kind of number: by its conditions, or else for positive, negative and zero. */
    static DoubleFunction<CellFormat> ofCode(String code) {
        List<String> sections =
                SECTION.matcher(code).results().map(MatchResult::group).limit(3).toList();
        CellFormat first = ofSection(sections.get(0));
        DoubleFunction<CellFormat> chosen = number -> first;
        for (int i = sections.size() - 1; i >= 0 && CONDITION.matcher(code).find(); i--) {
            Matcher condition = CONDITION.matcher(sections.get(i));
            String signs = condition.find() ? condition.group(1) : "<=>";
            double limit = signs.equals("<=>") ? 0 : Double.parseDouble(condition.group(2));
            CellFormat own = ofSection(sections.get(i));
            DoubleFunction<CellFormat> rest = chosen;
            chosen = number ->
                    signs.indexOf(number < limit ? '<' : number > limit ? '>' : '=') >= 0 ? own : rest.apply(number);
        }
        return chosen;
    }

    private static CellFormat ofSection(String format) {
        if (format.matches("(?i)(\\[[^]]*])*\\[(h+|m+|s+)].*")) {
            return new CellFormat(Kind.DURATION, "", 1, false);
        }

        String codes =
                LITERAL.matcher(format).replaceAll("").toLowerCase(Locale.ROOT).replace("standard", "");
        boolean date = codes.matches(".*([yd]|mmm).*");
        if (codes.contains("%")) {
            return new CellFormat(Kind.PERCENT, "", 100, false);
        }
        if (codes.matches(".*[hs].*")) {
            return new CellFormat(date ? Kind.DATE_AND_CLOCK : Kind.CLOCK, "", 1, codes.contains(".0"));
        }
        String written = Names.trim(LITERAL.matcher(format)
                .results()
                .map(part -> Objects.toString(part.group(1), Objects.toString(part.group(2), "")))
                .collect(Collectors.joining()));
        boolean isUnit = !written.equals("-") && Dimension.isUnit(written);
        int commas = SCALING.matcher(codes)
                .results()
                .mapToInt(found -> found.group(1).length())
                .sum();
        return date
                ? new CellFormat(Kind.DATE, "", 1, false)
                : new CellFormat(Kind.NUMBER, isUnit ? written : "", Math.pow(1000, -commas), false);
    }

    /** What follows the digits. */
    public String suffix() {
        return kind == Kind.PERCENT || unit.equals("%") ? "%" : unit.isEmpty() ? "" : " " + unit;
    }

    /** A date in ISO's form, or a length of time as hours, minutes and seconds; empty if it is shown as a number. */
    public String asTime(double days, boolean from1904) {
        if (kind == Kind.NUMBER || kind == Kind.PERCENT || days < 0 || days >= LAST_DAY) {
            return "";
        }
        long millis = Math.round(days * DAY);
        // A time that is built by adding drifts off the second that is shown. That of a quick log is further off, and
        // stays.
        for (long step : fine ? new long[0] : new long[] {1000, 300_000}) {
            long round = Math.round((double) millis / step) * step;
            millis = Math.abs(millis - round) < (step == 1000 ? 45 : 500) ? round : millis;
        }
        if (kind == Kind.DURATION || (kind == Kind.CLOCK && millis >= DAY && days <= LONGEST_CLOCK)) {
            long seconds = Math.round(days * DAY / 1000);
            return String.format(Locale.ROOT, "%d:%02d:%02d", seconds / 3600, seconds / 60 % 60, seconds % 60);
        }
        LocalDateTime time = (from1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30))
                .atStartOfDay()
                .plus(millis, ChronoUnit.MILLIS);
        DateTimeFormatter form = millis < DAY
                ? DateTimeFormatter.ISO_LOCAL_TIME
                : kind == Kind.DATE && millis % DAY == 0
                        ? DateTimeFormatter.ISO_LOCAL_DATE
                        : DateTimeFormatter.ISO_LOCAL_DATE_TIME;
        return time.format(form).replace('T', ' ');
    }
}
