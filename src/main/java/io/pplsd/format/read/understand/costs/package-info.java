/** Internal. Collects the numbers of a table of costs, and scales them to whole ones. */
@NullMarked
package io.pplsd.format.read.understand.costs;

import org.jspecify.annotations.NullMarked;
