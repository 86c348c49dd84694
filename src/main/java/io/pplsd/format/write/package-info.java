/** Internal. Writes fronts and instances as text, CSV and JSON. */
@NullMarked
package io.pplsd.format.write;

import org.jspecify.annotations.NullMarked;
