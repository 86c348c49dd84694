/** Internal. The replies of OSRM's table service. */
@NullMarked
package io.pplsd.format.osrm;

import org.jspecify.annotations.NullMarked;
