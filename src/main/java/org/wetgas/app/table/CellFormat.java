package org.wetgas.app.table;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.wetgas.app.vocabulary.Dimension;
import org.wetgas.internal.Names;

/**
 * How a workbook shows a number.
 *
 * @param unit what the format writes beside the number, if that is a unit
 */
record CellFormat(Kind kind, String unit) {
    static final CellFormat GENERAL = new CellFormat(Kind.NUMBER, "");

    private static final Pattern LITERAL = Pattern.compile("\"([^\"]*)\"|\\\\(.)|\\[[^]]*]|[_*].");
    private static final long DAY = 86_400_000;

    /** Past the year 9999, which no spreadsheet shows as a date. */
    private static final double LAST_DAY = 3e6;

    /** A time of day of so many days is a length of time, such as 24:00. A greater one has a hidden date. */
    private static final int LONGEST_CLOCK = 366;

    enum Kind {
        NUMBER,
        PERCENT,
        DATE,
        CLOCK,
        DATE_AND_CLOCK,
        DURATION
    }

    /** By the numbers of ECMA-376. */
    static CellFormat builtIn(String id) {
        Kind kind = switch (id) {
            case "9", "10" -> Kind.PERCENT;
            case "18", "19", "20", "21", "32", "33", "45", "47" -> Kind.CLOCK;
            case "22" -> Kind.DATE_AND_CLOCK;
            case "46" -> Kind.DURATION;
            default -> id.matches("1[4-7]|2[7-9]|3[0-6]|5[0-8]") ? Kind.DATE : Kind.NUMBER;
        };
        return new CellFormat(kind, "");
    }

    static CellFormat ofCode(String format) {
        if (format.matches("(?i)(\\[[^]]*])*\\[(h+|m+|s+)].*")) {
            return new CellFormat(Kind.DURATION, "");
        }
        String positive = format.split(";", -1)[0];
        String codes = LITERAL.matcher(positive)
                .replaceAll("")
                .toLowerCase(Locale.ROOT)
                .replace("standard", "");
        boolean date = codes.matches(".*([yd]|mmm).*");
        if (codes.contains("%")) {
            return new CellFormat(Kind.PERCENT, "");
        }
        if (codes.matches(".*[hs].*")) {
            return new CellFormat(date ? Kind.DATE_AND_CLOCK : Kind.CLOCK, "");
        }
        String written = Names.trim(LITERAL.matcher(positive)
                .results()
                .map(part -> Objects.toString(part.group(1), Objects.toString(part.group(2), "")))
                .collect(Collectors.joining()));
        boolean isUnit = !written.equals("-") && Dimension.isUnit(written);
        return date ? new CellFormat(Kind.DATE, "") : new CellFormat(Kind.NUMBER, isUnit ? written : "");
    }

    /** What follows the digits. */
    String suffix() {
        return kind == Kind.PERCENT || unit.equals("%") ? "%" : unit.isEmpty() ? "" : " " + unit;
    }

    /** A date in ISO's form, or a length of time as hours, minutes and seconds; empty if it is shown as a number. */
    String asTime(double days, boolean from1904) {
        if (kind == Kind.NUMBER || kind == Kind.PERCENT || days < 0 || days >= LAST_DAY) {
            return "";
        }
        long millis = Math.round(days * DAY);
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
