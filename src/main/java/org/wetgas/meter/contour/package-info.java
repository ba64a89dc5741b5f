/** Internal: a meter's inside as the flow model sees it. Not part of the API. */
@NullMarked
package org.wetgas.meter.contour;

import org.jspecify.annotations.NullMarked;
