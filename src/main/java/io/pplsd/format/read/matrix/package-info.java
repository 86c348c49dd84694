/** Internal. A matrix of costs in a sheet. */
@NullMarked
package io.pplsd.format.read.matrix;

import org.jspecify.annotations.NullMarked;
