/** Internal. Step 1 of reading: bytes become rows of cells, or tokens, that know their location. */
@NullMarked
package io.pplsd.format.read.decode;

import org.jspecify.annotations.NullMarked;
