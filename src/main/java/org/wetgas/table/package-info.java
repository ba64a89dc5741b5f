/** Internal: tables in and out, and the run that streams their rows. Not part of the API. */
@NullMarked
package org.wetgas.table;

import org.jspecify.annotations.NullMarked;
