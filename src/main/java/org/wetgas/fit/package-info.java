/** Internal: least squares over a method's constants, for calibration and validation. Not part of the API. */
@NullMarked
package org.wetgas.fit;

import org.jspecify.annotations.NullMarked;
