/** Internal: reading CSV files and workbooks as rows of quantities. */
@NullMarked
package org.wetgas.app.table;

import org.jspecify.annotations.NullMarked;
