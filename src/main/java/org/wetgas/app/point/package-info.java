/** Internal: from the inputs of a case to a point, a method, and named results with their caveats. */
@NullMarked
package org.wetgas.app.point;

import org.jspecify.annotations.NullMarked;
