/** Published over-reading correlations. docs/reference/methods.md gives each with its range, and the misprints corrected. */
@NullMarked
package org.wetgas.correlation;

import org.jspecify.annotations.NullMarked;
