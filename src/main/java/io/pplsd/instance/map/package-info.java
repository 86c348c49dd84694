/** The service's map of roads. */
@NullMarked
package io.pplsd.instance.map;

import org.jspecify.annotations.NullMarked;
