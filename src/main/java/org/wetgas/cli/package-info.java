/** Internal: the command line. Its commands and options are stable; these classes are not part of the API. */
@NullMarked
package org.wetgas.cli;

import org.jspecify.annotations.NullMarked;
