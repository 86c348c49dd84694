/** Zitzler and Thiele's text format for the multiobjective knapsack problem. */
@NullMarked
package io.pplsd.format.zitzler;

import org.jspecify.annotations.NullMarked;
