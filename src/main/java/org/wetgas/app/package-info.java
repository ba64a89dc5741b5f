/** Internal: the application behind {@code org.wetgas.cases}. Nothing in or under this package is part of the API. */
@NullMarked
package org.wetgas.app;

import org.jspecify.annotations.NullMarked;
