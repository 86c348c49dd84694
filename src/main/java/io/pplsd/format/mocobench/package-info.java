/** Internal. The mUBQP files of mocobench. */
@NullMarked
package io.pplsd.format.mocobench;

import org.jspecify.annotations.NullMarked;
