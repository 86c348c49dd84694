/** Makes either form from the rows of places and of vehicles. */
@NullMarked
package io.pplsd.model.vrp.list;

import org.jspecify.annotations.NullMarked;
