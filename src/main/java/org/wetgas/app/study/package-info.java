/** Internal: the two ready-made studies. */
@NullMarked
package org.wetgas.app.study;

import org.jspecify.annotations.NullMarked;
