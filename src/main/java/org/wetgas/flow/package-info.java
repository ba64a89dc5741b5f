/** The operating point, the interface that every method shares, and its results and warnings. */
@NullMarked
package org.wetgas.flow;

import org.jspecify.annotations.NullMarked;
