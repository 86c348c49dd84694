/** Internal. Step 2 of reading: each file or sheet becomes typed tables. */
@NullMarked
package io.pplsd.format.read.understand;

import org.jspecify.annotations.NullMarked;
