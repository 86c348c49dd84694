/** Internal. Choosing from a front: bounds on the objectives, and the recommended point. */
@NullMarked
package io.pplsd.engine.decision;

import org.jspecify.annotations.NullMarked;
