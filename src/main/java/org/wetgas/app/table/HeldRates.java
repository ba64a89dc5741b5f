package org.wetgas.app.table;

import static java.util.Objects.requireNonNull;
import static org.wetgas.internal.Constants.HOUR;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.wetgas.InvalidInputException;
import org.wetgas.app.plan.Decision;
import org.wetgas.app.plan.Setting;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.internal.Numbers;

/**
 * Finds the rows whose gas has moved far from where it was at a well test whose liquid rates are held. That is where it was
 * in the first hour of flow after the test began. The reading tells it, so no row need be corrected first. Not thread-safe.
 */
final class HeldRates {
    /** Either way, as a ratio. */
    private static final double FAR = 1.2;

    /** The earliest hour of flow that has been seen. */
    private static final class FirstHour {
        private long hour = Long.MAX_VALUE;
        private double sum;
        private int rows;
    }

    /** By the meter's number and the test. */
    private final Map<List<Object>, FirstHour> firstHours = new HashMap<>();

    /** Takes in a row that has its joined values, and says whether its gas is far from the first hour's. */
    boolean hasMoved(Row row, WellTest test, Inputs ofCase) {
        double gas = gasOf(row, ofCase);
        if (!(gas > 0)) {
            return false;
        }
        FirstHour first =
                firstHours.computeIfAbsent(List.of(requireNonNull(row.meter()).number(), test), key -> new FirstHour());
        long hour = Math.floorDiv(requireNonNull(row.moment()).within().millis(), HOUR);
        if (hour < first.hour) {
            first.hour = hour;
            first.sum = 0;
            first.rows = 0;
        }
        if (hour == first.hour) {
            first.sum += gas;
            first.rows++;
        }
        return Math.abs(Math.log(gas * first.rows / first.sum)) > Math.log(FAR);
    }

    /** In proportion to the gas's mass rate; 0 or NaN if nothing flows, or if the row is at fault. */
    private static double gasOf(Row row, Inputs ofCase) {
        try {
            // Laying a row respells its cells, which may be done only once.
            Inputs inputs = row.withCells(row.cells().clone()).lay(ofCase);
            Quantity reading = inputs.flowReading();
            Quantity line = Objects.requireNonNullElse(inputs.choose(Quantity.PRESSURES), Quantity.PRESSURE);
            double value = inputs.number(reading).orElse(0);
            double pressure = inputs.number(line).orElse(0);
            if (reading != Quantity.DP) {
                return reading == Quantity.VORTEX_VOLUME_RATE ? value * pressure : value;
            }
            double dp = Math.max(value, inputs.number(Quantity.DP_HIGH_RANGE).orElse(0));
            return value > inputs.number(Quantity.DP_CUTOFF).orElse(0) ? Math.sqrt(dp * pressure) : 0;
        } catch (InvalidInputException e) {
            return 0;
        }
    }

    static Decision warning(String file) {
        return Decision.assumed(
                        Setting.NONE,
                        "the gas rate is over " + Numbers.percent(FAR - 1, 0)
                                + " from its value at the well test, so the liquid has probably changed too, but it is held at the rates in "
                                + file
                                + ". Add the test's gas rate to that table, as reference_gas_standard_rate, and its liquid will follow the gas")
                .ambiguous(Decision.Severity.SOME_ROWS);
    }
}
