/** Roads from an OpenStreetMap extract, on GraphHopper. No other package uses that optional dependency. */
@NullMarked
package io.pplsd.roads;

import org.jspecify.annotations.NullMarked;
