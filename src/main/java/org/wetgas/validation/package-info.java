/** Internal: the evidence for the methods, scored. Not part of the API. */
@NullMarked
package org.wetgas.validation;

import org.jspecify.annotations.NullMarked;
