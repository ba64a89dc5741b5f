package org.wetgas.app.table;

import org.wetgas.app.time.Stamp;

/**
 * A row of a joined table with times that gives the liquid or the true gas rate.
 *
 * @param start on the table's own clock
 * @param heldRates whether it gives its liquid as rates, and no gas rate that would make ratios of them
 */
public record WellTest(Stamp start, boolean hasGas, boolean hasLiquid, boolean heldRates) {}
