/** Internal. Weight vectors, and the subregions and Tchebycheff functions that they define. */
@NullMarked
package io.pplsd.engine.decomposition;

import org.jspecify.annotations.NullMarked;
