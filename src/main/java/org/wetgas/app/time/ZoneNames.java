package org.wetgas.app.time;

import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The short names of zones, in lower case. Some stand for several. */
public final class ZoneNames {
    /** Each with its offsets in hours. */
    private static final String TABLE = """
        z 0, utc 0, gmt 0, wet 0, west 1, bst 1, cet 1, cest 2, mez 1, mesz 2, eet 2, eest 3, msk 3, wat 1, sast 2, idt 3,
        nst -3.5, ndt -2.5, adt -3, est -5, edt -4, cdt -5, mst -7, mdt -6, pst -8, pdt -7, akst -9, akdt -8, brt -3, art -3,
        pkt 5, wib 7, sgt 8, myt 8, jst 9, kst 9, awst 8, acst 9.5, acdt 10.5, aest 10, aedt 11, nzst 12, nzdt 13,
        cst -6 8, ist 5.5 1 2, ast -4 3, gst 4 -2""";

    private static final Map<String, List<Integer>> OFFSETS = Stream.of(TABLE.split(",\\s*", -1))
            .map(entry -> List.of(entry.split(" ", -1)))
            .collect(Collectors.toMap(
                    entry -> entry.get(0),
                    entry -> entry.stream()
                            .skip(1)
                            .map(hours -> (int) (3600 * Double.parseDouble(hours)))
                            .toList()));

    private ZoneNames() {}

    /** In seconds; none if the name is unknown. */
    public static List<Integer> offsets(String name) {
        return OFFSETS.getOrDefault(name, List.of());
    }

    /** What a name stands for, given the others in its file and the site's zone. CST beside CDT is Chicago's. */
    static Optional<Integer> offset(String name, Set<String> beside, @Nullable ZoneId site) {
        List<Integer> all = offsets(name);
        Set<Integer> sure = beside.stream()
                .map(ZoneNames::offsets)
                .filter(offsets -> offsets.size() == 1)
                .map(offsets -> offsets.get(0))
                .collect(Collectors.toSet());
        return all.stream()
                .filter(offset -> all.size() == 1
                        || sure.contains(offset + 3600)
                        || sure.contains(offset - 3600)
                        || (site != null && uses(site, offset)))
                .findFirst();
    }

    /** Whether a zone's clocks have this offset in winter or in summer. */
    public static boolean uses(ZoneId zone, int offset) {
        return Stream.of("2025-01-15T00:00:00Z", "2025-07-15T00:00:00Z")
                .anyMatch(time -> zone.getRules().getOffset(Instant.parse(time)).getTotalSeconds() == offset);
    }
}
