package org.wetgas.ui.cli;

import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wetgas.cases.Case;
import picocli.CommandLine.Option;

/** The options that say how a log's time runs. */
final class TimeOptions {
    @Option(names = "--day-start", paramLabel = "HH:MM", description = "When the gas day starts (default: 00:00).")
    @Nullable
    String dayStart;

    @Option(
            names = "--time-zone",
            paramLabel = "ZONE",
            description = "The site's zone, such as Europe/Oslo, so that clock changes are counted.")
    private @Nullable String zone;

    @Option(
            names = "--date-order",
            paramLabel = "dmy|mdy|ymd",
            description = "The order of day and month, where the file leaves it open.")
    private @Nullable String order;

    @Option(
            names = "--stamp",
            paramLabel = "start|end|middle",
            description = "Where in its interval a row's time stands (default: from the file, or else start).")
    private @Nullable String stamp;

    Case apply(Case loaded) {
        Case changed = dayStart == null ? loaded : loaded.with("day_start", dayStart);
        changed = zone == null ? changed : changed.with("time_zone", zone);
        changed = stamp == null ? changed : changed.with("stamp", stamp);
        return order == null ? changed : changed.with("date_order", order);
    }

    boolean isGiven() {
        return Stream.of(dayStart, zone, order, stamp).anyMatch(Objects::nonNull);
    }
}
