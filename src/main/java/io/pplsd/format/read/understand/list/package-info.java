/** Internal. Lists with a row for each stop, road or item. */
@NullMarked
package io.pplsd.format.read.understand.list;

import org.jspecify.annotations.NullMarked;
