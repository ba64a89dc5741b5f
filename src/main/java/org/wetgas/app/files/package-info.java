/** Internal: case and calibration files, text encodings, and output files that appear whole. */
@NullMarked
package org.wetgas.app.files;

import org.jspecify.annotations.NullMarked;
