/** Internal. Stops in GeoJSON. */
@NullMarked
package io.pplsd.format.geojson;

import org.jspecify.annotations.NullMarked;
