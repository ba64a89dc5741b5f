/** The command line and the workbench, which calculate only through the front door. Not promised. */
@NullMarked
package org.wetgas.ui;

import org.jspecify.annotations.NullMarked;
