/** What was decided about a file, on what ground, and what follows from a doubt. */
@NullMarked
package org.wetgas.app.plan;

import org.jspecify.annotations.NullMarked;
