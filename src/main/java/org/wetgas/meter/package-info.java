/** The geometry of meters and their dry-gas equations. Values are SI, except angles, which are degrees. */
@NullMarked
package org.wetgas.meter;

import org.jspecify.annotations.NullMarked;
