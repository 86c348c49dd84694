/** Internal. What the steps of reading share. The steps are {@code decode}, {@code understand} and {@code join}, and then a problem in {@code io.pplsd.model} builds the instance. */
@NullMarked
package io.pplsd.format.read;

import org.jspecify.annotations.NullMarked;
