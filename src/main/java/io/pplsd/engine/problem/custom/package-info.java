/** A problem that the library's user defines: by functions on permutations or bits, or by moves with deltas. */
@NullMarked
package io.pplsd.engine.problem.custom;

import org.jspecify.annotations.NullMarked;
