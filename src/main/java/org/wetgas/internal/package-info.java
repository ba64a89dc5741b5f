/** Internal: helpers shared by the other packages. Not part of the API. */
@NullMarked
package org.wetgas.internal;

import org.jspecify.annotations.NullMarked;
