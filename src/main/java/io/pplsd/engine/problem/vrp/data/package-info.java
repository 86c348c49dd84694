/** A fleet's places, stops and vehicles in whole numbers, and the tables that a search derives from them. */
@NullMarked
package io.pplsd.engine.problem.vrp.data;

import org.jspecify.annotations.NullMarked;
