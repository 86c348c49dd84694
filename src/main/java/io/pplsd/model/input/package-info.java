/** Internal. User input: fields, names, and errors that carry their location. */
@NullMarked
package io.pplsd.model.input;

import org.jspecify.annotations.NullMarked;
