/** The flow model: the balances of gas, film and droplets, integrated through a Venturi. All values are SI. */
@NullMarked
package org.wetgas.model;

import org.jspecify.annotations.NullMarked;
