/** Internal. Finds a matrix and its names in a sheet. */
@NullMarked
package io.pplsd.format.read.understand.matrix;

import org.jspecify.annotations.NullMarked;
