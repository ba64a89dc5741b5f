/** The two ways in which a calculation fails: bad input, and no solution. */
@NullMarked
package org.wetgas;

import org.jspecify.annotations.NullMarked;
