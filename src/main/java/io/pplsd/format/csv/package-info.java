/** Internal. Cost matrices in CSV. */
@NullMarked
package io.pplsd.format.csv;

import org.jspecify.annotations.NullMarked;
