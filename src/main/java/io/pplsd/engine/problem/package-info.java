/** Internal. The interface between problems, which supply moves, and algorithms, which compare objective vectors. */
@NullMarked
package io.pplsd.engine.problem;

import org.jspecify.annotations.NullMarked;
