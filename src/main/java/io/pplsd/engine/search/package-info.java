/** Internal. What all algorithms share: the interface of resumable workers, and the history of accepted solutions. */
@NullMarked
package io.pplsd.engine.search;

import org.jspecify.annotations.NullMarked;
