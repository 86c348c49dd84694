/** Internal. The API's own JSON form of an instance. */
@NullMarked
package io.pplsd.format.json;

import org.jspecify.annotations.NullMarked;
