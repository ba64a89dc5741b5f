package org.wetgas.app.time;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/**
 * An instant, and the offset from UTC of the clock on the wall. A time without a zone is held as if it were UTC.
 *
 * @param offset in seconds
 * @param zoned whether the offset is known
 */
public record Stamp(long millis, int offset, boolean zoned) {
    private static final DateTimeFormatter FORMAT = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);

    /** What the wall's clock shows, counted as if it were UTC. */
    public long wallMillis() {
        return millis + 1000L * offset;
    }

    public LocalDateTime wall() {
        return LocalDateTime.ofInstant(Instant.ofEpochMilli(wallMillis()), ZoneOffset.UTC);
    }

    @Override
    public String toString() {
        return wall().format(FORMAT)
                + (zoned ? ZoneOffset.ofTotalSeconds(offset).getId().replace("Z", "+00:00") : "");
    }
}
