/** Instances of the vehicle routing problem. */
@NullMarked
package io.pplsd.model.vrp;

import org.jspecify.annotations.NullMarked;
