/** Internal: from a case's inputs to a point, a method and named results. Not part of the API. */
@NullMarked
package org.wetgas.job;

import org.jspecify.annotations.NullMarked;
