/** What the model needs of a map of roads. */
@NullMarked
package io.pplsd.model.road;

import org.jspecify.annotations.NullMarked;
