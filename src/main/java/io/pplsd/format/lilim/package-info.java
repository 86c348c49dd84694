/** Li and Lim's instances of pickup and delivery with time windows. */
@NullMarked
package io.pplsd.format.lilim;

import org.jspecify.annotations.NullMarked;
