/** Least squares for any numbers, with their standard errors and a cross-validated error, and Sobol's indices. Not promised. */
@NullMarked
package org.wetgas.metering.fit;

import org.jspecify.annotations.NullMarked;
