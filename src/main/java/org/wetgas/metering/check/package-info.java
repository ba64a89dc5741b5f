/** Looks through one meter's corrected log for a change of liquid, a test that disagrees, and readings that freeze or swing. Not promised. */
@NullMarked
package org.wetgas.metering.check;

import org.jspecify.annotations.NullMarked;
