/** Internal. Tells a matrix from a list. */
@NullMarked
package io.pplsd.format.read.understand.sheet;

import org.jspecify.annotations.NullMarked;
