/** Internal: the balances, the integrators and the march along a contour. Not part of the API. */
@NullMarked
package org.wetgas.model.solve;

import org.jspecify.annotations.NullMarked;
