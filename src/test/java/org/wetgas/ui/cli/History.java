package org.wetgas.ui.cli;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.zone.ZoneOffsetTransition;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.wetgas.cases.Case;

/**
 * What some meters truly did, from a seed, and what that adds up to. The sums use only single points and the JDK's
 * calendar, and nothing of the product's reading or totalling.
 */
final class History {
    static final String CASE = """
        method = "iso-11583"
        pipe_diameter = "102.3 mm"
        beta = 0.6
        gas_gravity = 0.68
        pressure = "50 bara"
        temperature = "35 degC"
        liquid_density = "760 kg/m3"
        liquid_gas_mass_ratio = 0.2
        """;

    private static final Case WELL = Case.parse(CASE);
    private static final Map<List<Double>, Double> RATES = new HashMap<>();
    private static final List<String> NAMES = List.of("A-1", "007", "1.10", "Brønn 4", "12E3", "B 2H", "14", "15");

    enum Step {
        QUARTER,
        HOUR,
        DAY,
        MONTH
    }

    /**
     * One interval of one meter.
     *
     * @param hours on stream; negative if it flowed throughout
     * @param bad whether its reading is worthless
     */
    record Reading(
            String meter,
            ZonedDateTime from,
            ZonedDateTime to,
            double dp,
            double pressure,
            double hours,
            boolean bad) {}

    /** The liquid of a meter from the start of a gas day. */
    record WellTest(String meter, LocalDate day, double ratio) {}

    final ZoneId zone;
    final LocalTime dayStart;
    final Step step;
    final List<String> meters;
    final boolean withBadRows;
    final boolean withHours;
    final boolean staggered;
    final String period;

    /** In order of time. */
    final List<Reading> readings = new ArrayList<>();

    final List<WellTest> tests = new ArrayList<>();

    History(Random random) {
        zone = ZoneId.of(
                pick(random, "Europe/Oslo", "America/Chicago", "Asia/Kolkata", "Australia/Sydney", "Europe/London"));
        dayStart = LocalTime.of(pick(random, 0, 0, 6, 8), 0);
        step = pick(random, Step.QUARTER, Step.HOUR, Step.HOUR, Step.HOUR, Step.DAY, Step.DAY, Step.MONTH);
        List<String> names = new ArrayList<>(NAMES);
        Collections.shuffle(names, random);
        meters = names.subList(0, pick(random, 1, 1, 2, 3, 4));
        withBadRows = random.nextBoolean();
        withHours = !isQuick() && random.nextBoolean();
        boolean tested = random.nextInt(3) == 0;
        staggered = step == Step.HOUR && !tested && random.nextInt(5) == 0;
        period = step == Step.MONTH ? "month" : pick(random, "day", "day", "day", "month");

        LocalDate first = LocalDate.of(2024, 1, 1).plusDays(random.nextInt(700));
        ZoneOffsetTransition change =
                zone.getRules().nextTransition(first.atStartOfDay(zone).toInstant());
        if (change != null && random.nextInt(3) == 0) {
            first = change.getDateTimeBefore().toLocalDate().minusDays(1 + random.nextInt(2));
        }
        first = step == Step.MONTH ? first.withDayOfMonth(1) : first;
        LocalDate end = step == Step.MONTH
                ? first.plusMonths(2 + random.nextInt(13))
                : first.plusDays(isQuick() ? 2 + random.nextInt(3) : 3 + random.nextInt(40));
        for (String meter : meters) {
            log(random, meter, first, end);
            for (LocalDate day = first.minusDays(random.nextInt(20)); tested && day.isBefore(end); ) {
                tests.add(new WellTest(meter, day, 0.05 * (1 + random.nextInt(5))));
                day = step == Step.MONTH
                        ? day.withDayOfMonth(1).plusMonths(1 + random.nextInt(4))
                        : day.plusDays(1 + random.nextInt(isQuick() ? 12 : 25));
            }
        }
        readings.sort(Comparator.comparing(reading -> reading.from.toInstant()));
    }

    @SafeVarargs
    static <T> T pick(Random random, T... choices) {
        return choices[random.nextInt(choices.length)];
    }

    boolean isQuick() {
        return step == Step.QUARTER || step == Step.HOUR;
    }

    /** Whether the clocks change during it. */
    boolean hasClockChange() {
        return readings.stream().anyMatch(reading -> !reading.from.getOffset().equals(reading.to.getOffset()));
    }

    /** Each well has a level of its own, and wanders a little round it. */
    private void log(Random random, String meter, LocalDate first, LocalDate end) {
        int place = meters.indexOf(meter);
        ZonedDateTime from = start(first).plusMinutes(staggered ? 15L * place : 0);
        for (int row = 0; from.isBefore(start(end)); row++) {
            ZonedDateTime to = switch (step) {
                case QUARTER -> from.plusMinutes(15);
                case HOUR -> from.plusHours(1);
                case DAY -> from.plusDays(1);
                case MONTH -> from.plusMonths(1);
            };
            boolean bad = withBadRows && row > 0 && random.nextInt(12) == 0;
            double dp = row > 1 && random.nextInt(25) == 0 ? 0 : 250.5 + 280 * place + 2.25 * random.nextInt(4);
            double hours = withHours ? (step == Step.DAY ? 1 : 28) * pick(random, 22.0, 23.0, 6.5) : -1;
            readings.add(new Reading(
                    meter, from, to, bad ? pick(random, 0.0, 900.0) : dp, 50.5 + random.nextInt(2), hours, bad));
            from = to;
        }
    }

    private ZonedDateTime start(LocalDate gasDay) {
        return gasDay.atTime(dayStart).atZone(zone);
    }

    LocalDate gasDay(ZonedDateTime time) {
        return time.toLocalDateTime().minusHours(dayStart.getHour()).toLocalDate();
    }

    /** The gas in kg, by the meter and the period's first day. A period of which nothing is known is left out. */
    Map<String, Double> totals() {
        Map<String, Double> totals = new TreeMap<>();
        for (Reading reading : readings.stream().filter(each -> !each.bad).toList()) {
            double whole = Duration.between(reading.from, reading.to).toSeconds();
            double flowing = reading.hours < 0 ? 1 : 3600 * reading.hours / whole;
            for (ZonedDateTime at = reading.from; at.isBefore(reading.to); ) {
                LocalDate day = gasDay(at);
                ZonedDateTime until = Collections.min(List.of(reading.to, start(day.plusDays(1))));
                totals.merge(
                        (meters.size() > 1 ? reading.meter : "") + "@"
                                + (period.equals("day") ? day : day.withDayOfMonth(1)),
                        rate(reading) * flowing * Duration.between(at, until).toSeconds(),
                        Double::sum);
                at = until;
            }
        }
        return totals;
    }

    private double rate(Reading reading) {
        double ratio = tests.stream()
                .filter(test -> test.meter.equals(reading.meter) && !test.day.isAfter(gasDay(reading.from)))
                .reduce((earlier, later) -> later)
                .map(WellTest::ratio)
                .orElse(0.2);
        return RATES.computeIfAbsent(
                List.of(reading.dp, reading.pressure, ratio),
                unused -> WELL.with("dp", 100 * reading.dp)
                        .with("pressure", 1e5 * reading.pressure)
                        .with("liquid_gas_mass_ratio", ratio)
                        .correct()
                        .number("corrected_gas_mass_rate"));
    }
}
