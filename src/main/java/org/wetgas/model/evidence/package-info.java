/** Internal: the ranges and the uncertainty of a prediction. Not part of the API. */
@NullMarked
package org.wetgas.model.evidence;

import org.jspecify.annotations.NullMarked;
