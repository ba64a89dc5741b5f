/** A meter map of a case: making it, saying how far it holds, and writing it for a flow computer or a spreadsheet. */
@NullMarked
package org.wetgas.app.map;

import org.jspecify.annotations.NullMarked;
