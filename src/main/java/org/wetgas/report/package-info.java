/** Internal: pages for people, as terminal text, Markdown, or HTML with charts. Not part of the API. */
@NullMarked
package org.wetgas.report;

import org.jspecify.annotations.NullMarked;
