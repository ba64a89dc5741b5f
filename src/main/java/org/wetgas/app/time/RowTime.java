package org.wetgas.app.time;

import java.util.List;

/**
 * A row's place in time.
 *
 * @param length that of its interval in milliseconds, where the row itself says it; otherwise 0
 */
public record RowTime(Stamp stamp, StampPosition anchor, long length) {
    private static final List<StampPosition> ANCHORS = List.of(StampPosition.values());

    /** From its stamp's milliseconds, its length and its {@link #bits}. */
    public static RowTime of(long millis, long length, long bits) {
        return new RowTime(
                new Stamp(millis, (int) (bits >> 4), (bits & 1) != 0), ANCHORS.get((int) (bits >> 1 & 7)), length);
    }

    /** Its offset, its anchor and whether it has a zone, packed for a sort. */
    public long bits() {
        return (long) stamp.offset() << 4 | (long) ANCHORS.indexOf(anchor) << 1 | (stamp.zoned() ? 1 : 0);
    }

    /** An instant that the row covers, which the end of its interval is not. */
    public Stamp within() {
        return anchor == StampPosition.END ? new Stamp(stamp.millis() - 1, stamp.offset(), stamp.zoned()) : stamp;
    }
}
