/** Polynomials that stand in for a costly function over a box, each checked on points that it was not fitted to. */
@NullMarked
package org.wetgas.internal.fit;

import org.jspecify.annotations.NullMarked;
