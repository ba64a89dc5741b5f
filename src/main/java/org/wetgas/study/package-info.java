/** Internal: the two ready-made studies. Not part of the API. */
@NullMarked
package org.wetgas.study;

import org.jspecify.annotations.NullMarked;
