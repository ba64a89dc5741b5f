/** Internal: a case as a form, and what a form does to the text of a case. */
@NullMarked
package org.wetgas.app.form;

import org.jspecify.annotations.NullMarked;
