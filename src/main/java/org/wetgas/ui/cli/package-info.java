/** Internal: the command line. Its commands and options are stable; these classes are not. */
@NullMarked
package org.wetgas.ui.cli;

import org.jspecify.annotations.NullMarked;
