/** Internal: pages for people, as terminal text, Markdown, or HTML with charts. */
@NullMarked
package org.wetgas.app.page;

import org.jspecify.annotations.NullMarked;
