/** Internal: writing rows as CSV, XLSX or JSON. */
@NullMarked
package org.wetgas.app.output;

import org.jspecify.annotations.NullMarked;
