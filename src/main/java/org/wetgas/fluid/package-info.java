/** The gas, the liquid, and how oil and water mix. All values are SI. */
@NullMarked
package org.wetgas.fluid;

import org.jspecify.annotations.NullMarked;
