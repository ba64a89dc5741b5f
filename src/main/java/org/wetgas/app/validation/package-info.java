/** Internal: the evidence for the methods, scored. */
@NullMarked
package org.wetgas.app.validation;

import org.jspecify.annotations.NullMarked;
