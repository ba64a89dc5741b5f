/** Internal: many points at once, from a table, a sweep or a flow loop. */
@NullMarked
package org.wetgas.app.run;

import org.jspecify.annotations.NullMarked;
