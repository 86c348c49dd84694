/** Internal. Lists with a row for each stop or road, and the meaning of their columns. */
@NullMarked
package io.pplsd.format.read.list;

import org.jspecify.annotations.NullMarked;
