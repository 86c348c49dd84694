/** Internal. What the columns of a list mean, and the values of their cells. */
@NullMarked
package io.pplsd.format.read.understand.column;

import org.jspecify.annotations.NullMarked;
