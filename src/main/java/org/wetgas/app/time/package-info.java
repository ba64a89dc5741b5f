/** Timestamps as people save them. */
@NullMarked
package org.wetgas.app.time;

import org.jspecify.annotations.NullMarked;
