/** Internal. What a search is asked to do, and the checks on that. */
@NullMarked
package io.pplsd.engine.spec;

import org.jspecify.annotations.NullMarked;
