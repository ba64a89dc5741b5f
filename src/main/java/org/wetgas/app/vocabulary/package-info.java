/** Internal: the names of inputs and results, their units, and the values of a case. */
@NullMarked
package org.wetgas.app.vocabulary;

import org.jspecify.annotations.NullMarked;
