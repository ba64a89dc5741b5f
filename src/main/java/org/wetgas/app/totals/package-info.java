/** Internal: the rates of a log, summed over periods. */
@NullMarked
package org.wetgas.app.totals;

import org.jspecify.annotations.NullMarked;
