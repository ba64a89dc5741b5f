package org.wetgas.app.time;

/**
 * A row's place in time.
 *
 * @param length that of its interval in milliseconds, where the row itself says it; otherwise 0
 */
public record Moment(Stamp stamp, Anchor anchor, long length) {
    /** An instant that the row covers, which the end of its interval is not. */
    public Stamp within() {
        return anchor == Anchor.END ? new Stamp(stamp.millis() - 1, stamp.offset(), stamp.zoned()) : stamp;
    }
}
