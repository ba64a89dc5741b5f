package org.wetgas.app.table;

import static java.util.Objects.requireNonNull;
import static org.wetgas.internal.Names.quote;

import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wetgas.app.plan.Decision;
import org.wetgas.app.plan.Decision.Severity;
import org.wetgas.app.plan.Setting;
import org.wetgas.app.time.TimeSurvey;
import org.wetgas.app.time.ZoneNames;
import org.wetgas.app.vocabulary.Dimension;
import org.wetgas.internal.Names;

/** Decides in which zone a table's times are written: by a mapping, a heading, the title, or names beside the times. */
final class ZoneDetector {
    private static final Pattern IN_TITLE =
            Pattern.compile("(?i)(?:time ?zone|(?:times?|timestamps?)(?: are)? in)[\\s:=]*(.{1,80})");

    private final Columns columns;
    private final int at;
    private final @Nullable ZoneId site;
    private final @Nullable ZoneId written;
    private final Map<String, Integer> offsets;

    /**
     * Decides it.
     *
     * @param firstDay that of the first row, if it is a real one
     */
    ZoneDetector(
            Columns columns,
            int clockAt,
            int dateAt,
            TimeSurvey survey,
            List<String> titles,
            @Nullable LocalDate firstDay) {
        this.columns = columns;
        at = clockAt;
        site = columns.options.log().zone().orElse(null);
        if (site != null && !columns.options.isJoined()) {
            columns.plan.add(Decision.stated(Setting.of("time_zone", site.getId()), "the site's clock"));
        }
        List<String> inTitles = titles.stream()
                .map(IN_TITLE::matcher)
                .filter(Matcher::find)
                .map(found -> found.group(1))
                .toList();
        List<String> mapped = Stream.of(clockAt, dateAt)
                .map(i -> columns.names.mappedUnit(columns.heading(i)))
                .toList();
        List<String> headings = Stream.of(clockAt, dateAt).map(columns::heading).toList();
        Function<String, ZoneNames.Named> names = text -> ZoneNames.in(text, !headings.contains(text), site);
        Optional<String> naming = Stream.of(mapped, headings, inTitles)
                .flatMap(List::stream)
                .filter(text -> !names.apply(text).zones().isEmpty())
                .findFirst();
        written = naming.map(text -> choose(text, names.apply(text), firstDay)).orElse(null);
        // A title's zone matters only beside the site's, but a slip in a mapping is always named.
        Stream<String> unknown = Stream.concat(
                mapped.stream()
                        .map(text -> text.replaceAll(
                                        "\\b(" + TimeDetector.ORDERS + "|" + TimeDetector.STAMPS + ")\\b|,", "")
                                .strip())
                        .filter(text -> !Dimension.isUnit(text)),
                inTitles.stream()
                        .filter(text -> site != null
                                && !text.matches("(?i)(local|site).*")
                                && titles.stream().anyMatch(title -> title.matches("(?i).*zone.*"))));
        unknown.filter(text -> naming.isEmpty() && !text.isEmpty()).findFirst().ifPresent(text -> {
            Setting line = columns.line(at, site == null ? ColumnRole.TIME : meaning(site));
            columns.decide(
                    at,
                    Decision.assumed(
                                    line,
                                    quote(text)
                                            + " is not a known time zone, so the times are taken to be on the site's clock. If they are not, map the column with its zone, as in time ["
                                            + Names.nearest(text, new TreeSet<>(ZoneId.getAvailableZoneIds()))
                                                    .orElse("America/Chicago")
                                            + "]")
                            .ambiguous(Severity.TIMES, line));
        });
        offsets = survey.zoneOffsets(written == null ? site : written);
        List<String> unplaced = survey.zoneNames().stream()
                .filter(name -> !offsets.containsKey(name))
                .toList();
        if (written == null && !unplaced.isEmpty()) {
            checkNames(survey.zoneNames(), unplaced.get(0));
        }
    }

    @Nullable
    ZoneId written() {
        return written;
    }

    Map<String, Integer> offsets() {
        return offsets;
    }

    /** Null where a short name is only that of the site's clock. People write CET all year, and mean either. */
    private @Nullable ZoneId choose(String text, ZoneNames.Named found, @Nullable LocalDate firstDay) {
        List<ZoneId> named = found.zones();
        if (found.exact() || (site != null && named.size() == 1 && ofSite(named).isEmpty() && !text.startsWith("("))) {
            columns.decide(at, meaning(named.get(0)), "its zone is named in " + quote(text));
            return named.get(0);
        }
        if (site == null) {
            return null;
        }
        List<ZoneId> fitting = ofSite(named);
        // Windows' name for a zone whose cities are not known shows neither its clocks nor that they are the site's.
        boolean vague = text.startsWith("(");
        boolean differs = firstDay != null
                && Stream.of(firstDay, firstDay.plusMonths(6))
                        .anyMatch(
                                day -> !fitting.contains(day.atStartOfDay(site).getOffset()));
        if (differs || vague) {
            Stream<ZoneId> choices = Stream.concat((fitting.isEmpty() ? named : fitting).stream(), Stream.of(site));
            boolean now = vague
                    || !fitting.contains(
                            requireNonNull(firstDay).atStartOfDay(site).getOffset());
            Decision taken = Decision.assumed(
                    columns.line(at, meaning(site)),
                    quote(text) + " is taken as the site's clock, and not as one offset all year");
            columns.decide(at, now ? taken.ambiguous(Severity.TIMES, lines(choices)) : taken.asNote());
        }
        return null;
    }

    private List<ZoneId> ofSite(List<ZoneId> named) {
        return named.stream()
                .filter(zone -> site != null
                        && zone instanceof ZoneOffset offset
                        && ZoneNames.uses(site, offset.getTotalSeconds()))
                .toList();
    }

    /** One name alone, whatever it stands for, is one offset, and so counts time rightly. */
    private void checkNames(Set<String> all, String unplaced) {
        List<Integer> possible = ZoneNames.offsets(unplaced);
        String names = Names.list(all).toUpperCase(Locale.ROOT);
        if (site == null && all.size() > 1) {
            columns.plan.add(Decision.assumed(
                            Setting.NONE,
                            "the times are in " + names + ", whose offsets are not known: give the time_zone")
                    .ambiguous(Severity.TOTALS));
        } else if (site != null && !possible.isEmpty()) {
            columns.plan.add(Decision.assumed(
                            Setting.NONE,
                            "the times are in " + names
                                    + ", which is not the site's zone and could mean several others")
                    .ambiguous(Severity.TOTALS, lines(possible.stream().map(ZoneOffset::ofTotalSeconds))));
        } else if (site != null) {
            columns.plan.add(Decision.assumed(Setting.NONE, names + " is taken as the site's clock")
                    .asNote());
        }
    }

    private Setting[] lines(Stream<ZoneId> zones) {
        return zones.map(zone -> columns.line(at, meaning(zone))).toArray(Setting[]::new);
    }

    /** With any order or stamp that its mapping has. */
    private String meaning(ZoneId zone) {
        String kept = Stream.of(columns.names.mappedUnit(columns.heading(at)).split("[ ,]+", -1))
                .filter(word -> word.matches(TimeDetector.ORDERS + "|" + TimeDetector.STAMPS))
                .map(word -> " " + word)
                .collect(Collectors.joining());
        return Column.heading(ColumnRole.TIME, (zone.equals(ZoneOffset.UTC) ? "UTC" : zone.getId()) + kept);
    }
}
