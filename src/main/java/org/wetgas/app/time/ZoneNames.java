package org.wetgas.app.time;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TimeZone;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wetgas.internal.Lazy;
import org.wetgas.internal.Names;

/** The names of zones: the JDK's own, offsets, and the short ones, which are in lower case here and may stand for several. */
public final class ZoneNames {
    /** Each with its offsets in hours. */
    private static final String TABLE = """
        z 0, utc 0, gmt 0, wet 0, west 1, bst 1, cet 1, cest 2, mez 1, mesz 2, eet 2, eest 3, msk 3, wat 1, sast 2, idt 3,
        nst -3.5, ndt -2.5, adt -3, est -5, edt -4, cdt -5, mst -7, mdt -6, pst -8, pdt -7, akst -9, akdt -8, brt -3, art -3,
        pkt 5, wib 7, sgt 8, myt 8, jst 9, kst 9, awst 8, acst 9.5, acdt 10.5, aest 10, aedt 11, nzst 12, nzdt 13,
        cst -6 8, ist 5.5 1 2, ast -4 3, gst 4 -2""";

    private static final List<Instant> SEASONS =
            List.of(Instant.parse("2025-01-15T00:00:00Z"), Instant.parse("2025-07-15T00:00:00Z"));

    private static final Map<String, List<Integer>> OFFSETS = Stream.of(TABLE.split(",\\s*", -1))
            .map(entry -> List.of(entry.split(" ", -1)))
            .collect(Collectors.toMap(
                    entry -> entry.get(0),
                    entry -> entry.stream()
                            .skip(1)
                            .map(hours -> (int) (3600 * Double.parseDouble(hours)))
                            .toList()));

    private static final Pattern WORD = Pattern.compile("[\\p{L}][\\w/+-]*");
    private static final Pattern CAPITALS = Pattern.compile("\\p{Lu}+(?!\\p{Ll})");
    private static final Pattern OFFSET = Pattern.compile("(?i)(?:utc|gmt|^|\\[) ?([-+])(\\d\\d?)(?::?(\\d\\d))?\\b");

    /** As Windows shows a zone: its winter offset, and then its cities. */
    private static final Pattern WITH_CITIES = Pattern.compile("\\((?:UTC|GMT)([-+][\\d:]+)?\\) *(?!Coord)(\\p{L}.*)");

    private static final Supplier<Map<String, String>> IDS = new Lazy<>(() -> ZoneId.getAvailableZoneIds().stream()
            .sorted()
            .collect(Collectors.toMap(
                    id -> id.toLowerCase(Locale.ROOT), id -> id, (one, other) -> one, LinkedHashMap::new)));

    /**
     * What a text says of a zone.
     *
     * @param zones one region or offset, or the offsets that its short names may stand for
     * @param exact whether that can only be the one, and not a clock that has it in winter
     */
    public record Named(List<ZoneId> zones, boolean exact) {}

    private ZoneNames() {}

    /**
     * The zones that a heading, a title or a mapping names.
     *
     * @param declared whether the text is known to be of a zone, so that a word such as Japan is one
     */
    public static Named in(String text, boolean declared, @Nullable ZoneId site) {
        Optional<String> id = WORD.matcher(text)
                .results()
                .map(word -> word.group().toLowerCase(Locale.ROOT))
                .filter(word -> word.contains("/")
                        || (declared
                                && word.length() > 3
                                && !word.startsWith("gmt")
                                && !text.strip().contains(" ")))
                .flatMap(word -> Stream.ofNullable(IDS.get().get(word)))
                .findFirst()
                .or(() -> Optional.of("Europe/London")
                        .filter(london -> text.matches("(?i).*GMT (Standard|Daylight|Summer) Time.*")));
        if (id.isPresent()) {
            return new Named(List.of(ZoneId.of(id.get())), true);
        }
        Matcher offset = OFFSET.matcher(text);
        Matcher cities = WITH_CITIES.matcher(text);
        boolean utc = Names.squeeze(text).matches(".*(utc|gmt|zulu)(time|date|\\W|$).*")
                && !text.matches(".*[A-Z]{3}/[A-Z]{3}.*");
        boolean found = offset.find() && Integer.parseInt(offset.group(2)) < 18;
        if (found || utc) {
            ZoneOffset fixed = !found
                    ? ZoneOffset.UTC
                    : ZoneOffset.ofTotalSeconds((offset.group(1).equals("-") ? -60 : 60)
                            * (60 * Integer.parseInt(offset.group(2))
                                    + (offset.group(3) == null ? 0 : Integer.parseInt(offset.group(3)))));
            return !declared || !cities.find()
                    ? new Named(List.of(fixed), true)
                    : city(cities.group(2), fixed)
                            .map(zone -> new Named(List.of(zone), true))
                            .orElse(new Named(List.of(fixed), false));
        }
        List<ZoneId> named = CAPITALS.matcher(text)
                .results()
                .map(word -> word.group().toLowerCase(Locale.ROOT))
                .flatMap(word -> own(word, site).map(List::of).orElse(offsets(word)).stream())
                .<ZoneId>map(ZoneOffset::ofTotalSeconds)
                .toList();
        return new Named(named, named.equals(List.of(ZoneOffset.UTC)) && text.matches("(?i).*\\bz\\b.*"));
    }

    /** The JDK's zone for one of these cities, or for such as Central Time (US), if it has this offset in winter. */
    private static Optional<ZoneId> city(String cities, ZoneOffset winter) {
        String words = "_" + cities.toLowerCase(Locale.ROOT).replaceAll("\\W+", "_") + "_";
        return IDS.get().entrySet().stream()
                .filter(id -> id.getKey().matches("(us|africa|america|asia|atlantic|australia|europe|pacific)/.*")
                        && words.contains("_" + id.getKey().replaceFirst(".*/", "")
                                + (id.getKey().startsWith("us/") ? "_time_us_" : "_")))
                .map(id -> ZoneId.of(id.getValue()))
                .filter(zone ->
                        zone.getRules().getStandardOffset(SEASONS.get(0)).equals(winter))
                .findFirst();
    }

    /** What a short name stands for if it is the site's own, as PST is Manila's. */
    private static Optional<Integer> own(String name, @Nullable ZoneId site) {
        return site == null || site instanceof ZoneOffset
                ? Optional.empty()
                : SEASONS.stream()
                        .filter(time -> TimeZone.getTimeZone(site)
                                .getDisplayName(site.getRules().isDaylightSavings(time), TimeZone.SHORT, Locale.US)
                                .equalsIgnoreCase(name))
                        .map(time -> site.getRules().getOffset(time).getTotalSeconds())
                        .findFirst();
    }

    /** In seconds; none if the name is unknown. */
    public static List<Integer> offsets(String name) {
        return OFFSETS.getOrDefault(name, List.of());
    }

    /** What a name stands for, given the others in its file and the site's zone. CST beside CDT is Chicago's. */
    static Optional<Integer> offset(String name, Set<String> beside, @Nullable ZoneId site) {
        List<Integer> possible = own(name, site).map(List::of).orElse(offsets(name));
        Set<Integer> sure = beside.stream()
                .map(ZoneNames::offsets)
                .filter(offsets -> offsets.size() == 1)
                .map(offsets -> offsets.get(0))
                .collect(Collectors.toSet());
        return possible.stream()
                .filter(offset -> possible.size() == 1
                        || sure.contains(offset + 3600)
                        || sure.contains(offset - 3600)
                        || (site != null && uses(site, offset)))
                .findFirst();
    }

    /** Whether a zone's clocks have this offset in winter or in summer. */
    public static boolean uses(ZoneId zone, int offset) {
        return SEASONS.stream().anyMatch(time -> zone.getRules().getOffset(time).getTotalSeconds() == offset);
    }
}
