/** Internal. Step 3 of reading: the tables of all files become one draft, matched by id, name or location. */
@NullMarked
package io.pplsd.format.read.join;

import org.jspecify.annotations.NullMarked;
