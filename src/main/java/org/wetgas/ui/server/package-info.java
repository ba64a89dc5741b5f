/** The workbench and its routes, which calculate only through the front door. */
@NullMarked
package org.wetgas.ui.server;

import org.jspecify.annotations.NullMarked;
