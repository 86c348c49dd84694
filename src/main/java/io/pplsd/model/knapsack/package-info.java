/** Instances of the knapsack problem. */
@NullMarked
package io.pplsd.model.knapsack;

import org.jspecify.annotations.NullMarked;
