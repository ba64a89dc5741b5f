/** Laws that are written in another language. Not promised. */
@NullMarked
package org.wetgas.closure.script;

import org.jspecify.annotations.NullMarked;
