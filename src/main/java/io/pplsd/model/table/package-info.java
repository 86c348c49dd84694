/** Internal. The ways in which one objective's costs are held: as a matrix, as sparse entries or as coordinates. */
@NullMarked
package io.pplsd.model.table;

import org.jspecify.annotations.NullMarked;
