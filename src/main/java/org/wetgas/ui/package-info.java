/** The command line and the workbench, which calculate only through {@code org.wetgas.cases}. Not promised. */
@NullMarked
package org.wetgas.ui;

import org.jspecify.annotations.NullMarked;
