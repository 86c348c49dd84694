/** Internal. Stops in GPX. */
@NullMarked
package io.pplsd.format.gpx;

import org.jspecify.annotations.NullMarked;
