/** The multiobjective vehicle routing problem: its evaluation, its moves, and its search by ruin and recreate. */
@NullMarked
package io.pplsd.engine.problem.vrp;

import org.jspecify.annotations.NullMarked;
