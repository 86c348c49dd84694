/** Internal. A search's settings and their validation. */
@NullMarked
package io.pplsd.engine.spec;

import org.jspecify.annotations.NullMarked;
