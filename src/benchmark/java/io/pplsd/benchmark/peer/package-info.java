/** Internal. Other frameworks' algorithms, configured to perform as well as they can on the TSP. */
@NullMarked
package io.pplsd.benchmark.peer;

import org.jspecify.annotations.NullMarked;
