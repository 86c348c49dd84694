/** Internal. Streaming JSON, for the formats that are written in it. */
@NullMarked
package io.pplsd.format.read.json;

import org.jspecify.annotations.NullMarked;
