/** The workbench and its routes, which calculate only through {@code org.wetgas.cases}. */
@NullMarked
package org.wetgas.ui.server;

import org.jspecify.annotations.NullMarked;
