/** What was decided about a file, on what ground, and what follows if the file is ambiguous. */
@NullMarked
package org.wetgas.app.plan;

import org.jspecify.annotations.NullMarked;
