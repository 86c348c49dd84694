/** The constructions, moves and annealing for fleets. */
@NullMarked
package io.pplsd.engine.problem.vrp.search;

import org.jspecify.annotations.NullMarked;
