/** Internal: the vocabulary, units, and case and calibration files. Not part of the API. */
@NullMarked
package org.wetgas.io;

import org.jspecify.annotations.NullMarked;
