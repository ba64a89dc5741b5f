/** The API for cases: load a {@link org.wetgas.cases.Case}, calculate, and read the results by name, as the command line does. */
@NullMarked
package org.wetgas.cases;

import org.jspecify.annotations.NullMarked;
