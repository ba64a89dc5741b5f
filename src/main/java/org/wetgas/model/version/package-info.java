/** Internal: the versions of the flow model, and what a user has changed in one. Not part of the API. */
@NullMarked
package org.wetgas.model.version;

import org.jspecify.annotations.NullMarked;
