/** True rates from a reading, their uncertainty, and calibration: each written once, for every method. */
@NullMarked
package org.wetgas.metering;

import org.jspecify.annotations.NullMarked;
