/**
 * The empirical laws that close the flow model's balances: one small interface each. An implementation of your own
 * must be thread-safe and, for the solvers' sake, smooth. All values are SI.
 */
@NullMarked
package org.wetgas.closure;

import org.jspecify.annotations.NullMarked;
