package org.wetgas.app.point;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wetgas.app.vocabulary.Dimension;
import org.wetgas.app.vocabulary.Inputs;
import org.wetgas.app.vocabulary.Quantity;
import org.wetgas.app.vocabulary.Role;
import org.wetgas.app.vocabulary.Unit;
import org.wetgas.app.vocabulary.Value;
import org.wetgas.internal.Power;

/**
 * Gives each row of a table its coordinates for a surrogate. What moves from row to row, such as the Δp, is an axis. All else that the
 * rows give, such as a bore or an analysis, puts the row in another group, with surrogates of its own. Immutable.
 */
final class RowCoordinates {
    /** A fit over more costs more than a log saves. */
    private static final int MOST_AXES = 7;

    // The side of a cell, in the logarithm of a value, or of its odds if it is a share.
    private static final double RATE_SIDE = 1;
    private static final double PRESSURE_SIDE = 0.5;
    private static final double PROPERTY_SIDE = 0.25;
    private static final double TEMPERATURE_SIDE = 0.1;

    /**
     * Where a row lies.
     *
     * @param group for each quantity: its value, or its unit if it is an axis
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Place(List<Object> group, double[] point) {}

    private final List<Quantity> quantities;
    private final double[] sides;

    RowCoordinates(List<Quantity> varying) {
        quantities = varying.stream()
                .filter(quantity -> quantity != Quantity.FLOW_TIME && quantity.role() != Role.MEASURED)
                .distinct()
                .toList();
        sides = quantities.stream().mapToDouble(RowCoordinates::side).toArray();
    }

    /** 0 for what is no axis. */
    private static double side(Quantity quantity) {
        return switch (quantity.role()) {
            case READING, BESIDE_READING, SECOND_READING, GAS_RATE, LIQUID_AMOUNT, OIL_AMOUNT, WATER_AMOUNT ->
                RATE_SIDE;
            case LINE_PRESSURE -> PRESSURE_SIDE;
            case GAS, GAS_KIND, ENERGY, LIQUID, MIXTURE_OR_ONE, LIQUID_DETAIL ->
                switch (quantity.dimension()) {
                    case TEMPERATURE -> TEMPERATURE_SIDE;
                    case FRACTION -> RATE_SIDE;
                    default -> quantity == Quantity.GAS_DENSITY ? PRESSURE_SIDE : PROPERTY_SIDE;
                };
            default -> 0;
        };
    }

    /** Null if it has too many axes. */
    @Nullable
    Place of(Inputs row) {
        Object[] group = new Object[sides.length];
        double[] point = new double[sides.length];
        int axes = 0;
        for (int i = 0; i < group.length; i++) {
            Inputs.Entry entry = row.get(quantities.get(i));
            // A row's own reference changes no rate, unlike a well test's.
            if (entry == null
                    || entry.fault() != null
                    || (quantities.get(i).role() == Role.REFERENCE && entry.layer() == Inputs.Layer.COMMAND)) {
                group[i] = entry == null;
                continue;
            }
            double number = entry.value().number();
            double odds = isShare(i) ? number / (1 - number) : number;
            if (sides[i] > 0 && entry.layer() == Inputs.Layer.COMMAND && odds > 0 && odds < Double.POSITIVE_INFINITY) {
                group[i] = entry.value().unit();
                point[axes++] = Power.log(odds) / sides[i];
            } else {
                group[i] = entry.value();
            }
        }
        return axes > MOST_AXES
                ? null
                : new Place(Arrays.asList(group), axes == point.length ? point : Arrays.copyOf(point, axes));
    }

    /** The row at another point of its group. */
    Inputs at(Inputs row, List<Object> group, double[] point) {
        Inputs moved = row;
        int axis = 0;
        for (int i = 0; i < sides.length; i++) {
            if (group.get(i) instanceof Unit unit) {
                double odds = Math.exp(point[axis++] * sides[i]);
                Value value = new Value(isShare(i) ? odds / (1 + odds) : odds, "", unit);
                moved = moved.with(quantities.get(i), new Inputs.Entry(value, Inputs.Layer.COMMAND));
            }
        }
        return moved;
    }

    private boolean isShare(int place) {
        return quantities.get(place).dimension() == Dimension.FRACTION;
    }
}
