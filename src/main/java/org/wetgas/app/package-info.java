/** Internal: the application behind the front door. Nothing in or under this package is part of the API. */
@NullMarked
package org.wetgas.app;

import org.jspecify.annotations.NullMarked;
