package org.wetgas.metering.check;

import static org.wetgas.internal.Constants.HOUR;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wetgas.flow.Method;
import org.wetgas.flow.OperatingPoint;
import org.wetgas.internal.Numbers;
import org.wetgas.internal.Phrase;

/** Checks one meter's rows, which come in order of time. It keeps an hour's rows as one. Not thread-safe. */
public final class MeterCheck {
    public static final Outcome NO_FLOW = new Outcome(
            List.of(),
            List.of(),
            List.of(),
            List.of("nothing was checked, since no row has a flow that could be corrected"),
            null);

    static final String LOSS = "pressure_loss";

    /** Below this share of its usual gas, a meter's readings are mostly its transmitters' zero errors. */
    private static final double LEAST_FLOW = 0.2;

    /** An offset beyond this factor is past the uncertainty of any of our laws for the loss. */
    private static final double USUAL_OFFSET = 1.3;

    /** A change whose end differs from its median by this share is told with both. */
    private static final double GROWTH = 0.3;

    /**
     * What was found.
     *
     * @param hours those whose loss was checked
     * @param limits what could not be checked, and why
     * @param leastSeen the smallest rise in liquid that the loss would have shown; null if the loss was not checked
     */
    public record Outcome(
            List<Finding> findings,
            List<TestPeriod> tests,
            List<LossHour> hours,
            List<String> limits,
            @Nullable Phrase leastSeen) {}

    /**
     * What is known of the log as a whole.
     *
     * @param reading the name of its reading
     * @param timed false if its rows have no times, and are given a day each
     */
    public record Log(String reading, boolean timed) {}

    private final Log log;
    private final Method method;
    private final OperatingPoint like;
    private final List<FrozenSignalDetector> signals;
    private final UnsteadyFlowDetector swings = new UnsteadyFlowDetector();
    private final List<LossHour> hours = new ArrayList<>();
    private final List<TestPeriod> tests = new ArrayList<>();
    private final List<Finding> findings = new ArrayList<>();
    private final List<String> limits = new ArrayList<>();
    private @Nullable LogRow last;
    private long flowing;
    private long closeTogether;
    private int gasTests;
    private long withLoss;

    /** For a meter that is corrected by this method, with the meter and the fluids of one of its points. */
    public MeterCheck(Log log, Method method, OperatingPoint like) {
        this.log = log;
        this.method = method;
        this.like = like;
        signals = List.of(
                new FrozenSignalDetector(log.reading, LogRow::reading, false),
                new FrozenSignalDetector(LOSS, LogRow::loss, false),
                new FrozenSignalDetector("pressure", LogRow::pressure, true),
                new FrozenSignalDetector("temperature", LogRow::temperature, true));
    }

    /** Of several rows at one time, the first counts. */
    public void add(LogRow row) {
        if (last != null && row.millis() == last.millis()) {
            return;
        }
        closeTogether += last != null && row.millis() - last.millis() <= UnsteadyFlowDetector.LONGEST_WAIT ? 1 : 0;
        gasTests += !Double.isNaN(row.gasTest()) && (last == null || row.gasTest() != last.gasTest()) ? 1 : 0;
        last = row;
        if (log.timed) {
            signals.forEach(signal -> signal.add(row));
            swings.add(row);
        }
        if (!row.flows()) {
            return;
        }
        flowing++;
        withLoss += Double.isNaN(row.loss()) ? 0 : 1;
        if (row.loss() > 0 && row.expectedLoss() > 0) {
            if (hours.isEmpty() || !hours.get(hours.size() - 1).takes(row)) {
                hours.add(new LossHour(row));
            }
            hours.get(hours.size() - 1).add(row);
        }
        if (!Double.isNaN(row.error())) {
            if (tests.isEmpty() || !tests.get(tests.size() - 1).takes(row)) {
                tests.add(new TestPeriod(row));
            }
            tests.get(tests.size() - 1).add(row);
        }
    }

    public Outcome finish() {
        if (flowing == 0) {
            return NO_FLOW;
        }
        findings.addAll(swings.finish());
        List<Finding> spoilt =
                Stream.concat(findings.stream(), findFrozen().stream()).toList();
        if (!log.timed) {
            limits.add("frozen and unsteady readings were not looked for, since the rows have no times");
        } else if (2 * closeTogether < flowing) {
            limits.add("slugs were not looked for, since the rows are over an hour apart");
        }
        compareTests();
        List<LossHour> usable = usableHours(spoilt);
        Phrase leastSeen = usable.isEmpty() ? null : watchLoss(usable);
        findings.sort(Comparator.comparingLong(finding -> finding.first().millis()));
        return new Outcome(findings, tests, usable, limits, leastSeen);
    }

    /** Signals that freeze together are one finding. It returns those that the loss cannot be checked through. */
    private List<Finding> findFrozen() {
        signals.forEach(signal -> signal.endRun(null));
        boolean live = signals.stream().anyMatch(FrozenSignalDetector::isLive);
        Map<FrozenSignalDetector.Run, List<String>> runs = new LinkedHashMap<>();
        for (FrozenSignalDetector signal : signals) {
            signal.frozen(live)
                    .forEach(run ->
                            runs.computeIfAbsent(run, key -> new ArrayList<>()).add(signal.name));
        }
        if (!live && signals.get(0).neverMoves()) {
            limits.add(log.reading
                    + " has one value all through the log, and no other reading changes, so it may be frozen");
        }
        List<Finding> spoiling = new ArrayList<>();
        runs.forEach((run, names) -> {
            Finding finding = FrozenSignalDetector.finding(run, names);
            findings.add(finding);
            if (names.contains(log.reading) || names.contains(LOSS)) {
                spoiling.add(finding);
            }
        });
        return spoiling;
    }

    private void compareTests() {
        tests.stream().filter(TestPeriod::disagrees).map(TestPeriod::finding).forEach(findings::add);
        if (tests.size() < gasTests) {
            limits.add("a well test was skipped, since the log has no flowing row during it");
        } else if (tests.isEmpty()) {
            limits.add("the gas was not compared with well tests, since no joined test has a gas rate");
        }
    }

    private List<LossHour> usableHours(List<Finding> spoilt) {
        double least = hours.isEmpty()
                ? 0
                : LEAST_FLOW * MeanAndDeviation.median(hours.stream().mapToDouble(LossHour::froude));
        List<LossHour> usable = hours.stream()
                .filter(hour -> hour.froude() >= least
                        && spoilt.stream().noneMatch(finding -> finding.overlaps(hour.first, hour.last)))
                .toList();
        if (usable.size() < 2) {
            limits.add("a change of liquid could not be seen, since "
                    + (withLoss == 0
                            ? "that needs a logged pressure_loss, and the amount of liquid from a test or from the case"
                            : hours.isEmpty()
                                    ? "the loss can be checked only on a Venturi, or on a contour with a flow model, and must be above 0"
                                    : "the loss is logged for under two hours of steady flow"));
            return List.of();
        }
        if (withLoss < flowing) {
            limits.add("the loss was not checked in the rows where it is blank, bad or flagged");
        }
        if (usable.size() < hours.size()) {
            limits.add(
                    "the loss was not checked where a reading was frozen or unsteady, or the gas was under a fifth of its usual rate");
        }
        return usable;
    }

    /** Returns the smallest rise in liquid that it would have shown, after the last test. */
    private Phrase watchLoss(List<LossHour> usable) {
        LossChangeDetector watch = new LossChangeDetector(usable);
        List<LossHour> sinceTest = List.of();
        List<LossChangeDetector.Change> changes = new ArrayList<>();
        Set<String> offsetNotes = new LinkedHashSet<>();
        for (int from = 0; from < usable.size(); from += sinceTest.size()) {
            LogRow first = usable.get(from).first;
            int count = (int) usable.subList(from, usable.size()).stream()
                    .takeWhile(hour -> hour.first.followsTestOf(first))
                    .count();
            sinceTest = usable.subList(from, from + count);
            changes.addAll(watch.after(sinceTest));
            if (!(first.wallMillis() - first.test() <= 48 * HOUR)) {
                offsetNotes.add("the meter's normal loss was measured "
                        + (Double.isNaN(first.test()) ? "at the start of the log" : "days after a test")
                        + ", so a change of liquid before then would not be seen");
            }
            if (Math.abs(sinceTest.get(0).offset) > Math.log(USUAL_OFFSET)) {
                offsetNotes.add(
                        "the meter's normal loss is over 30 % from what the method gives. That is more than the method's usual error,"
                                + " so check the test's liquid, divergent_angle and both transmitters");
            }
        }
        limits.addAll(offsetNotes);
        changes.forEach(change -> explain(change, usable));
        double least = watch.leastSeen();
        Phrase inLoss = Phrase.of("a rise of {} in the loss", Numbers.percent(Math.expm1(least), 1));
        return LossCause.of(method, like, typical(sinceTest), least)
                .filter(LossCause.Liquids::reached)
                .map(found -> Phrase.of(
                        "{}: a further {} of water, which is worth {} of the gas",
                        inLoss,
                        LossCause.asWater(found),
                        Numbers.percent(found.gasError(), 1)))
                .orElse(Phrase.of(
                        "{}. At this load more liquid would not raise the loss that much, so the loss cannot show it",
                        inLoss));
    }

    private void explain(LossChangeDetector.Change change, List<LossHour> all) {
        List<LossHour> changed = change.hours();
        LossHour end = changed.get(changed.size() - 1);
        LossHour next = all.get(Math.min(all.indexOf(end) + 1, all.size() - 1));
        LogRow row = typical(changed);
        Optional<LossCause.Liquids> liquids = LossCause.of(method, like, row, change.deviation());
        Optional<String> latest = Math.abs(change.latest() / change.deviation() - 1) < GROWTH
                ? Optional.empty()
                : LossCause.of(method, like, end.first, change.latest())
                        .map(found -> " By its end the loss was "
                                + Finding.worded(Math.expm1(change.latest()), "above", "below")
                                + ", and liquid would put the gas " + (found.reached() ? "" : "at least ")
                                + Finding.worded(found.gasError(), "high", "low") + ".");
        findings.add(new Finding(
                Finding.Kind.LOSS_CHANGED,
                changed.get(0).first,
                end.last,
                liquids.map(LossCause.Liquids::gasError).orElse(Double.NaN),
                Phrase.of(
                        "{}.{} {}",
                        LossCause.explained(change.deviation(), row, liquids),
                        latest.orElse(""),
                        remedy(end, next, change.latest()))));
    }

    /** If a change lasts until the next test, the offset that is learnt then tells its two explanations apart. */
    private static String remedy(LossHour end, LossHour next, double deviation) {
        if (next.first.followsTestOf(end.first) || next.distance(end) > Math.abs(deviation)) {
            return "Test the well, and check both transmitters";
        }
        return (next.offset - end.offset) / deviation < 0.5
                ? "The next test's liquid accounts for it, so consider using that test from the start of this finding"
                : "The next test's liquid does not account for it, so check both transmitters and that test";
    }

    /** A row of the hour whose flow is the median. */
    private static LogRow typical(List<LossHour> hours) {
        return hours.stream()
                .sorted(Comparator.comparingDouble(LossHour::froude))
                .toList()
                .get(hours.size() / 2)
                .first;
    }
}
