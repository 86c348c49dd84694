/** Solomon's text format for vehicle routing with time windows. */
@NullMarked
package io.pplsd.format.solomon;

import org.jspecify.annotations.NullMarked;
