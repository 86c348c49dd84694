/** The multiobjective knapsack problem, with any linear constraints: its evaluation, its moves, and its search by reduced profits. */
@NullMarked
package io.pplsd.engine.problem.knapsack;

import org.jspecify.annotations.NullMarked;
