/** Internal. What a search reports, while it runs and when it ends. */
@NullMarked
package io.pplsd.engine.result;

import org.jspecify.annotations.NullMarked;
