/** Internal. Instances of the travelling salesman problem. */
@NullMarked
package io.pplsd.model.tsp;

import org.jspecify.annotations.NullMarked;
