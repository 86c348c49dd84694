/** Internal. Starts the service or the command line. */
@NullMarked
package io.pplsd;

import org.jspecify.annotations.NullMarked;
