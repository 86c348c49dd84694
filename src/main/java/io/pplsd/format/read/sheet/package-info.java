/** Internal. Reads the cells of a CSV file or of a worksheet as a matrix or a list. */
@NullMarked
package io.pplsd.format.read.sheet;

import org.jspecify.annotations.NullMarked;
