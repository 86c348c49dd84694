/** Internal. TSPLIB files. */
@NullMarked
package io.pplsd.format.tsplib;

import org.jspecify.annotations.NullMarked;
