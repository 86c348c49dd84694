/** Internal. The matrix replies of routing services. Their costs are distance and duration, in each service's own units. */
@NullMarked
package io.pplsd.format.routing;

import org.jspecify.annotations.NullMarked;
